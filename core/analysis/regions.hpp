// Finds which open cells are joined, by textbook connected-component labelling. Each row is cut into runs of open
// cells, and union-find merges the runs that touch from row to row. It finds what a flood fill would, but works on
// runs, not cells.
#pragma once

#include <vector>

#include "base/grid.hpp"

namespace tw {

/// The open cells [left, right) of row y.
struct Run {
  int y = 0;
  int left = 0;
  int right = 0;
  int region = 0;

  Rect area() const { return {left, y, right - left, 1}; }
};

/// The 4-connected open regions of a map, numbered in scan order from the bottom left.
struct Regions {
  /// Bottom row first, then left to right.
  std::vector<Run> runs;
  /// Cells in each region.
  std::vector<int> sizes;

  int count() const { return static_cast<int>(sizes.size()); }
  int openCells() const;
  /// -1 without regions.
  int largest() const;
  /// There must be a region.
  Point cellOfLargest() const;
  /// Colours the first `shown` regions.
  Field colours(int width, int height, int shown) const;
};

Regions findRegions(const Grid& tiles);
/// Groups runs, which must be in the order of `Regions::runs`.
Regions groupRuns(std::vector<Run> runs);

}  // namespace tw
