#pragma once

#include <string>
#include <vector>

#include "base/level.hpp"
#include "base/params.hpp"

namespace tw {

/// Example levels to learn from.
struct Corpus {
  Kind kind = Kind::Platformer;
  std::vector<Grid> levels;

  /// Levels of different kinds make a corpus of any alphabet.
  void add(Grid level, Kind levelKind);
  /// Its symbols, in ASCII order.
  std::string alphabet() const;
  /// The levels at one height: shorter ones are aligned at the ground, under empty rows.
  std::vector<Grid> aligned() const;
};

inline constexpr int kMostCorpusCells = 8 << 20;
inline constexpr std::size_t kLongestInlineCorpus = 3000;

/// Text that needs no escaping in a link. See docs/formats.md.
std::string encodeCorpus(const Corpus& corpus);
Corpus decodeCorpus(std::string_view text);
/// Rows separated by white space, already known to be of one length.
Grid gridOfRows(std::string_view text);
/// The levels under data/ whose paths start so.
std::vector<Grid> builtinLevels(std::string_view pathStart);

/// Empty for the built-in corpus; else a small corpus itself, or "file:" and a fingerprint.
Param corpusParam(const char* editor = "corpus");

}  // namespace tw
