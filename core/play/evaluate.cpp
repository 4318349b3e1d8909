#include "play/evaluate.hpp"

#include "analysis/dungeon_metrics.hpp"
#include "analysis/platformer_metrics.hpp"
#include "analysis/ruts.hpp"
#include "base/palette.hpp"
#include "play/crawl_solver.hpp"
#include "play/dungeon_solver.hpp"
#include "play/platformer_solver.hpp"

namespace tw {
namespace {

/// A level that is taller than this, and taller than wide, is taken to go upwards.
constexpr int kTallestScreen = 16;

/// The symbols in use that have no rule in the level's kind.
std::string unknownSymbols(const Level& level) {
  std::string unknown = symbolsIn(level.tiles);
  std::erase_if(unknown, [&](char symbol) { return symbol <= ' ' || nameOfTile(symbol, level.kind).size() > 1; });
  return unknown;
}

Grid withReplaced(const Grid& tiles, const std::string& symbols, char replacement) {
  return mapped<char>(tiles, [&](char tile) { return symbols.find(tile) == std::string::npos ? tile : replacement; });
}

void withhold(Evaluation& result, std::string reason) {
  result.completable.reset();
  result.reason = std::move(reason);
}

std::string dependsOn(const std::string& unknown) {
  return cat("It depends on tiles that have no rule here: ", unknown, ". A legend can say what they are.");
}

/// A way to the exit is a win only once it has been played, monsters and all.
void fightAlongRoute(Evaluation& result, const Grid& tiles) {
  CrawlProof proof = fightAlong(tiles, result.route);
  result.inputs = std::move(proof.inputs);
  if (proof.isWon) {
    result.reason += cat(" The solver fights its way there in ", countOf(proof.turns, "turn"), '.');
  } else {
    withhold(result, cat(result.reason, " But the solver does not get past the monsters."));
  }
}

Evaluation evaluateTopDown(const Level& level, RuleSet rules) {
  const Grid& tiles = level.tiles;
  DungeonSolution solution = solveDungeon(tiles);
  Evaluation result{solution.completable, solution.reason, dungeonMetrics(tiles), std::move(solution.route)};
  const double steps = solution.completable ? static_cast<double>(result.route.size() - 1) : 0;
  result.metrics.push_back({"path", "Path length", steps, false,
                            "How many steps the solver takes from the entrance to the exit, or 0 without a way."});
  if (solution.completable && rules == RuleSet::Arcade) fightAlongRoute(result, tiles);
  // Our own level lacks its stairs, but someone else's file may only have no way to mark them.
  if (level.link.empty() && (tiles.count(kEntrance) == 0 || tiles.count(kExit) == 0)) {
    withhold(result, cat("No ", tiles.count(kEntrance) == 0 ? "entrance" : "exit",
                         " is marked, so there is no walk to judge."));
  } else if (level.link.empty() && !solution.completable && tiles.count(kEntrance) > 1) {
    withhold(result, "There are several entrances, and the first has no way to the exit.");
  } else if (const std::string unknown = unknownSymbols(level); solution.completable && !unknown.empty()) {
    if (!solveDungeon(withReplaced(tiles, unknown, kWall)).completable) withhold(result, dependsOn(unknown));
  }
  return result;
}

bool isWalled(const Grid& tiles, int x) {
  const std::string column = columnOf(tiles, x);
  return std::all_of(column.begin(), column.end(), isSolid);
}

/// Why running from the left edge to the right one is not what a level from a file asks for, if it is not.
std::string misfitOf(const Level& level) {
  const Grid& tiles = level.tiles;
  for (const auto& mark : {level.ends.start, level.ends.finish}) {
    if (mark && isSolid(tiles.valueOr(*mark, kSky))) return "Its start or its finish is marked inside a solid tile.";
  }
  if (!level.link.empty()) return "";
  if (!level.ends.finish && tiles.height > std::max(tiles.width, kTallestScreen))
    return "The level goes upwards, but our goal is the right edge. Mark its start and its finish.";
  if (!level.ends.finish && isWalled(tiles, tiles.width - 1))
    return "Our goal is the right edge, which is a wall here. Mark its finish.";
  return !level.ends.start && isWalled(tiles, 0) ? "We start at the left edge, which is a wall here. Mark its start."
                                                 : "";
}

Evaluation evaluatePlatformer(const Level& level, RuleSet rules) {
  const std::string misfit = misfitOf(level);
  Proof proof =
      misfit.empty() ? solvePlatformer(level.tiles, kSolverEffort, level.ends, rules) : Proof{.reason = misfit};
  Evaluation result{proof.completable, proof.reason, platformerMetrics(level.tiles), std::move(proof.route),
                    std::move(proof.inputs)};
  result.metrics.push_back({"jumps", "Jumps", static_cast<double>(proof.jumps), false,
                            "How often the solver jumps. It avoids needless jumps."});
  if (!proof.completable) return result;
  // An unknown tile may be ground, a ladder or scenery. Only a win whether it is solid or not is a verdict.
  if (const std::string unknown = unknownSymbols(level); !unknown.empty()) {
    const auto winsIfSolid = [&] {
      return solvePlatformer(withReplaced(level.tiles, unknown, kGround), kSolverEffort, level.ends, rules)
                 .completable == true;
    };
    if (!*proof.completable || !winsIfSolid()) withhold(result, dependsOn(unknown));
  }
  return result;
}

Evaluation evaluateAnyAlphabet(const Level& level) {
  const Grid& tiles = level.tiles;
  std::vector<int> counts(level.palette ? level.palette->entries.size() : 256);
  for (int i = 0; i < tiles.area(); ++i) ++counts[level.palette ? level.entries.cells[i] : tiles.cells[i] & 255];
  const auto symbols = std::count_if(counts.begin(), counts.end(), [](int count) { return count > 0; });
  const double commonest = *std::max_element(counts.begin(), counts.end());
  return {
      std::nullopt,
      "These tiles have no rules of play.",
      {{"symbols", "Symbols", static_cast<double>(symbols), false, "How many different tiles are in use."},
       {"filled", "Filled", 1 - commonest / tiles.area(), true, "The share of tiles that are not the commonest one."}}};
}

}  // namespace

Evaluation evaluate(const Level& level, const Likeness* corpus) { return evaluate(level, RuleSet::Classic, corpus); }

Evaluation evaluate(const Level& level, RuleSet rules, const Likeness* corpus) {
  Evaluation result = isTopDown(level.kind)      ? evaluateTopDown(level, rules)
                      : isPlatformer(level.kind) ? evaluatePlatformer(level, rules)
                                                 : evaluateAnyAlphabet(level);
  result.rules = rules;
  // A dialect's platforms only help a player. What a map has besides its tiles may hinder one too.
  if (!level.doubt.empty() && result.completable && (!*result.completable || level.palette))
    withhold(result, cat(result.reason, " But ", level.doubt, '.'));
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
