#include "rhythm/critics.hpp"

#include <numeric>

namespace tw {
namespace {

constexpr int kColumnsEachSlope = 32;
/// At the ends, the line comes down by a row in this many columns.
constexpr int kEndSlope = 5;

/// Heights at even distances, to be joined by straight lines.
std::vector<int> knotsOf(std::string_view shape, int width, int lowest, Rng& rng) {
  if (shape == "flat") return {lowest, lowest};
  if (shape == "rising") return {lowest, kHighestFloor};
  if (shape == "peak") return {lowest, kHighestFloor, lowest};
  std::vector<int> knots(2 + width / kColumnsEachSlope);
  bool isHill = rng.chance(0.5);
  for (int& knot : knots) {
    knot = isHill ? rng.between(kHighestFloor - 2, kHighestFloor) : rng.between(lowest, lowest + 1);
    isHill = !isHill;
  }
  return knots;
}

}  // namespace

std::vector<int> wantedLine(std::string_view shape, int width, int lowest, Rng rng) {
  const std::vector<int> knots = knotsOf(shape, width, lowest, rng);
  std::vector<int> line(width);
  for (int x = 0; x < width; ++x) {
    const int along = x * (static_cast<int>(knots.size()) - 1);
    const int part = along % width;
    const int height = (knots[along / width] * (width - part) + knots[along / width + 1] * part + width / 2) / width;
    line[x] = std::min(height, lowest + std::min(x, width - 1 - x) / kEndSlope);
  }
  return line;
}

double rowsOffLine(const RhythmGroup& moves, const std::vector<int>& line) {
  int rows = 0;
  for (const PlacedMove& placed : moves) {
    for (int x = placed.x; x < placed.end; ++x) rows += std::abs(placed.floorAt(x) - line[x]);
  }
  return static_cast<double>(rows) / (moves.back().end - moves.front().x);
}

ComponentShares countComponents(const RhythmGroup& moves, ComponentShares counts) {
  for (const PlacedMove& placed : moves) counts[static_cast<int>(placed.move->component)] += placed.isBeat() ? 1 : 0;
  return counts;
}

double beatsAstray(const ComponentShares& counts, const ComponentShares& shares) {
  const double beats = std::accumulate(counts.begin(), counts.end(), 0.0);
  double surplus = 0;
  for (std::size_t i = 0; i < counts.size(); ++i) surplus += std::max(0.0, counts[i] - shares[i] * beats);
  return surplus;
}

}  // namespace tw
