// Chooses where to join regions. A distance transform gives each cell to its nearest region, and only regions whose
// surroundings touch are candidates (Mehlhorn 1988). The shortest that join something new make a minimum spanning tree,
// and some of the rest become loops. The chain of Kaltirimidou 2020 is the other choice.
#pragma once

#include <vector>

#include "analysis/regions.hpp"
#include "base/random.hpp"

namespace tw {

/// A way to join two regions: a cell of each.
struct Link {
  Point from;
  Point to;
  int fromRegion = 0;
  int toRegion = 0;
  bool isLoop = false;

  int length() const { return manhattan(from, to); }
};

/// A minimum spanning tree over the regions' closest cells, then `loopShare` as many short links again.
std::vector<Link> spanningLinks(const Regions& regions, Rect bounds, double loopShare, Rng rng);
/// Kaltirimidou's way: each region to the next, at their two closest cells.
std::vector<Link> chainLinks(const Regions& regions);

}  // namespace tw
