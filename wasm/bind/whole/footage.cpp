#include <cstring>

#include "common/convert.hpp"
#include "footage/footage.hpp"

namespace tw::js {
namespace {

/// From an ImageData, or anything with its width, height and data.
Image imageFromJs(const val& picture) {
  const std::string bytes = bytesFromJs(picture["data"]);
  const int width = picture["width"].as<int>();
  const int height = picture["height"].as<int>();
  if (width < 1 || height < 1 || 4.0 * width * height != bytes.size())
    refuse("a picture of ", width, "×", height, " cannot have ", bytes.size(), " bytes");
  Image image(width, height);
  std::memcpy(image.cells.data(), bytes.data(), bytes.size());
  return image;
}

template <class Number>
std::optional<Number> numberIfGiven(const val& given) {
  return given.isUndefined() || given.isNull() ? std::nullopt : std::optional(given.as<Number>());
}

val startFootage() { return val(Panorama()); }

val addFrame(Panorama& panorama, const val& frame) {
  panorama.add(imageFromJs(frame));
  return val::undefined();
}

val read(Panorama& panorama, double framesPerSecond, const val& given, const val& grid) {
  std::optional<SpriteSheet> sheet;
  if (given.as<bool>())
    sheet = given.isString() ? ownSpriteSheet()
                             : SpriteSheet{imageFromJs(given["image"]), given["tileSize"].as<int>(),
                                           given["symbols"].as<std::string>(), numberIfGiven<int>(given["margin"]),
                                           numberIfGiven<int>(given["spacing"])};
  const FootageReading reading = readFootage(panorama, framesPerSecond, sheet, numberIfGiven<double>(grid));
  std::vector<val> tiles;
  for (const auto& [picture, count, symbol] : reading.tiles) {
    tiles.push_back(Object()("pixels", bytesToJs({reinterpret_cast<const char*>(picture.cells.data()),
                                                  picture.cells.size() * 4}))("count", count)("symbol", cat(symbol)));
  }
  std::vector<val> sections;
  for (const auto& [x, width, seconds, isBusy] : reading.sections)
    sections.push_back(Object()("x", x)("width", width)("seconds", seconds)("isBusy", isBusy));
  val result = Object()("width", reading.cells.width)("height", reading.cells.height)(
      "cells", std::vector<std::uint32_t>(reading.cells.cells.begin(), reading.cells.cells.end()))("tiles", tiles)(
      "sections", sections)("tileSize", reading.tileSize);
  if (const auto& layout = reading.guessedLayout) {
    const val guessed = Object()("margin", layout->margin)("spacing", layout->spacing);
    result.set("guessedLayout", guessed);
  }
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(footage) {
  const emscripten::class_<Panorama> handle("Panorama");
  expose<startFootage>("startFootage");
  expose<addFrame>("addFrame");
  expose<read>("readFootage");
}

}  // namespace tw::js
