#include "formats/released/import_1.hpp"

#include "formats/csv.hpp"
#include "formats/json_level.hpp"
#include "formats/paths.hpp"
#include "formats/png.hpp"
#include "formats/strays.hpp"
#include "formats/tags.hpp"
#include "formats/text_level.hpp"
#include "formats/tiled/tmx.hpp"

namespace tw {
namespace {

bool wasClutter(const File& file) {
  const bool hasPlainNote = file.bytes.find(std::string_view("iTXtTilewright\0\0\0\0\0", 19)) != std::string::npos;
  return isClutter(file.name) || (isPng(file.bytes) && !hasPlainNote);
}

struct FirstReader {
  std::vector<Level> levels;
  std::vector<Level> texts;
  Legend legend;

  void read(const File& file) {
    if (isPng(file.bytes)) return levels.push_back(readLevelJson(parseJson(noteInPng(file.bytes).value_or(""), "it")));
    if (isModelFile(file)) return;
    const std::string text = decodeText(file.bytes);
    const std::string_view start = trim(text);
    if (start.starts_with("<?xml") || start.starts_with("<map") || hasExtension(file.name, ".tmx"))
      return levels.push_back(readTiledMapAsRelease1(fromTmx(std::string(start))));
    if (hasExtension(file.name, ".json .tmj") || looksLikeJson(start)) return readJson(parseJson(text, "it"));
    const auto lines = contentLines(text);
    if (isDatasetCsv(lines)) return levels.push_back(readDatasetCsv(lines));
    if (isMatrixCsv(lines, hasExtension(file.name, ".csv .tsv"))) return levels.push_back(readMatrixCsv(lines));
    texts.push_back(readTextLevel(lines));
  }

  void readJson(const Json& json) {
    if (json.is_array()) {
      for (const GridOf<int>& screen : readScreens(json)) levels.push_back(levelOfNumbers(screen));
    } else if (json.contains("layers")) {
      levels.push_back(readTiledMapAsRelease1(json));
    } else if (json.contains("tiles") && json["tiles"].is_object()) {
      legend.merge(readLegend(json));
    } else if (textIn(json, "format") != "tilewright-project") {
      levels.push_back(readLevelJson(json));
    }
  }
};

}  // namespace

std::optional<Corpus> corpusAsRelease1(const std::vector<File>& files, bool isOneFile, std::optional<Kind> kind) {
  FirstReader reader;
  try {
    for (const File& file : files) {
      if (isOneFile || !wasClutter(file)) trustingShape("it", [&] { reader.read(file); });
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  for (Level& level : reader.texts) {
    if (kind.value_or(Kind::Platformer) == Kind::Platformer && reader.legend.empty() && isMarioAiDialect(level.tiles)) {
      translateMarioAi(level.tiles);
      level.kind = Kind::Platformer;
    } else if (!reader.legend.empty()) {
      applyLegend(level, reader.legend, kind);
    }
    reader.levels.push_back(std::move(level));
  }
  Corpus corpus;
  double cells = 0;
  for (Level& level : reader.levels) {
    cells += level.tiles.area();
    corpus.add(std::move(level.tiles), kind.value_or(level.kind));
  }
  return cells == 0 || cells > kMostCorpusCells ? std::nullopt : std::optional(std::move(corpus));
}

}  // namespace tw
