// The user's own tiles. Only readers, writers, the painter and the learners that take any alphabet see a palette.
// Finishing, metrics and play see a Grid of our symbols, made from the entries' roles.
#pragma once

#include <string>
#include <vector>

#include "base/level.hpp"

namespace tw {

inline constexpr int kMostEntries = 16384;

struct Palette {
  enum class Source : std::uint8_t { Colours, Numbers, Words, Tiled };

  struct Entry {
    /// All that it is: "#ff8800", "14", "DR", or an id for each of a Tiled map's layers, as in "7+0+12".
    std::string name;
    /// Such as "wall" or "start", or empty.
    std::string role;
    /// Ours for its role. Without a role it is a stand-in, which entries share once the symbols run out.
    char symbol = 0;
    friend bool operator==(const Entry&, const Entry&) = default;
  };

  /// A tile set or a picture, by its path from the map.
  struct Asset {
    std::string path;
    std::string bytes;
    friend bool operator==(const Asset&, const Asset&) = default;
  };

  friend bool operator==(const Palette&, const Palette&) = default;
  /// The commonest entry with this symbol, or -1.
  int usualEntry(char symbol) const;
  /// What to show where `symbol` has been put on `entry`: the entry, unless another has that symbol and it has not.
  int entryShown(int entry, char symbol) const;
  Grid symbolsOf(const Entries& cells) const;

  Source source = Source::Colours;
  /// Commonest first.
  std::vector<Entry> entries;
  /// For Tiled: the tile sets, the layers and a blank map, as JSON. See formats/tiled/palette.hpp.
  std::string tiled;
  std::vector<Asset> assets;
};

/// One alphabet for the learners: a code is one of our symbols, or from kFirstOwnCode up, an entry of the palette.
using Code = char16_t;
using CodeGrid = GridOf<Code>;
inline constexpr int kFirstOwnCode = 128;

/// `palette` may be null if there are no codes of its entries.
inline char symbolOf(Code code, const Palette* palette) {
  return code < kFirstOwnCode ? static_cast<char>(code) : palette->entries[code - kFirstOwnCode].symbol;
}
Grid symbolsOf(const CodeGrid& codes, const Palette* palette);
CodeGrid codesOf(const Grid& symbols);
CodeGrid codesOf(const Entries& entries);

/// Gives a level from a program its palette. Throws InputError for an entry that the palette lacks. Entries that are
/// not one for each tile are left out: a program that knows no palettes has cropped the level.
void attachPalette(Level& level, std::shared_ptr<const Palette> palette, std::vector<std::uint16_t> entries);
/// The level's entries, brought in line with any symbols that were changed since.
Entries entriesShown(const Level& level);

}  // namespace tw
