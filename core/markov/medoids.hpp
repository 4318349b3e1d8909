// k-medoids over blocks of tiles. Two blocks are as far apart as the number of cells in which they differ, which needs
// no meaning for a tile, and so suits any alphabet.
#pragma once

#include "base/palette.hpp"

namespace tw {

struct CountedBlock {
  CodeGrid tiles;
  /// How often the examples have it.
  int count = 0;
};

struct BlockClusters {
  /// For each cluster, the member that is nearest to all the others.
  std::vector<CodeGrid> medoids;
  /// For each block, its cluster.
  std::vector<int> of;
};

/// The blocks are of one size, and all different. It uses no seed, so the same examples have the same clusters.
BlockClusters clusterBlocks(const std::vector<CountedBlock>& blocks, int mostClusters);

}  // namespace tw
