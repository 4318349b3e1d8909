#include "play/game.hpp"
#include "common/convert.hpp"

namespace tw::js {
namespace {

constexpr int kMostSleepers = 32;

/// The handle owns a Game, and must be deleted.
val startGame(const val& level) { return val(Game(gridFromJs(level), endsFromJs(level))); }

val stepGame(Game& game, int input) {
  game.step(input);
  return val::undefined();
}

val extendGame(Game& game, const val& columns) {
  game.extend(gridFromJs(columns));
  return val::undefined();
}

val gameState(Game& game) {
  const World& w = game.world();
  const auto inTiles = [](int position) { return static_cast<double>(position) / kTile; };
  std::vector<val> actors;
  actors.reserve(w.actorCount);
  for (int i = 0; i < w.actorCount; ++i) {
    actors.push_back(Object()("x", inTiles(w.actors[i].x + kActorSize / 2))("y", inTiles(w.actors[i].y + kActorSize))(
        "heading", static_cast<int>(w.actors[i].heading))("isShot", w.actors[i].isShot));
  }
  const std::vector<Point>& enemies = game.course().enemies;
  const auto next = enemies.begin() + w.nextEnemy;
  const std::vector sleepers(next, next + std::min<std::ptrdiff_t>(enemies.end() - next, kMostSleepers));
  return Object()("sleepers", sleepers)("x", inTiles(w.x + kHeroWidth / 2))("y", inTiles(w.y + kHeroHeight))(
      "speed", inTiles(w.vx))("isAirborne", w.airborne > 0)("frame", w.frame)("coins", game.coins())(
      "stomps", w.stomps)("outcome", std::array{"playing", "won", "fell", "hurt"}[static_cast<int>(w.outcome)])(
      "actors", actors)("width", game.scenery().width);
}

val gameScenery(Game& game, int left, int width) {
  return toJs(game.scenery().window({left, 0, std::clamp(width, 1, 4096), game.scenery().height}, kSky));
}

}  // namespace

EMSCRIPTEN_BINDINGS(game) {
  const emscripten::class_<Game> handle("Game");
  expose<startGame>("startGame");
  expose<stepGame>("stepGame");
  expose<extendGame>("extendGame");
  expose<gameState>("gameState");
  expose<gameScenery>("gameScenery");
}

}  // namespace tw::js
