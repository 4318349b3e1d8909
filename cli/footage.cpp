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

std::optional<SpriteSheet> sheetIn(const FootageOptions& own) {
  if (!own.sheet.empty() && own.sheet != "tilewright")
    return SpriteSheet{readPicture(own.sheet), own.tileSize, own.symbols, own.margin, own.spacing};
  if (own.margin || own.spacing)
    refuse("--margin and --spacing describe a sheet of your own; give it with --sheet FILE");
  return own.sheet.empty() ? std::nullopt : std::optional(ownSpriteSheet());
}

/// The core's messages serve the page too, so they name no flags.
FootageReading readNamingFlags(const Panorama& panorama, const std::optional<SpriteSheet>& sheet,
                               const FootageOptions& own) {
  try {
    return readFootage(panorama, own.framesPerSecond, sheet, own.grid);
  } catch (const InputError& error) {
    if (error.fault.param.empty()) throw;
    throw InputError(
        error.fault,
        cat(error.what(), error.fault.param == "grid" ? " (--grid)" : " (--margin, --spacing and --tile-size)"));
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
  const std::optional<SpriteSheet> sheet = sheetIn(own);
  Panorama panorama;
  for (const std::string& path : listFiles(options.files)) {
    if (lowercase(path).ends_with(".png") ||
        std::find(options.files.begin(), options.files.end(), path) != options.files.end()) {
      panorama.add(readPicture(path));
    } else {
      printNotices({cat("skipped ", quote(path), ", which is not a PNG frame")});
    }
  }
  const FootageReading reading = readNamingFlags(panorama, sheet, own);
  const Level level{Kind::Platformer, reading.level(sheet ? "" : own.symbols)};
  printNotices({cat("tiles are ", formatNumber(reading.tileSize, 2), " pixels, and ", reading.tiles.size(), " recur",
                    own.grid ? "" : "; --grid corrects the size")});
  if (const auto& layout = reading.guessedLayout) {
    printNotices({cat("the sheet is taken to have margin ", layout->margin, " and spacing ", layout->spacing,
                      "; --margin and --spacing correct that")});
  }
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
