// Left alone, the collapse drifts to whatever is easiest to continue, and a map becomes all grass. This steers each
// draw towards the tiles of which the level so far has less than the sample.
#pragma once

#include "base/random.hpp"
#include "wfc/wave.hpp"

namespace tw {

class Balance {
 public:
  Balance(const TilePatterns& patterns, int places);

  /// As `Wave::drawPattern`.
  int drawPattern(const Wave& wave, int cell, Rng& rng);

 private:
  /// Compares the decided places with the sample, and sets `weights_` to make up the difference.
  void takeStock(const Wave& wave);

  const TilePatterns& patterns_;
  int places_;
  int draws_ = 0;
  /// By code.
  std::vector<double> shares_;
  std::vector<double> weights_;
};

/// It is stripes, or has under a third as much as the sample besides its commonest tile.
bool isBland(const Entries& level, const Entries& sample);

}  // namespace tw
