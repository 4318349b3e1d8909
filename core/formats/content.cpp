// Tells a file's format from its content, and reads it into drafts.
#include "formats/cells.hpp"
#include "formats/csv.hpp"
#include "formats/draft.hpp"
#include "formats/json_level.hpp"
#include "formats/paths.hpp"
#include "formats/pixels.hpp"
#include "formats/png.hpp"
#include "formats/sheet.hpp"
#include "formats/strays.hpp"
#include "formats/text_level.hpp"
#include "formats/tiled/tmx.hpp"

namespace tw {
namespace {

constexpr std::string_view kNoLevel = "it does not look like a level";

/// A paint program may keep the note of a picture that has been drawn on since.
bool wasRepainted(const Level& level, const File& file) {
  if (!level.palette || level.palette->source != Palette::Source::Colours) return false;
  const Image picture = decodePng(file.bytes);
  if (picture.width != level.tiles.width || picture.height != level.tiles.height) return false;
  for (int i = 0; i < picture.area(); ++i) {
    if (nameOfColour(picture.cells[i]) != level.palette->entries[level.entries.cells[i]].name) return true;
  }
  return false;
}

/// Empty unless each cell is one symbol. Blanks are then spaces, as in text, unless they are a floor plan's rock.
std::string asText(const NamedGrid& sheet) {
  const auto isSymbol = [](const std::string& name) { return name.size() == 1 || name == kBlankName; };
  const auto has = [&](std::string_view name) {
    return std::find(sheet.names.begin(), sheet.names.end(), name) != sheet.names.end();
  };
  const bool hasOurSolids = has("#") || has("X");
  if (sheet.source != Palette::Source::Words || !std::all_of(sheet.names.begin(), sheet.names.end(), isSymbol) ||
      (has(kBlankName) && !hasOurSolids))
    return "";
  return toText(
      mapped<char>(sheet.cells, [&](int name) { return sheet.names[name].size() == 1 ? sheet.names[name][0] : ' '; }));
}

struct ContentReader {
  const File& file;
  const ImportOptions& options;
  References& references;
  bool mustLookLikeLevel;
  FileContent content = {};

  void read() {
    if (isPng(file.bytes)) return readPicture();
    if (isModelFile(file)) {
      readModel(file.bytes);
      content.project = Project{.model = file.bytes};
      return;
    }
    const std::string text = decodeText(file.bytes);
    const std::string_view start = trim(text);
    if (start.empty()) return readText(contentLines(text));  // whatever its extension, so that the error says so
    if (start.starts_with("<?xml") || start.starts_with("<map") || start.starts_with("<tileset") ||
        hasExtension(file.name, ".tmx")) {
      if (start.find("<map") == std::string_view::npos && tileSetIn(file.bytes)) refuseTileSet();
      return readMap(fromTmx(std::string(start)));
    }
    if (hasExtension(file.name, ".json .tmj") || looksLikeJson(start)) return readJson(text);
    const auto lines = contentLines(text);
    if (isDatasetCsv(lines)) return add("dataset CSV", namedNumbers(datasetNumbers(lines)));
    if (isSheet(lines, hasExtension(file.name, ".csv .tsv"))) return readTable(text);
    readText(lines);
  }

  [[noreturn]] static void refuseTileSet() { refuse("it is a tile set; give it together with a map that uses it"); }

  Draft& add(const char* format, Level level) {
    return content.drafts.emplace_back(Draft{{file.name, format, std::move(level)}});
  }

  void add(const char* format, NamedGrid grid, std::vector<std::string> notices = {}) {
    add(format, Level{.notices = std::move(notices)}).grid = std::move(grid);
  }

