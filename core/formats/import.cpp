#include "formats/import.hpp"

#include <set>

#include "formats/binary.hpp"
#include "formats/draft.hpp"
#include "formats/paths.hpp"
#include "formats/png.hpp"
#include "formats/read_ahead.hpp"
#include "formats/released/import_1.hpp"
#include "formats/strays.hpp"

namespace tw {
namespace {

constexpr int kDeepestZip = 3;
constexpr std::size_t kMostNotices = 30;

bool isZip(const File& file) { return file.bytes.starts_with("PK\3\4") || file.bytes.starts_with("PK\5\6"); }

class Importer {
 public:
  Importer(std::vector<File> given, const ImportOptions& options) : meanings_{options} {
    isOneFile_ = given.size() == 1 && !given[0].bytes.starts_with("PK") && baseName(given[0].name) != ".DS_Store";
    for (File& file : given) unpack(std::move(file), 0);
  }

  Import import() {
    References references(*files_);
    std::vector<std::size_t> pictures;
    for (std::size_t i = 0; i < files_->size(); ++i) {
      const File& file = (*files_)[i];
      if (isPng(file.bytes) && !isOneFile_ && file.bytes.find("XtTilewright") == std::string::npos) {
        pictures.push_back(i);
      } else {
        read(i, references);
      }
    }
    // Beside other levels, a picture is their art or a screenshot.
    const bool takesPictures = drafts_.empty() && !result_.project;
    for (const std::size_t i : pictures) {
      const File& file = (*files_)[i];
      if (!references.uses(file) && (takesPictures || isNamed(file.name))) {
        read(i, references);
      } else {
        clutter_.push_back(&file);
      }
    }
    if (drafts_.empty() && !result_.project && !faults_.empty())
      throw faults_.front().within({},
                                   faults_.size() > 1 ? cat("none of ", faults_.size(), " files is a level; ") : "");
    interpret(references);
    report(references);
    result_.kind = meanings_.options.kind;
    result_.asReleased = [files = files_, isOneFile = isOneFile_](std::optional<Kind> kind) {
      return corpusAsRelease1(*files, isOneFile, kind);
    };
    return std::move(result_);
  }

 private:
  bool isNamed(const std::string& name) const {
    const auto& named = meanings_.options.named;
    return isOneFile_ || std::find(named.begin(), named.end(), name) != named.end();
  }

  /// With its folder, if another file has the same name.
  std::string labelOf(const std::string& path) const {
    const std::string name = baseName(path);
    const std::string folder = baseName(normalPath(folderOf(path)));
    const auto known = timesNamed_.find(name);
    return quote(known != timesNamed_.end() && known->second > 1 && !folder.empty() ? cat(folder, '/', name) : name);
  }

  /// One bad file of several is only skipped.
  template <class Work>
  void tryFile(const std::string& name, Work work) {
    try {
      work();
    } catch (const InputError& error) {
      faults_.push_back(error.within({.code = ErrorCode::BadFile, .file = name}, labelOf(name) + ": "));
      if (isNamed(name)) throw InputError(faults_.back());
    }
  }

  void unpack(File file, int depth) {
    if (files_->size() == kMostFiles) refuse({ErrorCode::TooLarge}, "there are more than ", kMostFiles, " files");
    const std::string name = file.name;
    std::vector<File> inner;
    tryFile(name, [&] {
      if (file.bytes.size() > kLargestFile)
        refuse({ErrorCode::TooLarge}, "it is larger than the limit of ", kLargestFile >> 20, " MB");
      if (!isZip(file) || hasExtension(name, ".docx")) {
        isZipped_.push_back(depth > 0);
        ++timesNamed_[baseName(name)];
        return files_->push_back(std::move(file));
      }
      if (hasExtension(name, ".xlsx .ods")) refuse("it is a spreadsheet; save it as CSV");
      if (depth == kDeepestZip)
        refuse({ErrorCode::TooLarge}, "zips may lie at most ", kDeepestZip, " deep in one another");
      inner = unzip(file.bytes, budget_, &faults_);
    });
    for (File& one : inner) unpack(std::move(one), depth + 1);
  }

  bool isBesideThePoint(const File& file) const {
    return !isOneFile_ && (isClutter(file.name) || (hasExtension(file.name, ".json .xml") && tileSetIn(file.bytes)));
  }

