#include "finish/passage.hpp"

#include <bit>
#include <optional>

#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr int kHighestClimb = 4;
constexpr int kHighestLanding = 2;
constexpr int kWidestGap = 5;
constexpr int kBoldestLeap = 10;
constexpr int kStepsBack = 3;
constexpr int kNoWay = 1 << 28;
// Costs of changing a tile. A ledge that sticks out of something looks better than one in mid-air.
constexpr int kClearCost = 10;
constexpr int kPipeCost = 25;
constexpr int kLedgeCost = 9;
constexpr int kIslandCost = 11;

/// Bit y is row y.
std::uint64_t rowsBetween(int top, int bottom) { return (2ULL << bottom) - (1ULL << std::max(top, 0)); }

/// A walk, drop or jump from one standing place to another further right, and the space it sweeps.
struct Hop {
  Point from;
  Point to;
  int top;

  std::uint64_t rowsIn(int x) const {
    return rowsBetween(top, x == from.x ? from.y : x == to.x ? to.y : std::max(from.y, to.y));
  }
};

std::optional<Hop> hopBetween(Point from, Point to) {
  const int gap = to.x - from.x - 1;
  const int rise = from.y - to.y;
  const int widest = rise <= -2 ? kWidestGap : rise <= 1 ? 4 : rise <= 3 ? 3 : 1;
  if (rise > kHighestClimb || gap > widest) return std::nullopt;
  const int headroom = std::clamp(gap, 1, 3);
  return Hop{from, to, std::max(std::min(from.y, to.y) - headroom, from.y - kHighestClimb - 1)};
}

/// What a way on must be like.
struct Rules {
  bool everywhere = true;
  bool landings = false;
  int goalColumns = 0;
  int reluctance = 0;
};

/// Holds the cheapest way to the goal from every cell, for the tiles as they were when it was made. Hops only go right,
/// so one sweep from the right settles all costs. `solid_` and `pipes_` have a word for each column: bit y is row y.
class Planner {
 public:
  Planner(const Grid& tiles, Rules rules)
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
    for (int x = tiles.width - 2; x >= 0; --x) {
      leastCostIn_[x] = kNoWay;
      for (int y = 0; y + 1 < tiles.height; ++y) {
        plan({x, y});
        leastCostIn_[x] = std::min(leastCostIn_[x], costToGoal_(x, y));
      }
    }
  }

  bool canStand(Point cell) const { return (solid_[cell.x] >> cell.y & 3) == 2; }
  /// Whether the rules ask for a landing from here: a step to the right has nothing under it.
  bool needsLanding(Point cell) const { return rules_.landings && solid_[cell.x + 1] >> (cell.y + 1) == 0; }
  /// The rows that a hop may empty. A reluctant plan spares the tiles laid since it was made: it did not pay for them.
  std::uint64_t mayClear(int x) const { return rules_.reluctance > 0 ? solid_[x] : ~0ULL; }
  int costToGoal(Point cell) const { return costToGoal_[cell]; }
  Hop bestHop(Point from) const { return *hopBetween(from, next_[from]); }

 private:
  int clearingCost(const Hop& hop) const {
    int cost = 0;
    for (int x = hop.from.x; x <= hop.to.x; ++x) {
      const std::uint64_t inTheWay = solid_[x] & hop.rowsIn(x);
      if (inTheWay != 0)
        cost += std::popcount(inTheWay) * kClearCost * (1 + rules_.reluctance) +
                std::popcount(inTheWay & pipes_[x]) * kPipeCost;
    }
    return cost;
  }

  int footingCost(const Hop& hop) const {
    const Point cell = hop.to;
    const auto solidBelow = [&](int x) { return x < next_.width && (solid_[x] >> (cell.y + 1) & 1) != 0; };
    if (solidBelow(cell.x)) return 0;
    if (solidBelow(cell.x - 1) || solidBelow(cell.x + 1)) return kLedgeCost;
    if (rules_.landings) return kIslandCost + std::abs(cell.y - hop.from.y);  // in line with the platform before it
    return cell.y + 2 == next_.height ? kLedgeCost : kIslandCost;
  }

  void plan(Point from) {
    int& best = costToGoal_[from];
    const int highest = std::max(0, from.y - (needsLanding(from) ? kHighestLanding : kHighestClimb));
    for (int x = from.x + 1; x <= std::min(from.x + kWidestGap + 1, next_.width - 1); ++x) {
      for (int y = next_.height - 2; y >= highest && leastCostIn_[x] < best; --y) {
        if (x >= next_.width - rules_.goalColumns && !canStand({x, y})) continue;
        const auto hop = hopBetween(from, {x, y});
        int cost = costToGoal_(x, y);
        if (!hop || cost >= best || (cost += footingCost(*hop)) >= best || (cost += clearingCost(*hop)) >= best)
          continue;
        best = cost;
        next_[from] = hop->to;
      }
    }
  }

  Rules rules_;
  std::vector<std::uint64_t> solid_;
  std::vector<std::uint64_t> pipes_;
  GridOf<int> costToGoal_;
  /// For each column. No hop into it can cost less, so most columns need no look.
  std::vector<int> leastCostIn_;
  GridOf<Point> next_;
};

