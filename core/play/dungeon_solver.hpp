// Decides whether a top-down level can be won, by one breadth-first search for each key fetched and one for the exit.
// Monsters are no obstacle here: crawl_solver.hpp deals with them.
#pragma once

#include <string>
#include <vector>

#include "base/grid.hpp"

namespace tw {

struct DungeonSolution {
  bool completable = false;
  std::string reason;
  /// Every cell walked, from the entrance to the exit, or as far as the walk got.
  std::vector<Point> route;
};

/// Heads for the exit when the way is open, and otherwise for the nearest new key. Keys are never used up, so this
/// finds a way whenever there is one.
DungeonSolution solveDungeon(const Grid& tiles);

}  // namespace tw