  FileContent contentOf(const File& file, References& references) const {
    return readContent(file, meanings_.options, references, files_->size() > 1 && !isNamed(file.name));
  }

  void read(std::size_t index, References& references) {
    const File& file = (*files_)[index];
    FileContent content;
    if (auto ready = readAhead_.take(index)) {
      content = std::move(*ready);
    } else if (isBesideThePoint(file)) {
      return clutter_.push_back(&file);
    } else {
      references.startAt(file.name, isZipped_[index] ? Fetch() : meanings_.options.fetch);
      tryFile(file.name, [&] { content = contentOf(file, references); });
    }
    if (!content.tags.empty()) tagFiles_[file.name] = std::move(content.tags);
    if (content.project) {
      result_.project = std::move(content.project);
      projectFile_ = &file;
    }
    for (Draft& draft : content.drafts) {
      cells_ += draft.grid || draft.map ? draft.names().cells.area() : draft.imported.level.tiles.area();
      if (cells_ > kMostTotalCells)
        refuse({ErrorCode::TooLarge}, "the levels pass the limit of ", kMostTotalCells, " tiles in all");
      drafts_.push_back(std::move(draft));
    }
  }

  /// Of the legends in the level's folder or above it, and those asked for by name: the one that knows most of its
  /// symbols, and then the nearest.
  const Legend& tagsFor(const ImportedLevel& imported) const {
    static const Legend none;
    const Legend* chosen = &none;
    std::pair<std::ptrdiff_t, std::size_t> best;
    const std::string symbols = tagFiles_.empty() ? "" : symbolsIn(imported.level.tiles);
    for (const auto& file : tagFiles_) {
      const bool isAbove = imported.file.starts_with(folderOf(file.first));
      const std::pair fit(
          std::count_if(symbols.begin(), symbols.end(), [&](char symbol) { return file.second.contains(symbol); }),
          isAbove ? folderOf(file.first).size() : 0);
      if ((!isAbove && !isNamed(file.first)) || fit.first == 0 || fit <= best) continue;
      chosen = &file.second;
      best = fit;
    }
    return *chosen;
  }

  void forEach(std::size_t count, const std::function<void(int)>& work) const {
    if (meanings_.options.inParallel) return meanings_.options.inParallel(static_cast<int>(count), work);
    for (int i = 0; i < static_cast<int>(count); ++i) work(i);
  }

  /// For each draft that is in symbols, what they meant. Those drafts share nothing, so any thread can do each.
  std::vector<std::optional<Meanings>> interpretAllSymbols() {
    std::vector<std::optional<Meanings>> found(drafts_.size());
    forEach(drafts_.size(), [&](int i) {
      Draft& draft = drafts_[i];
      if (draft.grid || draft.map || draft.imported.level.palette) return;
      interpretSymbols(draft, tagsFor(draft.imported), found[i].emplace(Meanings{meanings_.options, meanings_.legend}));
    });
    return found;
  }

  void interpret(References& references) {
    std::map<Palette::Source, std::vector<Draft*>> bySource;
    auto ofSymbols = interpretAllSymbols();
    for (std::size_t i = 0; i < drafts_.size(); ++i) {
      Draft& draft = drafts_[i];
      Level& level = draft.imported.level;
      if (auto& own = ofSymbols[i]) {
        meanings_.matched.merge(own->matched);
        for (TileMeaning& tile : own->tiles) meanings_.list(std::move(tile));
      } else if (draft.imported.format == "dataset CSV" && meanings_.legend.empty()) {
        interpretNames({&draft}, {}, meanings_);  // its numbers mean what its kind of level says, whatever others do
      } else if (draft.grid || draft.map) {
        bySource[draft.names().source].push_back(&draft);
      } else {
        level.kind = meanings_.options.kind.value_or(level.kind);
      }
    }
    for (const auto& [source, drafts] : bySource) {
      const bool isTiled = source == Palette::Source::Tiled;
      interpretNames(drafts, isTiled ? std::move(references.assets) : std::vector<Palette::Asset>(), meanings_);
    }
    for (Draft& draft : drafts_) result_.levels.push_back(std::move(draft.imported));
    result_.legend = std::move(meanings_.tiles);
    if (result_.project && !result_.levels.empty()) {
      result_.project.reset();
      clutter_.push_back(projectFile_);
    }
  }

