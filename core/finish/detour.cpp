#include "finish/detour.hpp"

#include <set>
#include <tuple>

#include "analysis/regions.hpp"
#include "base/disjoint_sets.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

struct Flooded {
  int region = -1;
  int distance = 0;
  Point cameFrom;
};

GridOf<Flooded> flood(const Regions& regions, const Field& blocked) {
  GridOf<Flooded> reached(blocked.width, blocked.height);
  std::vector<Point> queue;
  for (const Run& run : regions.runs) {
    for (int x = run.left; x < run.right; ++x) reached[queue.emplace_back(Point{x, run.y})].region = run.region;
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const Point cell = queue[next];
    for (const Point direction : kDirections) {
      if (blocked.valueOr(cell + direction, 1) != 0 || reached[cell + direction].region >= 0) continue;
      reached[queue.emplace_back(cell + direction)] = {reached[cell].region, reached[cell].distance + 1, cell};
    }
  }
  return reached;
}

/// Its length, a number to break ties by chance, and the indices of two neighbours from different floods.
using Meeting = std::tuple<int, std::uint64_t, int, int>;

std::vector<Meeting> shortestFirst(const GridOf<Flooded>& reached, Rng& rng) {
  std::vector<Meeting> meetings;
  for (int i = 0; i < reached.area(); ++i) {
    for (const Point direction : {kDirections[0], kDirections[1]}) {
      const Point beside = reached.pointAt(i) + direction;
      const Flooded& here = reached.cells[i];
      const Flooded there = reached.valueOr(beside, {});
      if (here.region >= 0 && there.region >= 0 && here.region != there.region)
        meetings.emplace_back(here.distance + there.distance, rng.next(), i, reached.indexOf(beside));
    }
  }
  std::sort(meetings.begin(), meetings.end());
  return meetings;
}

}  // namespace

void connectAround(Grid& tiles, const Field& blocked, double loopShare, Rng rng) {
  const Regions regions = findRegions(tiles);
  const GridOf<Flooded> reached = flood(regions, blocked);
  DisjointSets joined(regions.count());
  std::set<std::pair<int, int>> met;
  auto loopsLeft = static_cast<int>(loopShare * regions.count());
  for (const auto& [length, chance, a, b] : shortestFirst(reached, rng)) {
    const std::pair<int, int> pair = std::minmax(reached.cells[a].region, reached.cells[b].region);
    if (!met.insert(pair).second || (!joined.unite(pair.first, pair.second) && loopsLeft-- <= 0)) continue;
    for (const int end : {a, b}) {
      for (Point cell = tiles.pointAt(end); reached[cell].distance > 0; cell = reached[cell].cameFrom)
        tiles[cell] = kFloor;
    }
  }
}

}  // namespace tw
