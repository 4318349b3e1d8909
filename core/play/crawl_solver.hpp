// Plays a route through a dungeon by the arcade rules, as the careful hero of crawl.hpp does. It needs no search.
#pragma once

#include "base/grid.hpp"

namespace tw {

struct CrawlProof {
  /// The inputs replay to the exit, with no death.
  bool isWon = false;
  std::vector<std::uint8_t> inputs;
  int turns = 0;
};

/// `route` has each cell in turn, from the entrance on.
CrawlProof fightAlong(const Grid& tiles, const std::vector<Point>& route);

/// The input that steps or strikes from a cell to its neighbour.
int inputTowards(Point from, Point to);

}  // namespace tw
