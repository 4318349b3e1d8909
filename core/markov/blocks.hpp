// What a hierarchical chain learns: clusters of blocks, a chain over their numbers, and a chain for each cluster.
#pragma once

#include "base/palette.hpp"
#include "markov/chain.hpp"

namespace tw {

/// In a coarse map, cluster n has this code plus n, which keeps clear of kOutside.
inline constexpr Code kFirstCluster = 2;

/// Square blocks, laid from the bottom left of a level. Those of the top row may stick out.
struct BlockGrid {
  int side;
  int levelHeight;

  int rows() const { return (levelHeight + side - 1) / side; }
  Point blockOf(Point cell) const { return {cell.x / side, rows() - 1 - (levelHeight - 1 - cell.y) / side}; }
  Rect areaOf(Point block) const { return {block.x * side, levelHeight - (rows() - block.y) * side, side, side}; }
  /// The table for a cell: one for each cluster and each place in a block, and with `perRow` for each row of blocks.
  int tableOf(Code cluster, Point cell, bool perRow) const;
};

struct BlockModel {
  struct Options {
    int side = 4;
    int clusters = 32;
    bool tablePerRow = true;
  };

  BlockGrid grid;
  bool tablePerRow;
  /// The most typical block of each cluster.
  std::vector<CodeGrid> medoids;
  ChainOf<Code> coarse;
  /// The clusters' chains, as the tables of `BlockGrid::tableOf`.
  ChainOf<Code> inside;
};

/// The levels are of one height.
BlockModel learnBlocks(const std::vector<CodeGrid>& levels, BlockModel::Options options);

}  // namespace tw
