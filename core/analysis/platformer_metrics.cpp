#include "analysis/platformer_metrics.hpp"

#include <cmath>

#include "analysis/pipes.hpp"

namespace tw {
namespace {

/// 1 / (1 + the surfaces' root mean square distance from their best straight line).
double linearity(const std::vector<Point>& surfaces) {
  if (surfaces.empty()) return 0;
  const auto meanOf = [&](auto value) {
    double total = 0;
    for (const Point p : surfaces) total += value(p);
    return total / static_cast<double>(surfaces.size());
  };
  const double midX = meanOf([](Point p) { return p.x; });
  const double midY = meanOf([](Point p) { return p.y; });
  const double spread = meanOf([&](Point p) { return (p.x - midX) * (p.x - midX); });
  const double slope = spread == 0 ? 0 : meanOf([&](Point p) { return (p.x - midX) * (p.y - midY); }) / spread;
  return 1 / (1 + std::sqrt(meanOf([&](Point p) {
                const double miss = p.y - midY - slope * (p.x - midX);
                return miss * miss;
              })));
}

/// Runs of columns with nothing to stand on, at any height.
int countPits(const std::vector<Point>& surfaces, int width) {
  std::vector<char> hasFooting(width);
  for (const Point surface : surfaces) hasFooting[surface.x] = 1;
  int pits = 0;
  for (int x = 0; x < width; ++x) pits += hasFooting[x] == 0 && (x == 0 || hasFooting[x - 1] != 0) ? 1 : 0;
  return pits;
}

}  // namespace

std::vector<Metric> platformerMetrics(const Grid& tiles) {
  std::vector<Point> surfaces;
  double pipes = 0;
  double broken = 0;
  double ground = 0;
  double gaps = 0;
  for (int i = 0; i < tiles.area(); ++i) {
    const Point cell = tiles.pointAt(i);
    if (isSolid(tiles[cell]) && !isSolid(tiles.valueOr(cell + Point{0, -1}, kGround))) surfaces.push_back(cell);
    pipes += isPipe(tiles[cell]) ? 1 : 0;
    broken += isBrokenPipe(tiles, cell) ? 1 : 0;
    if (cell.y < tiles.height - 1) continue;
    ground += isSolid(tiles[cell]) ? 1 : 0;
    gaps += !isSolid(tiles[cell]) && isSolid(tiles.valueOr(cell + Point{-1, 0}, kGround)) ? 1 : 0;
  }
  const double enemies = tiles.count(kEnemy);
  const double dangers = enemies + tiles.count(kCannon) + 2 * countPits(surfaces, tiles.width);
  return {
      {"linearity", "Linearity", linearity(surfaces), false,
       "How flat the level is: 1 if all surfaces lie on one straight line, and lower as they stray from it."},
      {"leniency", "Leniency", 1 / (1 + dangers * 5 / tiles.width), false,
       "How safe the level is: 1 with no pit, enemy or cannon, and lower with each. A pit counts twice."},
      {"density", "Density", static_cast<double>(surfaces.size()) / tiles.width, false,
       "How many surfaces there are to stand on, for each column."},
      {"ground", "Ground", ground / tiles.width, true, "The share of columns with a solid bottom tile."},
      {"gaps", "Gaps", gaps, false, "How many breaks there are in the bottom row."},
      {"enemies", "Enemies", enemies, false, "How many walking enemies the level has."},
      {"broken_pipes", "Broken pipes", pipes == 0 ? 0 : broken / pipes, true,
       "The share of pipe tiles that are not part of a whole pipe.", Better::Lower},
  };
}

}  // namespace tw
