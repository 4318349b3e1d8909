// The cheapest way to the goal from every cell of a platformer, where a hop costs the tiles that it must change. Hops
// only go right, so dynamic programming settles all costs in one sweep from the goal. passage.hpp builds the hops.
#pragma once

#include <optional>

#include "base/grid.hpp"

namespace tw {

/// The rows that the cautious player gains in one jump.
inline constexpr int kHighestClimb = 4;

/// A walk, drop or jump from one standing place to another further right, and the space it sweeps.
struct Hop {
  Point from;
  Point to;
  int top;

  /// Bit y is row y.
  std::uint64_t rowsIn(int x) const {
    const int bottom = x == from.x ? from.y : x == to.x ? to.y : std::max(from.y, to.y);
    return (2ULL << bottom) - (1ULL << std::max(top, 0));
  }
};

/// What a way on must be like. passage.hpp explains each.
struct WayRules {
  bool everywhere = true;
  bool landings = false;
  int goalColumns = 0;
  int reluctance = 0;

  bool operator==(const WayRules&) const = default;
};

/// Knows the tiles as they were when it was made.
class Planner {
 public:
  /// `earlier` changes no result. Where the level is as it was then, its plan is taken over.
  Planner(const Grid& tiles, WayRules rules, const Planner* earlier = nullptr);

  const WayRules& rules() const { return rules_; }
  bool canStand(Point cell) const { return (solid_[cell.x] >> cell.y & 0b11) == 0b10; }
  /// Whether the rules ask for a landing from here: a step to the right has nothing under it.
  bool needsLanding(Point cell) const { return rules_.landings && solid_[cell.x + 1] >> (cell.y + 1) == 0; }
  /// The rows that a hop may empty. A reluctant plan spares the tiles laid since it was made: it did not pay for them.
  std::uint64_t mayClear(int x) const { return rules_.reluctance > 0 ? solid_[x] : ~0ULL; }
  int costToGoal(Point cell) const { return costToGoal_[cell]; }
  Hop bestHop(Point from) const;

 private:
  int clearingCost(const Hop& hop) const;
  int footingCost(const Hop& hop) const;
  void planCell(Point from);
  void planColumn(int x);

  void planAfter(const Planner& earlier);
  bool hasTilesOf(const Planner& earlier, int x) const;
  std::optional<int> extraCostIn(int x, const Planner& earlier) const;
  void takeOverColumn(int x, const Planner& earlier, int extraCost);

  WayRules rules_;
  /// A word for each column: bit y is row y.
  std::vector<std::uint64_t> solid_;
  std::vector<std::uint64_t> pipes_;
  GridOf<int> costToGoal_;
  /// For each column. No hop into it can cost less, so most columns need no look.
  std::vector<int> leastCostIn_;
  GridOf<Point> next_;
};

}  // namespace tw
