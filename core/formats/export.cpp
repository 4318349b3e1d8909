#include "formats/export.hpp"

#include "formats/csv.hpp"
#include "formats/json_level.hpp"
#include "formats/own_art.hpp"
#include "formats/png.hpp"
#include "formats/sheet.hpp"
#include "formats/tiled/tmx.hpp"
#include "formats/tiled/write.hpp"

namespace tw {
namespace {

constexpr int kLargestScale = 512;

/// Full size where that stays within 16 million pixels, which phones can still open.
int pictureScale(const Grid& tiles, int fullSize, int wanted) {
  if (wanted < 0 || wanted > kLargestScale)
    refuse({ErrorCode::BadValue, "scale"}, "scale must be a whole number from 1 to ", kLargestScale, ", not ", wanted);
  if (1.0 * tiles.area() * wanted * wanted > kMostPixels)
    refuse({ErrorCode::TooLarge, "scale"}, "at a scale of ", wanted, " the picture passes the limit of ", kMostPixels,
           " pixels");
  int scale = std::min(fullSize, kLargestScale);
  while (scale > 1 && static_cast<double>(tiles.area()) * scale * scale > (16 << 20)) scale /= 2;
  return wanted > 0 ? wanted : scale;
}

Image pictureOf(const Level& level, int wantedScale) {
  OwnPainter own(level.palette ? artOf(*level.palette) : OwnArt());
  const int scale = pictureScale(level.tiles, own.hasPictures() ? own.cellWidth() : kSpriteSize, wantedScale);
  Viewport view{.scale = static_cast<double>(scale)};
  if (level.ends.finish) view.goal = level.ends.finish->x;
  Image picture(level.tiles.width * scale, level.tiles.height * scale);
  if (own.hasPictures()) {
    own.paint(level, {level.kind}, view, picture);
  } else {
    Painter().paint(level.tiles, {level.kind}, view, picture);
  }
  return picture;
}

/// Once the stand-ins run out, entries share them. Symbols alone would then silently make different tiles one.
void requireDistinctSymbols(const Level& level, std::string_view format) {
  if (!level.palette) return;
  const auto& entries = level.palette->entries;
  const auto roleless =
      std::count_if(entries.begin(), entries.end(), [](const auto& entry) { return entry.role.empty(); });
  if (roleless > '~' - ' ')
    refuse({ErrorCode::TooLarge}, "it has ", roleless, " different tiles, and ", format, " has ", '~' - ' ',
           " symbols; use json, matrix, png or a Tiled format, or give the tiles roles with a legend");
}

/// The least that writing takes for each tile, in the order of kFormats, and then as a matrix.
constexpr std::array<double, kFormats.size() + 1> kBytesPerTile{2, 4, 7, 12, 19, 19, 4};

}  // namespace

std::string extensionNames() { return join(std::vector<std::string>(kFormats.begin(), kFormats.end())); }

std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem) {
  return exportLevel(level, format, stem, {});
}

std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem,
                              const ExportOptions& options) {
  const auto* known = std::find(kFormats.begin(), kFormats.end(), format);
  if (known == kFormats.end() && format != kMatrixFormat)
    refuse({ErrorCode::UnknownFormat}, "unknown format ", quote(format), "; use one of ", extensionNames(), ", ",
           kMatrixFormat);
  requireMemory(kBytesPerTile[known - kFormats.begin()] * level.tiles.area(), cat("writing this level as ", format));
  const std::string name = cat(stem, '.', format);
  if (format == "txt" || format == "csv") requireDistinctSymbols(level, format);
  if (format == "txt") return {{name, toText(level.tiles)}};
  if (format == "png") return {{name, encodePng(pictureOf(level, options.scale), levelJson(level, false))}};
  if (format == "json") return {{name, levelJson(level, true)}};
  if (format == "csv") return {{name, datasetCsv(level)}};
  if (format == kMatrixFormat) return {{stem + ".csv", matrixCsv(level)}};
  const bool isFromTiled = level.palette && level.palette->source == Palette::Source::Tiled;
  TiledFiles tiled = isFromTiled ? ownMap(level, options) : plainMap(level, stem + "-tiles.png");
  tiled.beside.insert(tiled.beside.begin(), {name, format == "tmj" ? dumpJson(tiled.map) + '\n' : toTmx(tiled.map)});
  return std::move(tiled.beside);
}

}  // namespace tw
