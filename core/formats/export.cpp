#include "formats/export.hpp"

#include "art/painter.hpp"
#include "base/error.hpp"
#include "formats/csv.hpp"
#include "formats/json_level.hpp"
#include "formats/png.hpp"
#include "formats/tiled.hpp"

namespace tw {
namespace {

/// Full size where that stays within 16 million pixels, which phones can still open.
int pictureScale(const Grid& tiles) {
  int scale = kSpriteSize;
  while (scale > 1 && static_cast<double>(tiles.area()) * scale * scale > (16 << 20)) scale /= 2;
  return scale;
}

}  // namespace

std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem) {
  const std::string name = cat(stem, '.', format);
  if (format == "txt") return {{name, toText(level.tiles)}};
  if (format == "png")
    return {{name, encodePng(paintLevel(level.tiles, {level.kind}, pictureScale(level.tiles)), levelJson(level))}};
  if (format == "json") return {{name, levelJson(level)}};
  if (format == "csv") return {{name, datasetCsv(level)}};
  if (format != "tmj" && format != "tmx")
    refuse("unknown format ", quote(format), "; use one of ",
           join(std::vector<std::string>(kFormats.begin(), kFormats.end())));
  const std::string imageName = stem + "-tiles.png";
  const Json map = tiledMap(level, imageName);
  return {{name, format == "tmj" ? dumpJson(map) + '\n' : toTmx(map)}, {imageName, tileSetPng(level)}};
}

}  // namespace tw
