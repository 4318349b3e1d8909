// From searches to a verdict. One search is A* over the game itself (platformer_search.hpp), and it can fail for three
// reasons, so three things are tried in turn:
//
//   an enemy was in the way just then     go back a little, wait, and search on    searchWithRetiming
//   the ground is impassable              search with no enemies, to the end       isShownImpassable
//   the way is only hard to find          search with the whole budget             searchEveryWay
#include "play/platformer_solver.hpp"

#include "base/text.hpp"
#include "play/platformer_search.hpp"

namespace tw {
namespace {

/// A quick search gives up after this many states that get no farther.
constexpr int kPatience = 8000;
constexpr int kMostExpansions = 1'500'000;
/// A short level gets the budget of one this long.
constexpr int kLeastBudgetColumns = 40;
/// Each broken brick makes new states, so a search by the arcade rules gets this many budgets.
constexpr int kBreakingBudget = 4;

/// A new start for a search that is stuck: take back some frames, and then stand still for some.
struct Retiming {
  std::size_t framesBack;
  std::size_t framesWaited;
};
constexpr std::array<Retiming, 12> kRetimings{{{0, 0},
                                               {0, 32},
                                               {0, 64},
                                               {40, 0},
                                               {40, 32},
                                               {40, 64},
                                               {80, 0},
                                               {80, 32},
                                               {80, 64},
                                               {120, 0},
                                               {120, 32},
                                               {120, 64}}};

SearchLimits impatient(int budget) { return {.budget = budget, .patience = kPatience}; }
SearchLimits patient(int budget) { return {.budget = budget, .patience = budget}; }

World startOn(const Course& course) { return World(course.start().value()); }

/// The first retiming of `stuck` that wins, or gets a tile farther.
std::optional<SearchedWay> retimed(const Course& course, const SearchedWay& stuck, int budget) {
  for (const auto [framesBack, framesWaited] : kRetimings) {
    std::vector<std::uint8_t> inputs = stuck.inputs;
    inputs.resize(inputs.size() - std::min(inputs.size(), framesBack));
    inputs.insert(inputs.end(), framesWaited, 0);
    const World from = replay(course, inputs);
    if (from.outcome != Outcome::Playing) continue;
    SearchedWay onward = searchCourse(course, from, impatient(budget));
    if (!onward.isWon && onward.farthest < stuck.farthest + kTile) continue;
    onward.inputs.insert(onward.inputs.begin(), inputs.begin(), inputs.end());
    return onward;
  }
  return std::nullopt;
}

Course withoutEnemies(Course course) {
  course.enemies.clear();
  course.cannons.clear();
  return course;
}

struct Finding {
  SearchedWay way;
  bool isImpossible = false;
  /// Every state was tried, but with enemies about, so other timing might still win.
  bool isStoppedByEnemies = false;
};

/// A search takes two states at one place as the same, wherever the enemies are. So an enemy that is in the way on the
/// first visit can block it for good.
SearchedWay searchWithRetiming(const Course& course, int budget) {
  SearchedWay way = searchCourse(course, startOn(course), impatient(budget));
  while (!way.isWon) {
    auto onward = retimed(course, way, budget);
    if (!onward) break;
    way = std::move(*onward);
  }
  return way;
}

/// With no enemies, time does not matter, so a search may try every state, rounded as it rounds them. False also if
/// the budget ends first.
bool isShownImpassable(const Course& course, const World& start, int budget) {
  return searchCourse(withoutEnemies(course), start, patient(budget)).isExhausted;
}

Finding searchEveryWay(const Course& course, int budget) {
  const SearchedWay way = searchWithRetiming(course, budget);
  if (way.isWon) return {way};
  if (isShownImpassable(course, startOn(course), budget)) return {.way = way, .isImpossible = true};
  const SearchedWay thorough = searchCourse(course, startOn(course), patient(budget));
  if (thorough.isWon) return {thorough};
  return {.way = way, .isStoppedByEnemies = thorough.isExhausted};
}

/// Whether a hero who is grown from the start might get past where the classic one is stuck.
bool breakingMayHelp(const Grid& tiles, const Course& arcade, int budget) {
  constexpr char kPowerUpBlock = '?';
  if (tiles.count(kPowerUpBlock) == 0 || tiles.count(kBrick) == 0) return false;
  World grown = startOn(arcade);
  grown.isGrown = true;
  return !isShownImpassable(arcade, grown, budget);
}

/// A classic proof nearly always holds by the arcade rules too, and is then the one to give: it wins under both.
Finding searchArcade(const Grid& tiles, const Course& arcade, Finding classic, int budget) {
  if (replay(arcade, classic.way.inputs).outcome == Outcome::Won) return classic;
  const int breakingBudget = std::min(budget * kBreakingBudget, kMostExpansions);
  if (classic.isImpossible && !breakingMayHelp(tiles, arcade, breakingBudget)) return classic;
  return searchEveryWay(arcade, breakingBudget);
}

/// A win counts only if its inputs replay to one, whatever the search said.
Proof verdictOn(const Course& course, Finding found) {
  Proof proof{.inputs = std::move(found.way.inputs)};
  const World end = replay(course, proof.inputs, &proof.route);
  proof.jumps = end.jumps;
  if (end.outcome == Outcome::Won) {
    proof.completable = true;
    proof.reason = cat("The solver wins in ", formatNumber(1.0 * end.frame / kFramesPerSecond, 1), " seconds, with ",
                       countOf(end.jumps, "jump"), ".");
  } else if (found.isImpossible) {
    proof.completable = false;
    proof.reason = cat("No way leads on from column ", end.cell().x, ".");
  } else if (found.isStoppedByEnemies) {
    proof.reason = cat("Enemies stop every way that the solver tried, at column ", end.cell().x, ".");
  } else {
    proof.reason = cat("The solver ran out of budget at column ", end.cell().x, ".");
  }
  return proof;
}

}  // namespace

World replay(const Course& course, const std::vector<std::uint8_t>& inputs, std::vector<Point>* route) {
  World world = startOn(course);
  if (route != nullptr) route->push_back(world.cell());
  for (const std::uint8_t input : inputs) {
    advance(world, course, input);
    if (route != nullptr && route->back() != world.cell()) route->push_back(world.cell());
  }
  return world;
}

Proof solvePlatformer(const Grid& tiles, int effort, Ends ends, RuleSet rules) {
  if (std::max(tiles.width, tiles.height) > kLongestCourse) return {std::nullopt, "The level is too large to play."};
  const Course classic(tiles, ends);
  if (!classic.start()) return {false, "There is no ground to start on."};
  Course asked = classic;
  asked.rules = rules;
  const auto budget =
      static_cast<int>(std::min<double>(1.0 * effort * std::max(tiles.width, kLeastBudgetColumns), kMostExpansions));
  // The classic rules are searched first whichever were asked for, since that is cheaper. Only the replay must differ.
  if (effort < kSolverEffort) return verdictOn(asked, {searchCourse(classic, startOn(classic), impatient(budget))});
  Finding found = searchEveryWay(classic, budget);
  if (rules == RuleSet::Arcade) found = searchArcade(tiles, asked, std::move(found), budget);
  return verdictOn(asked, std::move(found));
}

}  // namespace tw
