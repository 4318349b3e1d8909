// Playing a platformer: the bare simulation, one go with its checkpoints, and an endless run.
#include "art/figures.hpp"
#include "generators/stretches.hpp"
#include "recipe/link.hpp"
#include "whole/playing.hpp"

namespace tw::js {
namespace {

constexpr int kMostSleepers = 32;
constexpr int kWidestScenery = 4096;

Game gameOf(const val& level) { return Game(gridFromJs(level), endsFromJs(level), rulesFromJs(level)); }

double inTiles(int position) { return static_cast<double>(position) / kTile; }

val actorToJs(const Actor& actor) {
  return Object()("x", inTiles(actor.x + kActorSize / 2))("y", inTiles(actor.y + kActorSize))(
      "heading", static_cast<int>(actor.heading))("isShot", actor.isShot);
}

Object stateOf(const Game& game) {
  const World& w = game.world();
  std::vector<val> actors;
  actors.reserve(w.actorCount);
  for (int i = 0; i < w.actorCount; ++i) actors.push_back(actorToJs(w.actors[i]));
  const std::vector<Point>& enemies = game.course().enemies;
  const auto next = enemies.begin() + w.nextEnemy;
  const std::vector sleepers(next, next + std::min<std::ptrdiff_t>(enemies.end() - next, kMostSleepers));
  std::vector<Point> emptied = w.struck;
  std::erase_if(emptied, [&](Point cell) { return game.course().materialAt(cell) == Material::Brick; });
  return Object()("sleepers", sleepers)("x", inTiles(w.x + kHeroWidth / 2))("y", inTiles(w.y + kHeroHeight))(
      "speed", inTiles(w.vx))("isAirborne", w.airborne > 0)("frame", w.frame)("coins", game.coins())(
      "stomps", w.stomps)("outcome", std::array{"playing", "won", "fell", "hurt"}[static_cast<int>(w.outcome)])(
      "actors", actors)("width", game.scenery().width)("rules", nameOf(game.course().rules))("isGrown", w.isGrown)(
      "isShielded", w.shield > 0)("powerUp", w.powerUp ? actorToJs(*w.powerUp) : val::null())("emptied", emptied);
}

Object stateOf(Attempt& attempt) {
  return stateOf(attempt.game())("time", attempt.frames())("isWaiting", attempt.isWaiting())(
      "deaths", attempt.deaths())("checkpoints", attempt.checkpoints())("events", eventsToJs(attempt.takeEvents()));
}

val sceneryOf(const Game& game, int left, int width) {
  return toJs(game.scenery().window({left, 0, std::clamp(width, 1, kWidestScenery), game.scenery().height}, kSky));
}

// Each handle owns its object, and must be deleted.

val startGame(const val& level) { return val(gameOf(level)); }
val gameState(Game& game) { return stateOf(game); }
val gameScenery(Game& game, int left, int width) { return sceneryOf(game, left, width); }

val stepGame(Game& game, int input) {
  game.step(input);
  return val::undefined();
}

val extendGame(Game& game, const val& columns) {
  game.extend(gridFromJs(columns));
  return val::undefined();
}

val startAttempt(const val& level) { return val(Attempt(gameOf(level))); }
val stepAttempt(Attempt& attempt, int input) { return val(attempt.step(input)); }
val attemptState(Attempt& attempt) { return stateOf(attempt); }
val attemptScenery(Attempt& attempt, int left, int width) { return sceneryOf(attempt.game(), left, width); }

val orderToJs(StretchOrder order) { return Object()("number", order.number)("difficulty", order.difficulty); }

StretchOrder orderFromJs(const val& order) {
  const val difficulty = order["difficulty"];
  return {order["number"].as<int>(), difficulty.isNumber() ? std::optional(difficulty.as<int>()) : std::nullopt};
}

val stretchToJs(const EndlessStretch& stretch) {
  return Object()("order", orderToJs(stretch.order))("grid", stretch.tiles)("method", stretch.method)("deaths",
                                                                                                      stretch.deaths);
}

val turnsToJs(const std::vector<DirectorTurn>& turns) {
  std::vector<val> list;
  list.reserve(turns.size());
  for (const auto& [sign, difficulty, reason] : turns) {
    list.push_back(Object()("sign", std::array{"cleared", "died", "too-easy", "too-hard"}[static_cast<int>(sign)])(
        "difficulty", difficulty)("reason", reason));
  }
  return toJs(list);
}

val startEndless(const std::string& link, bool adapts) {
  return val(EndlessRun(recipeOf(link, generators()).generator->rules, adapts));
}

val endlessOrder(EndlessRun& run) {
  const auto order = run.order();
  return order ? orderToJs(*order) : val::null();
}

val deliverStretch(EndlessRun& run, const val& stretch) {
  run.deliver({orderFromJs(stretch["order"]), gridFromJs(stretch["grid"]), stretch["method"].as<std::string>()});
  return val::undefined();
}

val stepEndless(EndlessRun& run, int input) {
  run.step(input);
  return val::undefined();
}

val voteEndless(EndlessRun& run, bool isTooHard) {
  run.vote(isTooHard ? Sign::TooHard : Sign::TooEasy);
  return val::undefined();
}

val endlessState(EndlessRun& run) {
  if (run.attempt() == nullptr) return val::null();
  return stateOf(*run.attempt())("coins", run.coins())("cleared", run.cleared())("died", run.deaths())(
      "turns", static_cast<int>(run.director().turns().size()))("stretch", orderToJs(run.played().back().order));
}

val endlessScenery(EndlessRun& run, int left, int width) {
  if (run.attempt() == nullptr) refuse("the first stretch has not been delivered");
  return sceneryOf(run.attempt()->game(), left, width);
}

val endlessHistory(EndlessRun& run) {
  std::vector<val> stretches;
  for (const EndlessStretch& stretch : run.played()) stretches.push_back(stretchToJs(stretch));
  return Object()("turns", turnsToJs(run.director().turns()))("stretches", stretches)("start",
                                                                                      Director::kFirstDifficulty);
}

val stretchFor(const std::string& link, const val& order) {
  return stretchToJs(makeStretch(recipeOf(link, generators()), orderFromJs(order), library()));
}

val simulate(const std::string& link, double shakiness, bool adapts, int tries) {
  return turnsToJs(simulateEndless(recipeOf(link, generators()), {shakiness, adapts, tries}, library()));
}

val figurePixels(const std::string& name) {
  const Image image = figure(name);
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(image.cells.data());
  return copyOut("Uint8ClampedArray", val(emscripten::typed_memory_view(image.cells.size() * 4, bytes)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(game) {
  const emscripten::class_<Game> game("Game");
  expose<startGame>("startGame");
  expose<stepGame>("stepGame");
  expose<extendGame>("extendGame");
  expose<gameState>("gameState");
  expose<gameScenery>("gameScenery");

  const emscripten::class_<Attempt> attempt("Attempt");
  expose<startAttempt>("startAttempt");
  expose<stepAttempt>("stepAttempt");
  expose<attemptState>("attemptState");
  expose<attemptScenery>("attemptScenery");

  const emscripten::class_<EndlessRun> endless("EndlessRun");
  expose<startEndless>("startEndless");
  expose<endlessOrder>("endlessOrder");
  expose<deliverStretch>("deliverStretch");
  expose<stepEndless>("stepEndless");
  expose<voteEndless>("voteEndless");
  expose<endlessState>("endlessState");
  expose<endlessScenery>("endlessScenery");
  expose<endlessHistory>("endlessHistory");
  expose<stretchFor>("makeStretch");
  expose<simulate>("simulateEndless");
  expose<figurePixels>("sprite");
}

}  // namespace tw::js
