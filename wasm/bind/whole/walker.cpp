// Playing a top-down level: single moves, and a whole game.
#include "play/crawl.hpp"
#include "whole/playing.hpp"

namespace tw::js {
namespace {

constexpr int kLongestSide = 4096;

Object walkerToJs(const Walker& w) {
  return Object()("x", w.at.x)("y", w.at.y)("keys", w.keys)("treasure", w.treasure)("foes", w.foes)("steps", w.steps)(
      "won", w.won);
}

val startWalker(const val& level) { return walkerToJs({startingCell(gridFromJs(level))}); }

val moveWalker(const val& walker, int direction, int ahead) {
  const auto number = [&](const char* key) { return walker[key].as<int>(); };
  const Move move = tryMove({{number("x"), number("y")},
                             number("keys"),
                             number("treasure"),
                             number("foes"),
                             number("steps"),
                             walker["won"].as<bool>()},
                            direction, static_cast<char>(ahead));
  return Object()("walker", walkerToJs(move.walker).value())("clearsTile", move.clearsTile)("message", move.message);
}

val view(const val& level, int x, int y, int radius) {
  return toJs(fieldOfView(gridFromJs(level), {x, y}, std::clamp(radius, 0, 64)));
}

/// The handle owns a Crawl, and must be deleted.
val startCrawl(const val& level, int x, int y) { return val(Crawl(gridFromJs(level), rulesFromJs(level), {x, y})); }

val takeTurn(Crawl& crawl, int input) { return val(crawl.take(input)); }

val showCrawl(Crawl& crawl, const val& grid, int x, int y) {
  crawl.see(gridFromJs(grid), {x, y});
  return val::undefined();
}

val crawlState(Crawl& crawl) {
  const Crawl::Standing& now = crawl.standing();
  std::vector<val> monsters;
  monsters.reserve(now.monsters.size());
  for (const Monster& one : now.monsters) {
    monsters.push_back(Object()("id", one.id)("x", one.at.x)("y", one.at.y)("health", one.health)("isBoss", one.isBoss)(
        "isRaised", one.isRaised));
  }
  return walkerToJs(now.walker)("turns", crawl.turns())("hearts", now.hearts)("mostHearts", now.mostHearts)(
      "strength", now.strength)("monsters", monsters)("guard", now.guard)("deaths", crawl.deaths())(
      "message", crawl.message())("rules", nameOf(crawl.rules()))("events", eventsToJs(crawl.takeEvents()));
}

val crawlScenery(Crawl& crawl, int x, int y, int width, int height) {
  return toJs(crawl.scenery({x, y, std::clamp(width, 1, kLongestSide), std::clamp(height, 1, kLongestSide)}));
}

}  // namespace

EMSCRIPTEN_BINDINGS(walker) {
  expose<startWalker>("startWalker");
  expose<moveWalker>("moveWalker");
  const emscripten::class_<Crawl> crawl("Crawl");
  expose<startCrawl>("startCrawl");
  expose<takeTurn>("takeTurn");
  expose<showCrawl>("showCrawl");
  expose<crawlState>("crawlState");
  expose<crawlScenery>("crawlScenery");
  expose<view>("fieldOfView");
}

}  // namespace tw::js
