#include "analysis/dungeon_metrics.hpp"

#include "analysis/overlays.hpp"
#include "analysis/regions.hpp"

namespace tw {

std::vector<Metric> dungeonMetrics(const Grid& tiles) {
  const Regions regions = findRegions(tiles);
  Grid roomy(tiles.width, tiles.height, kWall);
  int deadEnds = 0;
  for (const Run& run : regions.runs) {
    for (int x = run.left; x + 1 < run.right && run.y > 0; ++x) {
      if (tiles(x, run.y - 1) != kWall && tiles(x + 1, run.y - 1) != kWall) roomy(x, run.y) = kFloor;
    }
    deadEnds += isDeadEnd(tiles, {run.left, run.y}) ? 1 : 0;
    deadEnds += run.right - run.left > 1 && isDeadEnd(tiles, {run.right - 1, run.y}) ? 1 : 0;
  }
  const double open = regions.openCells();
  return {
      {"open", "Open", open / tiles.area(), true, "The share of tiles that are not wall."},
      {"regions", "Regions", static_cast<double>(regions.count()), false,
       "Separate open areas, with no way between them."},
      {"largest_region", "Largest region", open == 0 ? 0 : regions.sizes[regions.largest()] / open, true,
       "The share of the floor that lies in the largest region."},
      {"rooms", "Rooms", static_cast<double>(findRegions(roomy).count()), false,
       "Areas at least two tiles wide, parted by narrower ways."},
      {"dead_ends", "Dead ends", static_cast<double>(deadEnds), false, "Open tiles with only one way out."},
  };
}

}  // namespace tw
