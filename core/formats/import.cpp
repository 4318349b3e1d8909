#include "formats/import.hpp"

#include <set>

#include "base/error.hpp"
#include "formats/binary.hpp"
#include "formats/csv.hpp"
#include "formats/json_level.hpp"
#include "formats/png.hpp"
#include "formats/text_level.hpp"
#include "formats/tiled.hpp"

namespace tw {
namespace {

constexpr int kDeepestZip = 3;
constexpr std::size_t kMostNotices = 30;

std::string baseName(const File& file) { return file.name.substr(file.name.find_last_of("/\\") + 1); }

bool hasExtension(const File& file, std::string_view anyOf) {
  const auto extensions = words(anyOf);
  return std::any_of(extensions.begin(), extensions.end(),
                     [name = lowercase(file.name)](std::string_view end) { return name.ends_with(end); });
}

/// What folders and zips hold besides levels.
bool isClutter(const File& file) {
  const std::string name = lowercase(baseName(file));
  for (const char* start : {".", "~$", "readme", "read me", "license", "licence", "copying", "credits", "changelog",
                            "notes", "thumbs.db", "desktop.ini"}) {
    if (name.starts_with(start)) return true;
  }
  return file.name.find("__MACOSX/") != std::string::npos || file.name.find("/.git/") != std::string::npos ||
         (isPng(file.bytes) && !noteInPng(file.bytes)) ||
         hasExtension(file,
                      "~ .md .pdf .html .doc .docx .rtf .jpg .jpeg .gif .tsx .tsj .py .js .sh .bak .log .tiled-project "
                      ".tiled-session");
}

/// Runs `read`, and puts the file's name in front of any error.
template <class Read>
void inFile(const File& file, Read read) {
  try {
    read();
  } catch (const InputError& error) {
    throw error.within({.code = ErrorCode::BadFile, .file = file.name}, quote(baseName(file)) + ": ");
  }
}

void unpack(File file, int depth, std::size_t& budget, std::vector<File>& out) {
  inFile(file, [&] {
    if (file.bytes.size() > kLargestFile)
      refuse({ErrorCode::TooLarge}, "it is larger than the limit of ", kLargestFile >> 20, " MB");
    if (out.size() == kMostFiles) refuse({ErrorCode::TooLarge}, "there are more than ", kMostFiles, " files");
    if (!file.bytes.starts_with("PK\3\4") && !file.bytes.starts_with("PK\5\6")) return out.push_back(std::move(file));
    if (hasExtension(file, ".xlsx .ods")) refuse("it is a spreadsheet; save it as CSV");
    if (hasExtension(file, ".docx")) return out.push_back(std::move(file));
    if (depth == kDeepestZip)
      refuse({ErrorCode::TooLarge}, "zips may lie at most ", kDeepestZip, " deep in one another");
    for (File& inner : unzip(file.bytes, budget)) unpack(std::move(inner), depth + 1, budget, out);
  });
}

class Reader {
 public:
  Import result;
  Legend legend;

  void read(const File& file) {
    file_ = &file;
    if (isPng(file.bytes)) {
      const auto note = noteInPng(file.bytes);
      if (!note) refuse("this picture holds no Tilewright level; read it as footage instead");
      return add("PNG", readLevelJson(parseJson(*note, "the level in it")));
    }
    if (hasExtension(file, ".safetensors") ||
        (file.bytes.size() > 10 && file.bytes.substr(4, 6) == std::string_view("\0\0\0\0{\"", 6))) {
      readModel(file.bytes);
      result.project = Project{.model = file.bytes};
      return;
    }
    const std::string text = decodeText(file.bytes);
    const std::string_view start = trim(text);
    if (start.starts_with("<?xml") || start.starts_with("<map") || hasExtension(file, ".tmx"))
      return add("Tiled map", readTiledMap(fromTmx(std::string(start))));
    if (hasExtension(file, ".json .tmj") || looksLikeJson(start)) return readJson(text);
    const auto lines = contentLines(text);
    if (isDatasetCsv(lines)) return add("dataset CSV", readDatasetCsv(lines));
    if (isMatrixCsv(lines, hasExtension(file, ".csv .tsv"))) return add("matrix CSV", readMatrixCsv(lines));
    add("text", readTextLevel(lines));
  }

