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
  const double dangers = enemies + tiles.count(kCannon) + 2 * gaps - tiles.count('?');
  return {
      {"linearity", "Linearity", linearity(surfaces), false,
       "1 if all surfaces lie on one straight line; lower as they stray from it."},
      {"leniency", "Leniency", 1 / (1 + std::max(dangers, 0.0) * 5 / tiles.width), false,
       "1 with no danger; lower with more gaps, enemies and cannons."},
      {"density", "Density", static_cast<double>(surfaces.size()) / tiles.width, false,
       "Surfaces to stand on, for each column."},
      {"ground", "Ground", ground / tiles.width, true, "The share of columns with a solid bottom tile."},
      {"gaps", "Gaps", gaps, false, "Breaks in the bottom row."},
      {"enemies", "Enemies", enemies, false, "Walking enemies."},
      {"broken_pipes", "Broken pipes", pipes == 0 ? 0 : broken / pipes, true,
       "The share of pipe tiles that are not part of a whole pipe."},
  };
}

}  // namespace tw