  std::string symbolsWithNoRules() const {
    std::vector<std::string> ofLevel(result_.levels.size());
    forEach(ofLevel.size(), [&](int i) {
      const Level& level = result_.levels[i].level;
      if (!level.palette || level.kind != Kind::Any) ofLevel[i] = symbolsIn(level.tiles);
      std::erase_if(ofLevel[i], [&](char tile) { return nameOfTile(tile, level.kind).size() > 1; });
    });
    std::set<char> all;
    for (const std::string& symbols : ofLevel) all.insert(symbols.begin(), symbols.end());
    return {all.begin(), all.end()};
  }

  void report(const References& references) {
    std::vector<std::string>& notices = result_.notices = std::move(meanings_.notices);
    for (const auto& [name, role] : meanings_.legend) {
      if (!meanings_.matched.contains(name) && name != kOtherTiles)
        notices.push_back(cat("the legend names ", quote(name), ", but no tile has that name"));
    }
    std::set<std::string> said;
    const std::string unknown = symbolsWithNoRules();
    for (const auto& [file, format, level] : result_.levels) {
      for (const std::string& notice : level.notices) {
        if (said.insert(notice).second) notices.push_back(cat(labelOf(file), ": ", notice));
      }
    }
    if (!unknown.empty())
      notices.insert(notices.begin(), "these symbols have no rules here, and are drawn as they are: " + unknown);
    for (const InputError& fault : faults_) notices.push_back(cat("skipped ", fault.what()));
    for (const File* file : clutter_) {
      if (!references.uses(*file)) notices.push_back(cat("skipped ", labelOf(file->name), ", which is not a level"));
    }
    if (notices.size() > kMostNotices) {
      notices[kMostNotices - 1] = cat("and ", notices.size() - kMostNotices + 1, " more such notes");
      notices.resize(kMostNotices);
    }
  }

  Meanings meanings_;
  bool isOneFile_ = false;
  std::size_t budget_ = kLargestTotal;
  /// Unzipped. The result keeps them, to read them again as release 1 did.
  std::shared_ptr<std::vector<File>> files_ = std::make_shared<std::vector<File>>();
  std::vector<bool> isZipped_;
  std::map<std::string, int> timesNamed_;
  ReadAhead readAhead_{*files_, meanings_.options, [this](const File& file, References& references) {
                         return isBesideThePoint(file) ? std::nullopt : std::optional(contentOf(file, references));
                       }};
  std::vector<Draft> drafts_;
  double cells_ = 0;
  std::map<std::string, Legend> tagFiles_;
  std::vector<InputError> faults_;
  std::vector<const File*> clutter_;
  const File* projectFile_ = nullptr;
  Import result_;
};

}  // namespace

Corpus Import::asCorpus() const {
  if (levels.empty()) refuse("there are no levels to learn from");
  Corpus corpus;
  for (const ImportedLevel& imported : levels) corpus.add(imported.level);
  auto released = asReleased ? asReleased(kind) : std::nullopt;
  if (released && (corpus.palette || released->kind != corpus.kind || released->levels != corpus.levels))
    corpus.asReleased = std::make_shared<const Corpus>(std::move(*released));
  return corpus;
}

void Import::keepAsReleased(Library& library) const {
  if (const auto released = levels.empty() ? nullptr : asCorpus().asReleased) library.addCorpus(*released);
}

std::optional<Corpus> Import::releasedCorpusNamed(const std::string& name) const {
  for (const auto chosen :
       std::array<std::optional<Kind>, 5>{std::nullopt, Kind::Dungeon, Kind::Cave, Kind::Platformer, Kind::Any}) {
    auto corpus = asReleased ? asReleased(chosen) : std::nullopt;
    if (!corpus || Library().addCorpus(*corpus) == name) return corpus;
  }
  return std::nullopt;
}

Import importFiles(std::vector<File> files, std::optional<Kind> kind) {
  return importFilesWith(std::move(files), {kind});
}

Import importFilesWith(std::vector<File> files, const ImportOptions& options) {
  const std::array<std::string_view, 4> readings{"", "mario-ai", "plain", "pixels"};
  if (std::find(readings.begin(), readings.end(), options.readAs) == readings.end())
    refuse({ErrorCode::BadValue, "readAs"}, "files can be read as mario-ai, plain or pixels, not ",
           quote(options.readAs));
  return Importer(std::move(files), options).import();
}

}  // namespace tw
