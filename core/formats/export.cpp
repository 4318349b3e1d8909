#include "formats/export.hpp"

#include "art/painter.hpp"
#include "base/error.hpp"
#include "formats/png.hpp"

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
  if (format == "png") return {{name, encodePng(paintLevel(level.tiles, {level.kind}, pictureScale(level.tiles)))}};
  refuse("unknown format ", quote(format), "; use txt or png");
}

}  // namespace tw
