// The examples that generators learn from, and how a recipe names them or carries them in its link.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/level.hpp"
#include "base/params.hpp"

namespace tw {

/// Example levels to learn from.
struct Corpus {
  Kind kind = Kind::Platformer;
  std::vector<Grid> levels;
  /// Set if all the levels are in one palette. `entries` then has a grid for each of `levels`.
  std::shared_ptr<const Palette> palette = {};
  std::vector<Entries> entries = {};
  /// The same files as release 1 read them, if that may differ. Links from then name it by its fingerprint.
  std::shared_ptr<const Corpus> asReleased = {};

  /// Levels of different kinds make a corpus of any alphabet.
  void add(Grid level, Kind levelKind);
  /// Levels of different palettes leave only their symbols.
  void add(const Level& level);
  /// Keeps only this part of a level.
  void crop(std::size_t index, Rect area);
  int tallest() const;
  /// Its symbols, in ASCII order.
  std::string alphabet() const;
  /// The levels at one height: shorter ones are aligned at the ground, under empty rows.
  std::vector<Grid> aligned() const;
  /// The same as `levels` and `aligned`, in the codes of base/palette.hpp.
  std::vector<GridOf<char16_t>> codes() const;
  std::vector<GridOf<char16_t>> alignedCodes() const;
};

/// The built-in corpus for what names none: a level read from a file, or a generator with no assets.
inline constexpr const char* kUsualCorpus = "corpus-1";
inline constexpr int kMostCorpusCells = 8 << 20;
inline constexpr std::size_t kLongestInlineCorpus = 3000;

/// Text that needs no escaping in a link. See docs/formats.md.
std::string encodeCorpus(const Corpus& corpus);
Corpus decodeCorpus(std::string_view text);
/// Rows separated by white space, already known to be of one length.
Grid gridOfRows(std::string_view text);
/// The levels under data/ whose paths start so.
std::vector<Grid> builtinLevels(std::string_view pathStart);

/// The library's name for what these settings learn from, or are measured against: the user's corpus or the version's.
std::string corpusNameOf(const Settings& settings);
/// The same, but for just those examples that are in the `setting`, if there is one and it is not mixed.
std::string examplesNameOf(const Settings& settings);
/// Starts the name of a corpus that is a folder of data/.
inline constexpr std::string_view kBuiltinPrefix = "builtin:";

/// Empty for the built-in corpus; else a small corpus itself, or "file:" and a fingerprint.
Param corpusParam(const char* editor = "corpus");

}  // namespace tw