  void readPicture() {
    const auto note = noteInPng(file.bytes);
    if (note) {
      Level level = readLevelJson(parseJson(*note, "the level in it"));
      if (!wasRepainted(level, file)) return static_cast<void>(add("PNG", std::move(level)));
    }
    const Image picture = decodePng(file.bytes);
    const PictureKind kind = note || options.readAs == "pixels" ? PictureKind::Pixels : kindOfPicture(picture);
    std::vector<std::string> notices;
    if (kind == PictureKind::Unsure && picture.area() <= kSmallPicture) {
      notices.emplace_back("each pixel was taken for a tile, though it may be a screenshot, which is read as footage");
    } else if (kind != PictureKind::Pixels) {
      refuse("this picture holds no Tilewright level, and ", kind == PictureKind::Unsure ? "may show" : "seems to show",
             " a game; read it as footage instead, or add --read-as pixels if each pixel is a tile");
    }
    NamedGrid grid = readPixels(picture, !note && options.readAs != "pixels", notices);
    add("pixel picture", std::move(grid), std::move(notices));
  }

  void readMap(Json json) {
    TiledMap map = readTiledMap(std::move(json), references);
    if (auto plain = trustingShape("the map", [&] { return asPlainLevel(map); }))
      return static_cast<void>(add("Tiled map", std::move(*plain)));
    map.notices.insert(map.notices.end(), references.notices.begin(), references.notices.end());
    Draft& draft = add("Tiled map", Level{.link = propertyOf(map.frame, "tilewright:link"), .notices = map.notices});
    draft.map = std::move(map);
  }

  void readJson(const std::string& text) {
    Json json = parseJson(text, "it");
    if (json.is_array()) {
      for (const GridOf<int>& screen : readScreens(json)) add("JSON screens", namedNumbers(screen));
    } else if (json.contains("layers")) {
      readMap(std::move(json));
    } else if (json.contains("tilewidth")) {
      refuseTileSet();
    } else if (json.contains("tiles") && json["tiles"].is_object()) {
      content.tags = readLegend(json);
    } else if (!json.contains("format")) {
      refuse("it is JSON, but not a level, a Tiled map, a list of screens, a legend or a project");
    } else if (json["format"] == "tilewright-project") {
      content.project = readProject(text);
    } else {
      add("Tilewright JSON", readLevelJson(json));
    }
  }

  void readTable(const std::string& text) {
    std::vector<std::string> notices;
    NamedGrid sheet = readSheet(text, notices);
    const auto blank =
        static_cast<int>(std::find(sheet.names.begin(), sheet.names.end(), kBlankName) - sheet.names.begin());
    if (mustLookLikeLevel && !looksLikeLevel(sheet.cells, blank)) refuse(kNoLevel);
    const std::string rows = asText(sheet);
    if (rows.empty()) return add("matrix CSV", std::move(sheet), std::move(notices));
    TextMap map = readSymbolRows(rows);
    map.level.notices.insert(map.level.notices.begin(), notices.begin(), notices.end());
    add("matrix CSV", std::move(map.level)).standIns = std::move(map.standIns);
  }

  void readText(const std::vector<Line>& lines) {
    TextMap map = readTextMap(lines);
    const auto space = map.standIns.find("space");
    const auto isOfOtherLength = [&](const Line& line) { return line.text.size() != lines.back().text.size(); };
    const bool mayBeProse = space != map.standIns.end() && std::any_of(lines.begin(), lines.end(), isOfOtherLength);
    const Entries symbols = mapped<std::uint16_t>(map.level.tiles, [](char tile) { return tile & 127; });
    if ((mustLookLikeLevel || mayBeProse) && !looksLikeLevel(symbols, space != map.standIns.end() ? space->second : -1))
      refuse(kNoLevel, mayBeProse ? ": its rows differ in length, and read like words" : "");
    add("text", std::move(map.level)).standIns = std::move(map.standIns);
  }
};

}  // namespace

FileContent readContent(const File& file, const ImportOptions& options, References& references,
                        bool mustLookLikeLevel) {
  ContentReader reader{file, options, references, mustLookLikeLevel};
  reader.read();
  return std::move(reader.content);
}

}  // namespace tw
