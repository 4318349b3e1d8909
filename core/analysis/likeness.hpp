// How like its examples a level is. Small windows tell whether it has their mix of patterns, by the tile pattern
// KL-divergence of Lucas and Volz 2019. Windows a screen wide tell whether it merely copies them.
#pragma once

#include <vector>

#include "base/grid.hpp"

namespace tw {

/// A corpus's tile patterns and screens, to measure levels against.
class Likeness {
 public:
  explicit Likeness(const std::vector<Grid>& corpus);

  /// KL(level ‖ corpus) over 3×3 patterns, in nats (Lucas and Volz 2019). An unseen pattern counts as half a sighting.
  double divergence(const Grid& level) const;
  /// The share of the level's 28-column screens that occur in the corpus.
  double copiedShare(const Grid& level) const;

 private:
  // Sorted hashes.
  std::vector<std::uint64_t> patterns_;
  std::vector<std::uint64_t> screens_;
};

}  // namespace tw
