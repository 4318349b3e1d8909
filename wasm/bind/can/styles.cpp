#include "recipe/styles.hpp"

#include "common/convert.hpp"

namespace tw::js {
namespace {

val addStyles(const std::string& painted, const val& cells, int style) {
  std::vector<Point> tiles;
  for (const val& cell : emscripten::vecFromJSArray<val>(cells))
    tiles.push_back({cell["x"].as<int>(), cell["y"].as<int>()});
  return val(paintStyle(painted, tiles, style));
}

}  // namespace

EMSCRIPTEN_BINDINGS(styles) { expose<addStyles>("addStyles"); }

}  // namespace tw::js
