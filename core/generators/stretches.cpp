#include "generators/stretches.hpp"

#include "adapt/bot.hpp"
#include "analysis/platformer_metrics.hpp"
#include "base/error.hpp"
#include "generators/requirements.hpp"

namespace tw {
namespace {

constexpr int kStretchCandidates = 16;
constexpr int kMostSimulatedTries = 1000;
constexpr double kMostShakiness = 60;
/// A bot that gets no farther for this long gives up.
constexpr int kFramesOfPatience = 10 * kFramesPerSecond;

void setIfAble(Recipe& recipe, Can capability, std::string_view value) {
  if (recipe.generator->can(capability)) recipe.settings.set(words(contractOf(capability).params).front(), value);
}

void dropDrawing(Recipe& recipe) {
  for (const Can capability : {Can::TakeEdits, Can::TakePins, Can::SearchLatent, Can::Reroll})
    setIfAble(recipe, capability, "");
}

Level stretchLevel(Recipe recipe, const std::string& name, Library& library) {
  recipe.seed = cat(name, '/', recipe.seed);
  Level level = generate(recipe, library);
  if (!isPlatformer(level.kind)) refuse("only a platformer can be endless");
  return level;
}

/// Returns the settings that slide, in words.
std::string setDifficulty(Recipe& recipe, int difficulty) {
  const Generator& generator = *recipe.generator;
  recipe.apply({"", generator.easiest});
  Recipe hardest = recipe;
  hardest.apply({"", generator.hardest});
  std::vector<std::string> told;
  for (const Param& param : generator.params) {
    if (recipe.settings.text(param.name) == hardest.settings.text(param.name)) continue;
    const double easy = recipe.settings.number(param.name);
    const double value = easy + (hardest.settings.number(param.name) - easy) * difficulty / kHardest;
    recipe.settings.set(param.name, formatNumber(value, param.type == ParamType::Int ? 0 : 2));
    told.push_back(cat(param.label, ' ', recipe.settings.text(param.name)));
  }
  return cat("Made with ", join(told), '.');
}

double leniencyOf(const Grid& tiles) {
  const std::vector<Metric> metrics = platformerMetrics(tiles);
  return std::find_if(metrics.begin(), metrics.end(), [](const Metric& one) { return one.id == "leniency"; })->value;
}

/// By rank and not by value, so that the whole scale is used whatever the generator's range is.
EndlessStretch chooseAmongCandidates(const Recipe& recipe, StretchOrder order, int difficulty, Library& library) {
  std::vector<Grid> candidates;
  std::vector<std::pair<double, int>> ranking;
  for (int i = 0; i < kStretchCandidates; ++i) {
    candidates.push_back(stretchLevel(recipe, cat(order.number, '.', i), library).tiles);
    ranking.emplace_back(-leniencyOf(candidates.back()), i);
  }
  std::sort(ranking.begin(), ranking.end());
  const int rank = (difficulty * (kStretchCandidates - 1) + kHardest / 2) / kHardest;
  return {order, candidates[ranking[rank].second],
          cat("Number ", rank + 1, " of ", kStretchCandidates, " candidates, from the gentlest: Leniency ",
              formatNumber(-ranking[rank].first, 2), '.')};
}

}  // namespace

Recipe nextLevel(Recipe recipe) {
  dropDrawing(recipe);
  recipe.setSeed(seedAfter(recipe.seed));
  return recipe;
}

EndlessStretch makeStretch(const Recipe& recipe, StretchOrder order, Library& library) {
  if (!recipe.generator->can(Can::SetLength)) refuse(recipe.generator->id, " cannot make a platformer endless");
  if (order.difficulty && (*order.difficulty < 0 || *order.difficulty > kHardest))
    refuse({ErrorCode::BadValue}, "a difficulty is from 0 to ", kHardest);
  Recipe plain = recipe;
  dropDrawing(plain);
  setIfAble(plain, Can::SetLength, cat(kStretchColumns));
  setIfAble(plain, Can::Finish, "true");
  if (order.difficulty && recipe.generator->easiest.empty())
    return chooseAmongCandidates(plain, order, *order.difficulty, library);
  const std::string method = order.difficulty ? setDifficulty(plain, *order.difficulty) : "Made with your settings.";
  return {order, stretchLevel(plain, cat(order.number), library).tiles, method};
}

std::vector<DirectorTurn> simulateEndless(const Recipe& recipe, SimulatedPlayer player, Library& library) {
  if (player.tries < 1 || player.tries > kMostSimulatedTries ||
      !(player.shakiness >= 0 && player.shakiness <= kMostShakiness))
    refuse({ErrorCode::BadValue}, "a simulated player has 1 to ", kMostSimulatedTries,
           " tries, and a shakiness of 0 to ", kMostShakiness);
  EndlessRun run(recipe.generator->rules, player.adapts);
  Bot bot(player.shakiness, Rng(recipe.seed, "bot"));
  int farthest = 0;
  int idleFrames = 0;
  while (run.cleared() + run.deaths() < player.tries) {
    if (const auto order = run.order()) run.deliver(makeStretch(recipe, *order, library));
    if (run.isDying()) {
      bot.forgetPlan();
      farthest = 0;
      run.step(0);
      continue;
    }
    const Game& game = run.attempt()->game();
    run.step(bot.inputFor(game.world(), game.course()));
    idleFrames = game.world().x > farthest ? 0 : idleFrames + 1;
    farthest = std::max(farthest, game.world().x);
    if (idleFrames > kFramesOfPatience) run.giveUp();
  }
  return run.director().turns();
}

}  // namespace tw
