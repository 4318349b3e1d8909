#include "footage/footage.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "commands.hpp"
#include "formats/png.hpp"

namespace tw::cli {
namespace {

constexpr int kTilesPerRow = 16;

Image readPicture(const std::string& path) {
  const File file = readFiles({path}).front();
  try {
    return decodePng(file.bytes);
  } catch (const InputError& error) {
    throw error.within({.code = ErrorCode::BadFile, .file = path}, quote(path) + ": ");
  }
}

Image pictureOfTiles(const FootageReading& reading) {
  const int count = static_cast<int>(reading.tiles.size());
  Image sheet(kTilesPerRow * kSpriteSize, (count + kTilesPerRow - 1) / kTilesPerRow * kSpriteSize);
  for (int i = 0; i < count; ++i)
    sheet.paste(reading.tiles[i].picture, Point{i % kTilesPerRow, i / kTilesPerRow} * kSpriteSize);
  return sheet;
}

}  // namespace

void footageCommand(const Options& options) {
  const FootageOptions& own = options.footage;
  requireWritable(options.output);
  if (namesForeignFormat(own.tiles))
    refuse({ErrorCode::UnknownFormat}, "--tiles writes png, so it cannot be ", quote(own.tiles));
  std::optional<SpriteSheet> sheet;
  if (!own.sheet.empty())
    sheet =
        own.sheet == "tilewright" ? ownSpriteSheet() : SpriteSheet{readPicture(own.sheet), own.tileSize, own.symbols};
  Panorama panorama;
  for (const std::string& path : listFiles(options.files)) {
    if (lowercase(path).ends_with(".png") ||
        std::find(options.files.begin(), options.files.end(), path) != options.files.end()) {
      panorama.add(readPicture(path));
    } else {
      printNotices({cat("skipped ", quote(path), ", which is not a PNG frame")});
    }
  }
  const FootageReading reading = readFootage(panorama, own.framesPerSecond, sheet);
  const Level level{Kind::Platformer, reading.level(sheet ? "" : own.symbols)};
  printNotices({cat("tiles are ", formatNumber(reading.tileSize, 2), " pixels, and ", reading.tiles.size(), " recur")});
  if (!sheet && own.symbols.empty())
    printNotices({"sky and ground are guessed; see the tiles with --tiles FILE, and name them with --symbols"});
  if (!own.tiles.empty()) writeFile(own.tiles, encodePng(pictureOfTiles(reading)));
  for (const auto& section : reading.sections) {
    printNotices({cat("columns ", section.x, " to ", section.x + section.width - 1, ": ",
                      formatNumber(section.seconds, 1), " s", section.isBusy ? ", busy" : "")});
    if (section.isBusy && !own.sections.empty())
      writeLevel({level.kind, level.tiles.window({section.x, 0, section.width, level.tiles.height})},
                 Output{"", own.sections}.numbered(section.x));
  }
  writeLevel(level, options.output);
}

}  // namespace tw::cli
