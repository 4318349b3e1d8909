#include "play/walker.hpp"
#include "common/convert.hpp"

namespace tw::js {
namespace {

val walkerToJs(const Walker& w) {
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
  return Object()("walker", walkerToJs(move.walker))("clearsTile", move.clearsTile)("message", move.message);
}

val view(const val& level, int x, int y, int radius) {
  return toJs(fieldOfView(gridFromJs(level), {x, y}, std::clamp(radius, 0, 64)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(walker) {
  expose<startWalker>("startWalker");
  expose<moveWalker>("moveWalker");
  expose<view>("fieldOfView");
}

}  // namespace tw::js
