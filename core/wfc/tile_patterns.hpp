// What wave function collapse learns, in the overlapping model of Gumin 2016: each small window of the samples, and how
// often it occurs. Two may be neighbours if they agree where they overlap. We group the patterns that show the same
// tiles to one side, so that what fits there is listed once for the group, as a set of bits.
#pragma once

#include <vector>

#include "base/grid.hpp"

namespace tw {

inline constexpr int kMostPatterns = 8192;

/// The N×N windows of some samples, and which of them can overlap.
struct TilePatterns {
  struct Options {
    int n = 3;
    /// 1: as drawn. 2: mirrored too. 4: flipped too. 8: turned too.
    int symmetry = 1;
    bool wrapsSample = false;
  };

  /// One word of a set of patterns: bit b is pattern 64 * word + b. A set lists only its words that are not 0, in
  /// order.
  struct Bits {
    int word;
    std::uint64_t mask;
  };
  /// Patterns that show the same tiles to one side, and the patterns that can stand on that side of them.
  struct Edge {
    std::vector<Bits> members;
    std::vector<Bits> fitting;
  };

  /// Throws InputError if the samples are smaller than a window, or have too many patterns.
  TilePatterns(const std::vector<Grid>& samples, Options options);
  /// The same, from the codes of base/palette.hpp.
  TilePatterns(const std::vector<GridOf<char16_t>>& samples, Options options);
  int count() const { return static_cast<int>(weights.size()); }

  int n;
  /// Only if the samples were given in symbols.
  std::vector<Grid> windows;
  std::vector<double> weights;
  /// Whether a pattern was seen along the bottom of a sample, and anywhere above it.
  std::vector<char> seenAtBottom;
  std::vector<char> seenAbove;
  /// For each of kDirections.
  std::array<std::vector<Edge>, 4> edges;
  std::array<std::vector<int>, 4> edgeOf;
  /// How often each pattern was seen along the bottom.
  std::vector<double> weightsAtBottom;
  std::vector<GridOf<char16_t>> codes;
};

}  // namespace tw
