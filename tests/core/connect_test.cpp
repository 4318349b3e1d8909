#include "finish/connect.hpp"

#include "finish/links.hpp"
#include "support.hpp"

namespace tw {
namespace {

/// The distance between each two regions, by comparing all pairs of cells.
GridOf<int> allDistances(const Regions& regions) {
  GridOf<int> distances(regions.count(), regions.count(), 1 << 20);
  for (const Run& a : regions.runs) {
    for (const Run& b : regions.runs) {
      const int across = std::max({0, a.left - b.right + 1, b.left - a.right + 1});
      distances(a.region, b.region) = std::min(distances(a.region, b.region), across + std::abs(a.y - b.y));
    }
  }
  return distances;
}

int primLength(const GridOf<int>& distances) {
  std::vector<int> cost(distances.row(0), distances.row(0) + distances.width);
  int total = 0;
  for (int added = 1; added < distances.width; ++added) {
    const auto next = std::min_element(cost.begin(), cost.end(), [](unsigned a, unsigned b) { return a - 1 < b - 1; });
    total += *next;
    const auto region = static_cast<int>(next - cost.begin());
    for (int other = 0; other < distances.width; ++other) cost[other] = std::min(cost[other], distances(region, other));
  }
  return total;
}

}  // namespace

TEST_CASE("regions are numbered from the bottom left") {
  CHECK(findRegions(gridOf("...# #### .#..")).sizes == std::vector{1, 2, 3});
}

TEST_CASE("links are as short as comparing all pairs makes them, and join everything") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Rng rng(seed);
    Grid tiles = randomWalls(9 + seed % 23, 5 + seed % 17, 0.4 + seed % 6 * 0.1, rng);
    tiles(0, 0) = kFloor;
    const Regions regions = findRegions(tiles);
    REQUIRE(regions.count() == countRegions(tiles));
    const auto distances = allDistances(regions);
    int length = 0;
    for (const Link& link : spanningLinks(regions, tiles.bounds(), 0, rng)) length += link.length();
    CHECK(length == primLength(distances));
    for (const Link& link : chainLinks(regions)) REQUIRE(link.length() == distances(link.fromRegion, link.toRegion));
    connect(tiles, {.chain = seed % 3 == 0, .loopShare = 0.3, .meander = seed % 2 == 0, .limits = tiles.bounds()}, rng);
    CHECK(countRegions(tiles) == 1);
  }
}

}  // namespace tw
