#include "search/latent_search.hpp"

#include <cmath>

#include "analysis/distance.hpp"
#include "analysis/platformer_metrics.hpp"
#include "analysis/regions.hpp"
#include "base/error.hpp"
#include "play/platformer_solver.hpp"
#include "recipe/link.hpp"
#include "recipe/neural.hpp"
#include "search/cmaes.hpp"

namespace tw {
namespace {

constexpr int kPopulation = 16;
constexpr double kFirstStep = 0.7;
constexpr double kLargestPush = 4;
constexpr int kQuickEffort = 60;
constexpr double kCloseEnough = 0.004;

using Values = std::map<std::string, double>;

/// A yes-or-no target is measured by how near it is to yes, which gives the search a slope to climb.
Values measurePlatformer(const Grid& tiles, const Values& wanted) {
  Values values;
  for (const Metric& metric : platformerMetrics(tiles)) values[metric.id] = metric.value;
  if (!wanted.contains("jumps") && !wanted.contains("completable")) return values;
  const Proof proof = solvePlatformer(tiles, kQuickEffort);
  values["jumps"] = proof.jumps;
  values["completable"] = proof.completable == true ? 1
                          : proof.route.empty()     ? 0
                                                    : 0.5 * proof.route.back().x / tiles.width;
  return values;
}

Values measureDungeon(const Grid& tiles, const Values& /*wanted*/) {
  const Regions regions = findRegions(tiles);
  if (regions.count() == 0) return {};
  const Distances longest = walkFrom(tiles, walkFrom(tiles, regions.cellOfLargest()).farthest());
  return {{"open", 1.0 * regions.openCells() / tiles.area()},
          {"path", longest.steps[longest.farthest()]},
          {"one_region", 1 / (1 + std::log(regions.count()) / 3)}};
}

Values readTargets(const SearchOptions& options, Kind kind) {
  Settings settings(searchTargets(kind));
  Values wanted;
  for (const auto& [name, text] : options.targets) {
    settings.set(name, text);
    if (settings.text(name) != "false") wanted[name] = settings.flag(name) ? 1 : settings.number(name);
  }
  if (wanted.empty()) refuse("a search needs at least one target, such as ", searchTargets(kind)[0].name, "=0.7");
  return wanted;
}

std::string textOf(const std::vector<double>& pushes) {
  std::vector<std::string> numbers;
  numbers.reserve(pushes.size());
  for (const double push : pushes) numbers.push_back(formatNumber(std::clamp(push, -kLargestPush, kLargestPush), 2));
  return join(numbers, ",");
}

}  // namespace

const std::vector<Param>& searchTargets(Kind kind) {
  static const std::vector<Param> platformer{
      floatParam("ground", "Ground share", 0.6, 0, 1, "Columns with a solid bottom tile."),
      intParam("enemies", "Enemies", 30, 0, 200, "In the whole level."),
      intParam("jumps", "Jumps needed", 35, 0, 200, "In the solver's run."),
      boolParam("completable", "Completable", true, "The solver must win it, unfinished."),
  };
  static const std::vector<Param> dungeon{
      floatParam("open", "Open share", 0.55, 0, 1, "Tiles that are not wall."),
      intParam("path", "Path length", 140, 0, 250, "The longest walk in the largest region."),
      boolParam("one_region", "One region", true, "No sealed rooms, before any corridor is dug."),
  };
  return kind == Kind::Platformer ? platformer : dungeon;
}

SearchProgress searchLatent(Recipe recipe, Library& library, Level (*make)(const Recipe&, Library&, Trace*),
                            const SearchOptions& options, const std::function<bool(const SearchProgress&)>& report) {
  const Kind kind = recipe.generator->kind;
  if (!recipe.generator->can(Can::SearchLatent))
    refuse(recipe.generator->id, " has no latent space; search platformer-gan or dungeon-gan");
  if (options.generations < 1 || options.generations > 10'000) refuse("a search runs for 1 to 10000 generations");
  const Values wanted = readTargets(options, kind);
  SearchProgress progress{.best = INFINITY};
  if (recipe.settings.flag("finish")) {
    progress.notices.emplace_back(
        "The result has finishing turned off, since the search measures what the network alone makes. Finishing it "
        "may move it off the targets.");
  }
  recipe.settings.set("finish", "false");
  const Point zones = latentZones(kind);
  const int dimensions =
      zones.x * zones.y * modelFor(*recipe.generator, recipe.settings, library, "gan").noiseChannels();
  if (dimensions > 1000) refuse("this model's latent has too many channels to search");
  Cmaes strategy(std::vector<double>(dimensions), kFirstStep, kPopulation, Rng(recipe.seed, "search"));

  do {
    std::vector<double> costs;
    progress.mean = 0;
    for (const auto& pushes : strategy.ask()) {
      recipe.settings.set("latent", textOf(pushes));
      Values values =
          (kind == Kind::Platformer ? measurePlatformer : measureDungeon)(make(recipe, library, nullptr).tiles, wanted);
      double& cost = costs.emplace_back();
      for (const Param& param : searchTargets(kind)) {
        const auto target = wanted.find(param.name);  // a count's miss is relative, to weigh about as much as a share's
        if (target != wanted.end())
          cost +=
              std::fabs(values[param.name] - target->second) / (param.type == ParamType::Int ? target->second + 20 : 1);
      }
      progress.mean += cost / kPopulation;
      if (cost >= progress.best) continue;
      progress.best = cost;
      progress.link = linkTo(recipe);
      for (const auto& target : wanted) progress.reached[target.first] = values[target.first];
    }
    if (!options.atRandom) strategy.tell(costs);
    ++progress.generation;
  } while (report(progress) && progress.generation < options.generations && progress.best > kCloseEnough);
  return progress;
}

}  // namespace tw
