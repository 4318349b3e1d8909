#include "play/evaluate.hpp"

#include "analysis/dungeon_metrics.hpp"
#include "analysis/platformer_metrics.hpp"
#include "play/dungeon_solver.hpp"
#include "play/platformer_solver.hpp"

namespace tw {
namespace {

Evaluation evaluateTopDown(const Grid& tiles) {
  DungeonSolution solution = solveDungeon(tiles);
  Evaluation result{solution.completable, solution.reason, dungeonMetrics(tiles), std::move(solution.route)};
  const double steps = solution.completable ? static_cast<double>(result.route.size() - 1) : 0;
  result.metrics.push_back({"path", "Path length", steps, false,
                            "How many steps the solver takes from the entrance to the exit, or 0 without a way."});
  return result;
}

Evaluation evaluatePlatformer(const Grid& tiles) {
  Proof proof = solvePlatformer(tiles);
  Evaluation result{proof.completable, proof.reason, platformerMetrics(tiles), std::move(proof.route),
                    std::move(proof.inputs)};
  result.metrics.push_back({"jumps", "Jumps", static_cast<double>(proof.jumps), false,
                            "How often the solver jumps. It avoids needless jumps."});
  return result;
}

Evaluation evaluateAnyAlphabet(const Grid& tiles) {
  std::array<int, 256> counts{};
  for (const char tile : tiles.cells) ++counts[static_cast<unsigned char>(tile)];
  const auto symbols = std::count_if(counts.begin(), counts.end(), [](int count) { return count > 0; });
  const double commonest = *std::max_element(counts.begin(), counts.end());
  return {
      std::nullopt,
      "These tiles have no rules of play.",
      {{"symbols", "Symbols", static_cast<double>(symbols), false, "How many different tiles are in use."},
       {"filled", "Filled", 1 - commonest / tiles.area(), true, "The share of tiles that are not the commonest one."}}};
}

}  // namespace

Evaluation evaluate(const Level& level, const Likeness* corpus) {
  Evaluation result = (isTopDown(level.kind)            ? evaluateTopDown
                       : level.kind == Kind::Platformer ? evaluatePlatformer
                                                        : evaluateAnyAlphabet)(level.tiles);
  if (corpus != nullptr) {
    result.metrics.push_back({"kl", "Pattern KL", corpus->divergence(level.tiles), false,
                              "How unlike the examples its 3×3 patterns are. 0 means just the same mix of patterns.",
                              Better::Lower});
    result.metrics.push_back({"copied", "Copied", corpus->copiedShare(level.tiles), true,
                              "The share of its 28-column screens that are found in the examples.", Better::Lower});
  }
  if (level.raw.area() > 0) {
    int changed = 0;
    for (int i = 0; i < level.raw.area(); ++i) changed += level.raw.cells[i] == level.tiles.cells[i] ? 0 : 1;
    result.metrics.push_back({"changed", "Changed", static_cast<double>(changed) / level.raw.area(), true,
                              "The share of tiles that finishing and edits changed.", Better::Lower});
  }
  result.metrics.insert(result.metrics.end(), level.stats.begin(), level.stats.end());
  return result;
}

}  // namespace tw
