#include "analysis/regions.hpp"

#include <numeric>

#include "base/disjoint_sets.hpp"
#include "base/tiles.hpp"

namespace tw {

int Regions::openCells() const { return std::accumulate(sizes.begin(), sizes.end(), 0); }

int Regions::largest() const {
  return sizes.empty() ? -1 : static_cast<int>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
}

Point Regions::cellOfLargest() const {
  return std::find_if(runs.begin(), runs.end(), [region = largest()](const Run& run) { return run.region == region; })
      ->area()
      .corner();
}

Field Regions::colours(int width, int height, int shown) const {
  Field field(width, height);
  for (const Run& run : runs) {
    if (run.region < shown) field.fill(run.area(), 1 + run.region % 255);
  }
  return field;
}

Regions findRegions(const Grid& tiles) {
  std::vector<Run> runs;
  std::vector<int> edges(tiles.width + 2);
  for (int y = tiles.height - 1; y >= 0; --y) {
    const char* row = tiles.row(y);
    int found = 0;
    for (int x = 0; x < tiles.width; ++x) {  // branch-free: caves change between rock and floor unpredictably
      edges[found] = x;
      found += (found & 1) ^ static_cast<int>(row[x] != kWall);
    }
    edges[found] = tiles.width;
    for (int i = 0; i < found; i += 2) runs.push_back({y, edges[i], edges[i + 1]});
  }
  return groupRuns(std::move(runs));
}

Regions groupRuns(std::vector<Run> runs) {
  const int count = static_cast<int>(runs.size());
  DisjointSets sets(count);
  for (int upper = 0, lower = 0; upper < count;) {
    const Run& a = runs[upper];
    const Run& b = runs[lower];
    if (b.y == a.y + 1 && b.left < a.right && a.left < b.right) sets.unite(upper, lower);
    const bool lowerIsDone = b.y > a.y + 1 || (b.y == a.y + 1 && b.right < a.right);
    ++(lowerIsDone ? lower : upper);
  }
  Regions regions;
  for (int i = 0; i < count; ++i) {
    const int first = sets.find(i);
    runs[i].region = first == i ? regions.count() : runs[first].region;
    if (first == i) regions.sizes.push_back(0);
    regions.sizes[runs[i].region] += runs[i].right - runs[i].left;
  }
  regions.runs = std::move(runs);
  return regions;
}

}  // namespace tw
