#include "analysis/scene.hpp"
#include "art/painter.hpp"
#include "common/palettes.hpp"

namespace tw::js {
namespace {

val pixelView(const Image& image) {
  return val(
      emscripten::typed_memory_view(image.cells.size() * 4, reinterpret_cast<const std::uint8_t*>(image.cells.data())));
}

/// Returns a view into the heap, which the next call may move. The pictures are too large to copy in every frame.
val paint(const val& level, const val& view) {
  static Painter painter;
  static Image picture;
  const auto number = [&](const char* key) { return view[key].as<int>(); };
  picture.width = std::clamp(number("width"), 1, 8192);
  picture.height = std::clamp(number("height"), 1, 8192);
  picture.cells.resize(picture.area());
  const Style style{kindNamed(level["kind"].as<std::string>()), view["dark"].as<bool>()};
  Viewport viewport{{number("left"), number("top")},
                    std::clamp(view["scale"].as<double>(), 0.001, 512.0),
                    {number("originX"), number("originY")}};
  if (view["setting"].isString()) viewport.scene = sceneNamed(view["setting"].as<std::string>());
  Level shown{.tiles = gridFromJs(level), .ends = endsFromJs(level)};
  if (shown.ends.finish) viewport.goal = shown.ends.finish->x;
  if (view["goal"].isNumber()) viewport.goal = number("goal");
  if (level["palette"].as<bool>()) paletteFromJs(level, shown);
  if (!shown.palette || !paintOwn(shown, style, viewport, picture))
    painter.paint(shown.tiles, style, viewport, picture);
  return pixelView(picture);
}

val settingOf(const val& level) { return val(std::string(nameOf(sceneOf(gridFromJs(level))))); }

}  // namespace

EMSCRIPTEN_BINDINGS(art) {
  expose<paint>("paint");
  expose<settingOf>("settingOf");
}

}  // namespace tw::js
