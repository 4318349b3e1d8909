#include "analysis/dungeon_metrics.hpp"

#include "analysis/overlays.hpp"
#include "analysis/regions.hpp"
#include "analysis/rooms.hpp"

namespace tw {

std::vector<Metric> dungeonMetrics(const Grid& tiles) {
  const Regions regions = findRegions(tiles);
  int deadEnds = 0;
  for (const Run& run : regions.runs) {
    deadEnds += isDeadEnd(tiles, {run.left, run.y}) ? 1 : 0;
    deadEnds += run.right - run.left > 1 && isDeadEnd(tiles, {run.right - 1, run.y}) ? 1 : 0;
  }
  const double open = regions.openCells();
  return {
      {"open", "Open", open / tiles.area(), true, "The share of tiles that are not wall."},
      {"regions", "Regions", static_cast<double>(regions.count()), false,
       "How many separate open areas there are, with no way between them.", Better::Lower},
      {"largest_region", "Largest region", open == 0 ? 0 : regions.sizes[regions.largest()] / open, true,
       "The share of the floor that lies in the largest region.", Better::Higher},
      {"rooms", "Rooms", static_cast<double>(countRooms(tiles)), false, "How many areas are wider than the corridors."},
      {"dead_ends", "Dead ends", static_cast<double>(deadEnds), false, "How many open tiles have only one way out."},
  };
}

}  // namespace tw
