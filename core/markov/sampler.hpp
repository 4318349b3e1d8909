// Sampling with look-ahead (Snodgrass and Ontañón 2017). A drawn tile is kept only if the row can go on from it for a
// few more cells without a context that the examples lack. Otherwise it is struck out and another is drawn. When none
// is left, the chain falls back to a smaller context.
#pragma once

#include "markov/chain.hpp"
#include "recipe/codes.hpp"

namespace tw {

using CodeChain = ChainOf<Code>;

/// Draws a chain's tiles one at a time, with look-ahead and fall-backs. The cells to the left and below come first.
struct TileSampler {
  Job& job;
  const CodeChain& chain;
  CodeGrid tiles;
  int lookAhead = job.integer("look_ahead");
  Rng rng = job.stream("tiles");
  int unseen = 0;
  int fallbacks = 0;
  /// Room for the odds of the tiles that are not struck out.
  std::vector<double> weights = {};

  void drawTile(Point cell);
};

/// Zooms in on the cell, and fills its context in green.
void markContext(Step& step, const CodeChain& chain, Point cell);

}  // namespace tw