int build(Grid& tiles, const Hop& hop, const Planner& planner) {
  int changes = 0;
  const auto put = [&](Point cell, char tile) {
    if (isSolid(tiles[cell]) == isSolid(tile)) return;
    tiles[cell] = tile;
    ++changes;
  };
  for (int x = hop.from.x; x <= hop.to.x; ++x) {
    for (std::uint64_t rows = hop.rowsIn(x) & planner.mayClear(x); rows != 0; rows &= rows - 1)
      put({x, std::countr_zero(rows)}, kSky);
  }
  put(hop.to + Point{0, 1}, kGround);
  return changes;
}

/// Whether a few steps back along the floor lead to a place with a way on.
bool canBackOut(const Planner& planner, Point cell) {
  for (int x = cell.x - 1; x >= std::max(0, cell.x - kStepsBack) && planner.canStand({x, cell.y}); --x) {
    if (planner.costToGoal({x, cell.y}) == 0) return true;
  }
  return false;
}

int open(Grid& tiles, Rules rules) {
  const Planner planner(tiles, rules);
  const Point start{0, tiles.height - 2};
  Field reached(tiles.width, tiles.height);
  reached[start] = 1;
  int changes = 0;
  for (int x = 0; x + 1 < tiles.width; ++x) {
    for (int y = 0; y + 1 < tiles.height; ++y) {
      const Point cell{x, y};
      const bool isLedge = planner.canStand(cell) && planner.needsLanding(cell);
      if (!isLedge &&
          (reached[cell] == 0 || (rules.everywhere && planner.costToGoal(cell) > 0 && canBackOut(planner, cell))))
        continue;
      const Hop best = planner.bestHop(cell);
      changes += build(tiles, best, planner);
      reached[best.to] = 1;
      if (!rules.everywhere) continue;
      // A bold player gets to more places than a cautious one, and must not be trapped there either.
      for (int toX = x + 1; toX <= std::min(x + kBoldestLeap, tiles.width - 1); ++toX) {
        for (int toY = std::max(0, y - kHighestClimb); toY + 1 < tiles.height; ++toY)
          reached(toX, toY) |= planner.canStand({toX, toY}) ? 1 : 0;
      }
    }
  }
  return changes;
}

}  // namespace

int openPassage(Grid& tiles, bool everywhere) { return open(tiles, {.everywhere = everywhere}); }

int openLandings(Grid& tiles, int goalColumns, int reluctance) {
  return open(tiles, {.landings = true, .goalColumns = goalColumns, .reluctance = reluctance});
}

}  // namespace tw
