#include "markov/blocks.hpp"

#include <unordered_map>

#include "markov/medoids.hpp"

namespace tw {
namespace {

/// Examples are cut at every shift, as long as that makes no more tiles than this to count.
constexpr int kMostShiftedTiles = 1 << 20;

/// Where a level is cut is an accident. So it is cut again at each shift to the right, and is an example each time.
struct BlockCut {
  int shift;
  /// For each block, its number among the different ones.
  GridOf<int> blocks;
};

struct CutExamples {
  std::vector<CodeGrid> levels;
  std::vector<BlockCut> cuts;
  std::vector<CountedBlock> different;
};

CutExamples cutIntoBlocks(const std::vector<CodeGrid>& levels, BlockGrid grid) {
  int area = 0;
  for (const CodeGrid& level : levels) area += level.area();
  const int shifts = std::clamp(kMostShiftedTiles / area, 1, grid.side);
  CutExamples all;
  std::unordered_map<std::u16string, int> numberOf;
  std::u16string key;
  for (const CodeGrid& level : levels) {
    for (int shift = 0; shift < std::clamp(level.width - grid.side + 1, 1, shifts); ++shift) {
      GridOf<int> blocks(std::max(1, (level.width - shift) / grid.side), grid.rows());
      for (int i = 0; i < blocks.area(); ++i) {
        Rect place = grid.areaOf(blocks.pointAt(i));
        place.x += shift;
        const CodeGrid block = level.window(place, kOutside);
        key.assign(block.cells.data(), block.cells.size());
        const auto [known, isNew] = numberOf.try_emplace(key, static_cast<int>(all.different.size()));
        if (isNew) all.different.push_back({block});
        blocks.cells[i] = known->second;
        ++all.different[known->second].count;
      }
      all.levels.push_back(level);
      all.cuts.push_back({shift, std::move(blocks)});
    }
  }
  return all;
}

}  // namespace

int BlockGrid::tableOf(Code cluster, Point cell, bool perRow) const {
  const int row = levelHeight - 1 - cell.y;
  return ((cluster - kFirstCluster) * rows() * side + (perRow ? row : row % side)) * side + cell.x % side;
}

BlockModel learnBlocks(const std::vector<CodeGrid>& levels, BlockModel::Options options) {
  const BlockGrid grid{options.side, levels.front().height};
  const bool perRow = options.tablePerRow;
  const CutExamples examples = cutIntoBlocks(levels, grid);
  BlockClusters clusters = clusterBlocks(examples.different, options.clusters);
  std::vector<CodeGrid> coarseMaps;
  coarseMaps.reserve(examples.cuts.size());
  for (const BlockCut& cut : examples.cuts)
    coarseMaps.push_back(mapped<Code>(cut.blocks, [&](int block) { return kFirstCluster + clusters.of[block]; }));
  const auto tablesOf = [&](std::size_t n) {
    GridOf<int> tables(examples.levels[n].width, grid.levelHeight, -1);
    const int shift = examples.cuts[n].shift;
    for (int y = 0; y < tables.height; ++y) {
      const int row = grid.blockOf({0, y}).y;
      for (int column = 0; column < coarseMaps[n].width; ++column) {
        // Along a row of a block, the tables have numbers that follow one another.
        const int first = grid.tableOf(coarseMaps[n](column, row), {0, y}, perRow);
        const int left = shift + column * grid.side;
        for (int x = left; x < std::min(left + grid.side, tables.width); ++x) tables(x, y) = first + x - left;
      }
    }
    return tables;
  };
  return {grid, perRow, std::move(clusters.medoids), ChainOf<Code>(coarseMaps, {.tablePerRow = perRow}),
          ChainOf<Code>(examples.levels, {.deep = true}, tablesOf)};
}

}  // namespace tw
