#include "finish/planner.hpp"

#include <bit>

#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr int kHighestLanding = 2;
constexpr int kWidestGap = 5;
/// The columns to its right that a column's plan depends on: the gap, the landing, and the tile beside that.
constexpr int kColumnsInSight = kWidestGap + 2;
constexpr int kNoWay = 1 << 28;
// Costs of changing a tile. A ledge that sticks out of something looks better than one in mid-air.
constexpr int kClearCost = 10;
constexpr int kPipeCost = 25;
constexpr int kLedgeCost = 9;
constexpr int kIslandCost = 11;

/// The higher the landing, the narrower the gap. A longer jump needs more room above it.
std::optional<Hop> hopBetween(Point from, Point to) {
  const int gap = to.x - from.x - 1;
  const int rise = from.y - to.y;
  const int widest = rise <= -2 ? kWidestGap : rise <= 1 ? 4 : rise <= 3 ? 3 : 1;
  if (rise > kHighestClimb || gap > widest) return std::nullopt;
  const int headroom = std::clamp(gap, 1, 3);
  return Hop{from, to, std::max(std::min(from.y, to.y) - headroom, from.y - kHighestClimb - 1)};
}

int plus(int cost, int extra) { return cost == kNoWay ? kNoWay : cost + extra; }

}  // namespace

Planner::Planner(const Grid& tiles, WayRules rules, const Planner* earlier)
    : rules_(rules),
      solid_(tiles.width),
      pipes_(tiles.width),
      costToGoal_(tiles.width, tiles.height, kNoWay),
      leastCostIn_(tiles.width),
      next_(tiles.width, tiles.height) {
  for (int i = 0; i < tiles.area(); ++i) {
    solid_[i % tiles.width] |= static_cast<std::uint64_t>(isSolid(tiles.cells[i])) << (i / tiles.width);
    pipes_[i % tiles.width] |= static_cast<std::uint64_t>(isPipe(tiles.cells[i])) << (i / tiles.width);
  }
  costToGoal_.fill({tiles.width - 1, 0, 1, tiles.height}, 0);
  if (earlier != nullptr && earlier->rules_ == rules && earlier->next_.bounds() == tiles.bounds()) {
    planAfter(*earlier);
  } else {
    for (int x = tiles.width - 2; x >= 0; --x) planColumn(x);
  }
}

Hop Planner::bestHop(Point from) const { return *hopBetween(from, next_[from]); }

int Planner::clearingCost(const Hop& hop) const {
  int cost = 0;
  for (int x = hop.from.x; x <= hop.to.x; ++x) {
    const std::uint64_t inTheWay = solid_[x] & hop.rowsIn(x);
    if (inTheWay != 0)
      cost += std::popcount(inTheWay) * kClearCost * (1 + rules_.reluctance) +
              std::popcount(inTheWay & pipes_[x]) * kPipeCost;
  }
  return cost;
}

int Planner::footingCost(const Hop& hop) const {
  const Point cell = hop.to;
  const auto solidBelow = [&](int x) { return x < next_.width && (solid_[x] >> (cell.y + 1) & 1) != 0; };
  if (solidBelow(cell.x)) return 0;
  if (solidBelow(cell.x - 1) || solidBelow(cell.x + 1)) return kLedgeCost;
  if (rules_.landings) return kIslandCost + std::abs(cell.y - hop.from.y);  // in line with the platform before it
  return cell.y + 2 == next_.height ? kLedgeCost : kIslandCost;
}

void Planner::planCell(Point from) {
  int& best = costToGoal_[from];
  const int highest = std::max(0, from.y - (needsLanding(from) ? kHighestLanding : kHighestClimb));
  for (int x = from.x + 1; x <= std::min(from.x + kWidestGap + 1, next_.width - 1); ++x) {
    for (int y = next_.height - 2; y >= highest && leastCostIn_[x] < best; --y) {
      if (x >= next_.width - rules_.goalColumns && !canStand({x, y})) continue;
      const auto hop = hopBetween(from, {x, y});
      int cost = costToGoal_(x, y);
      if (!hop || cost >= best || (cost += footingCost(*hop)) >= best || (cost += clearingCost(*hop)) >= best) continue;
      best = cost;
      next_[from] = hop->to;
    }
  }
}

void Planner::planColumn(int x) {
  leastCostIn_[x] = kNoWay;
  for (int y = 0; y + 1 < next_.height; ++y) {
    planCell({x, y});
    leastCostIn_[x] = std::min(leastCostIn_[x], costToGoal_(x, y));
  }
}

// A repair changes the cost of every way that passes it, but soon all by one amount, which changes no choice. So a long
// level is planned again only just left of its repairs.
void Planner::planAfter(const Planner& earlier) {
  // Invariant: the `alike` columns right of x have their earlier tiles, and their earlier costs plus `extraCost`.
  int alike = 0;
  int extraCost = 0;
  for (int x = next_.width - 2; x >= 0; --x) {
    if (alike >= kColumnsInSight && hasTilesOf(earlier, x)) {
      takeOverColumn(x, earlier, extraCost);
      continue;
    }
    planColumn(x);
    const auto extraHere = hasTilesOf(earlier, x) ? extraCostIn(x, earlier) : std::nullopt;
    if (extraHere != extraCost) alike = 0;
    if (!extraHere) continue;
    extraCost = *extraHere;
    ++alike;
  }
}

bool Planner::hasTilesOf(const Planner& earlier, int x) const {
  return solid_[x] == earlier.solid_[x] && pipes_[x] == earlier.pipes_[x];
}

/// Nothing unless it is the same in every row.
std::optional<int> Planner::extraCostIn(int x, const Planner& earlier) const {
  const int extraCost = leastCostIn_[x] - earlier.leastCostIn_[x];
  for (int y = 0; y + 1 < next_.height; ++y) {
    if (costToGoal_(x, y) != plus(earlier.costToGoal_(x, y), extraCost)) return std::nullopt;
  }
  return extraCost;
}

void Planner::takeOverColumn(int x, const Planner& earlier, int extraCost) {
  leastCostIn_[x] = plus(earlier.leastCostIn_[x], extraCost);
  for (int y = 0; y + 1 < next_.height; ++y) {
    costToGoal_(x, y) = plus(earlier.costToGoal_(x, y), extraCost);
    next_(x, y) = earlier.next_(x, y);
  }
}

}  // namespace tw
