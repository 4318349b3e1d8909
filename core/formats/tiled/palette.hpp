// A palette from Tiled. An entry is a stack: an id for each tile layer, in one numbering for all the maps read
// together.
//
// `Palette::tiled` is JSON with these members:
//   sets    Each tile set: `firstgid` in that numbering, `span`, the `source` of an external one, and its `content`.
//   layers  Each place in a stack: `name`, `visible`, `opacity`, `tintcolor`, and an offset of less than a tile.
//   map     A frame for new levels.
// A frame is a map without its tiles. Its `tilesets` have only `firstgid` and `set`, a place in `sets`. Each tile layer
// has its `slot` in a stack, its `shift` in tiles, and `outside`: the x, y and id of tiles that this takes off the
// level. Paths run from the map, as those of `Palette::assets` do.
#pragma once

#include <map>

#include "art/own_painter.hpp"
#include "formats/tiled/parts.hpp"

namespace tw {

using Stack = std::vector<Gid>;

/// "7+0+12".
std::string nameOfStack(const Stack& stack);
/// It has `layers` ids, whatever the name.
Stack stackNamed(std::string_view name, std::size_t layers);

/// `Palette::tiled`, parsed.
struct TiledPalette {
  explicit TiledPalette(const Palette& palette);

  /// The place in `sets` of the one that holds this id, or -1.
  int setOf(Gid id) const;
  /// What its tile set says of a tile, which may be nothing.
  const Json& tileOf(Gid id) const;
  /// The ids of the layers that show, without flips or gaps, from the bottom up.
  Stack visibleIds(const Stack& stack) const;

  Json sets;
  Json layers;
  Json map;
  std::vector<Stack> stacks;

 private:
  std::map<Gid, Json> tiles_;
};

/// For each entry, the id of its top tile that shows, or 0.
std::vector<std::string> topIdsOf(const Palette& palette);
OwnArt tiledArt(const Palette& palette);

}  // namespace tw
