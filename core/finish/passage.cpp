#include "finish/passage.hpp"

#include <bit>

#include "base/tiles.hpp"
#include "finish/planner.hpp"

namespace tw {
namespace {

constexpr int kBoldestLeap = 10;
constexpr int kStepsBack = 3;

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

int buildWays(Grid& tiles, const Planner& planner) {
  const WayRules& rules = planner.rules();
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

int openPassage(Grid& tiles, bool everywhere) { return buildWays(tiles, Planner(tiles, {.everywhere = everywhere})); }

int openLandings(Grid& tiles, int goalColumns, int reluctance, std::optional<Planner>& plan) {
  plan =
      Planner(tiles, {.landings = true, .goalColumns = goalColumns, .reluctance = reluctance}, plan ? &*plan : nullptr);
  return buildWays(tiles, *plan);
}

}  // namespace tw
