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

/// The least that writing takes for each tile, in the order of kFormats.
constexpr std::array<double, kFormats.size()> kBytesPerTile{2, 4, 7, 12, 19, 19};

}  // namespace

std::string formatNames() { return join(std::vector<std::string>(kFormats.begin(), kFormats.end())); }

std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem) {
  const auto* known = std::find(kFormats.begin(), kFormats.end(), format);
  if (known == kFormats.end())
    refuse({ErrorCode::UnknownFormat}, "unknown format ", quote(format), "; use one of ", formatNames());
  requireMemory(kBytesPerTile[known - kFormats.begin()] * level.tiles.area(), cat("writing this level as ", format));
  const std::string name = cat(stem, '.', format);
  if (format == "txt") return {{name, toText(level.tiles)}};
  if (format == "png")
    return {
        {name, encodePng(paintLevel(level.tiles, {level.kind}, pictureScale(level.tiles)), levelJson(level, false))}};
  if (format == "json") return {{name, levelJson(level, true)}};
  if (format == "csv") return {{name, datasetCsv(level)}};
  const std::string imageName = stem + "-tiles.png";
  const Json map = tiledMap(level, imageName);
  return {{name, format == "tmj" ? dumpJson(map) + '\n' : toTmx(map)}, {imageName, tileSetPng(level)}};
}

}  // namespace tw
