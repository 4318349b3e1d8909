#include "play/evaluate.hpp"

#include "analysis/dungeon_metrics.hpp"
#include "play/dungeon_solver.hpp"

namespace tw {
namespace {

Evaluation evaluateTopDown(const Grid& tiles) {
  DungeonSolution solution = solveDungeon(tiles);
  Evaluation result{solution.completable, solution.reason, dungeonMetrics(tiles), std::move(solution.route)};
  const double steps = solution.completable ? static_cast<double>(result.route.size() - 1) : 0;
  result.metrics.push_back(
      {"path", "Path length", steps, false, "Steps from the entrance to the exit, or 0 without a way."});
  return result;
}

}  // namespace

Evaluation evaluate(const Level& level) {
  Evaluation result = evaluateTopDown(level.tiles);
  if (level.raw.area() > 0) {
    int changed = 0;
    for (int i = 0; i < level.raw.area(); ++i) changed += level.raw.cells[i] == level.tiles.cells[i] ? 0 : 1;
    result.metrics.push_back({"changed", "Changed", static_cast<double>(changed) / level.raw.area(), true,
                              "The share of tiles that finishing and edits changed."});
  }
  result.metrics.insert(result.metrics.end(), level.stats.begin(), level.stats.end());
  return result;
}

}  // namespace tw
