#include "analysis/bodies.hpp"

#include "analysis/regions.hpp"
#include "base/tiles.hpp"

namespace tw {

Grid placesFor(const Grid& tiles, int side) {
  Grid places(std::max(tiles.width - side + 1, 0), std::max(tiles.height - side + 1, 0), kWall);
  // For each column: how many rows, down to this one, have `side` open cells that end in it.
  std::vector<int> rowsThatFit(tiles.width);
  for (int y = 0; y < tiles.height; ++y) {
    for (int x = 0, open = 0; x < tiles.width; ++x) {
      open = tiles(x, y) == kWall ? 0 : open + 1;
      rowsThatFit[x] = open >= side ? rowsThatFit[x] + 1 : 0;
      if (rowsThatFit[x] >= side) places(x - side + 1, y - side + 1) = kFloor;
    }
  }
  return places;
}

Grid coveredFrom(const Grid& places, int side) {
  Grid covered(places.width + side - 1, places.height + side - 1, kWall);
  for (const Run& run : findRegions(places).runs)
    covered.fill({run.left, run.y, run.right - run.left + side - 1, side}, kFloor);
  return covered;
}

}  // namespace tw