 private:
  /// A level's first tile may well be a bracket, so look further.
  static bool looksLikeJson(std::string_view text) {
    if (text.starts_with('{')) return trim(text.substr(1)).starts_with('"');
    const auto first = text.find_first_not_of("[ \t\n");
    return text.starts_with('[') && first > 1 && first != std::string_view::npos && text[first] >= '0' &&
           text[first] <= '9';
  }

  void readJson(const std::string& text) {
    const Json json = parseJson(text, "it");
    if (json.is_array()) {
      for (Level& level : readScreens(json)) add("JSON screens", std::move(level));
    } else if (json.contains("layers")) {
      add("Tiled map", readTiledMap(json));
    } else if (json.contains("tiles") && json["tiles"].is_object()) {
      legend.merge(readLegend(json));
    } else if (!json.contains("format")) {
      refuse("it is JSON, but not a level, a Tiled map, a list of screens, a legend or a project");
    } else if (json["format"] == "tilewright-project") {
      result.project = readProject(text);
    } else {
      add("Tilewright JSON", readLevelJson(json));
    }
  }

  void add(const char* format, Level level) {
    if ((cells_ += level.tiles.area()) > kMostTotalCells)
      refuse({ErrorCode::TooLarge}, "the levels pass the limit of ", kMostTotalCells, " tiles in all");
    result.levels.push_back({file_->name, format, std::move(level)});
  }

  const File* file_ = nullptr;
  int cells_ = 0;
};

void interpret(ImportedLevel& imported, const Legend& legend, std::optional<Kind> kind) {
  Level& level = imported.level;
  if (imported.format == "text" && kind.value_or(Kind::Platformer) == Kind::Platformer && legend.empty() &&
      isMarioAiDialect(level.tiles)) {
    translateMarioAi(level.tiles);
    imported.format = "Mario AI Framework text";
    level.kind = Kind::Platformer;
  } else if (imported.format == "text" && !legend.empty()) {
    applyLegend(level, legend, kind);
  }
  level.kind = kind.value_or(level.kind);
}

}  // namespace

Corpus Import::asCorpus() const {
  if (levels.empty()) refuse("there are no levels to learn from");
  Corpus corpus;
  for (const ImportedLevel& imported : levels) corpus.add(imported.level.tiles, imported.level.kind);
  return corpus;
}

Import importFiles(std::vector<File> files, std::optional<Kind> kind) {
  std::vector<File> unpacked;
  std::size_t budget = kLargestTotal;
  const bool isOneFile = files.size() == 1 && !files[0].bytes.starts_with("PK") && baseName(files[0]) != ".DS_Store";
  for (File& file : files) unpack(std::move(file), 0, budget, unpacked);
  Reader reader;
  Import& result = reader.result;
  for (const File& file : unpacked) {
    if (!isOneFile && isClutter(file)) {
      result.notices.push_back(cat("skipped ", quote(baseName(file)), ", which is not a level"));
    } else {
      inFile(file, [&] { reader.read(file); });
    }
  }
  std::set<std::string> said;
  std::set<char> unknown;
  for (ImportedLevel& imported : result.levels) {
    interpret(imported, reader.legend, kind);
    for (const char tile : Corpus{Kind::Any, {imported.level.tiles}}.alphabet()) {
      if (nameOfTile(tile, imported.level.kind).size() == 1) unknown.insert(tile);
    }
    for (const std::string& notice : imported.level.notices) {
      if (said.insert(notice).second) result.notices.push_back(cat(quote(baseName({imported.file})), ": ", notice));
    }
  }
  if (!unknown.empty())
    result.notices.insert(result.notices.begin(), "these symbols have no rules here, and are drawn as they are: " +
                                                      std::string(unknown.begin(), unknown.end()));
  if (result.notices.size() > kMostNotices) {
    result.notices[kMostNotices - 1] = cat("and ", result.notices.size() - kMostNotices + 1, " more such notes");
    result.notices.resize(kMostNotices);
  }
  return std::move(result);
}

}  // namespace tw
