#include "recipe/corpus.hpp"

#include "base/error.hpp"
#include "base/palette.hpp"
#include "recipe/builtin_files.hpp"
#include "recipe/own_corpus.hpp"
#include "recipe/runs.hpp"

namespace tw {
namespace {

constexpr int kFirstSymbol = '!';
constexpr int kLetters = 26;

// In a run, a symbol is two letters: a capital, then a small one.
std::string lettersOfSymbol(char tile) {
  const int code = tile - kFirstSymbol;
  return cat(static_cast<char>('A' + code / kLetters), static_cast<char>('a' + code % kLetters));
}

int symbolOfLetters(std::string_view letters) {
  const int symbol = kFirstSymbol + (letters.front() - 'A') * kLetters + letters.back() - 'a';
  return letters.size() == 2 && symbol <= '~' ? symbol : -1;
}

}  // namespace

void Corpus::add(Grid level, Kind levelKind) {
  kind = levels.empty() || kind == levelKind       ? levelKind
         : isTopDown(kind) && isTopDown(levelKind) ? Kind::Dungeon
                                                   : Kind::Any;
  levels.push_back(std::move(level));
  palette = nullptr;
}

void Corpus::add(const Level& level) {
  const auto shared = levels.empty() ? level.palette : palette;
  add(level.tiles, level.kind);
  if (!shared || !level.palette || (shared != level.palette && *shared != *level.palette)) return;
  palette = shared;
  entries.push_back(entriesShown(level));
}

void Corpus::crop(std::size_t index, Rect area) {
  levels[index] = levels[index].window(area);
  if (palette) entries[index] = entries[index].window(area);
}

int Corpus::tallest() const {
  int height = 0;
  for (const Grid& level : levels) height = std::max(height, level.height);
  return height;
}

std::string Corpus::alphabet() const {
  Grid seen;
  for (const Grid& level : levels) {
    for (const char symbol : symbolsIn(level)) seen.cells.push_back(symbol);
  }
  return symbolsIn(seen);
}

std::vector<Grid> Corpus::aligned() const {
  std::vector<Grid> padded;
  for (const CodeGrid& level : alignedCodes()) padded.push_back(symbolsOf(level, palette.get()));
  return padded;
}

std::vector<CodeGrid> Corpus::codes() const {
  std::vector<CodeGrid> all(levels.size());
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = palette ? codesOf(entries[i]) : codesOf(levels[i]);
  return all;
}

std::vector<CodeGrid> Corpus::alignedCodes() const {
  std::vector<CodeGrid> padded = codes();
  const auto hasThickGround = [](const CodeGrid& level) {
    return level.height > 2 &&
           std::equal(level.row(level.height - 2), level.row(level.height - 1), level.row(level.height - 1));
  };
  const auto differ = [](const Grid& a, const Grid& b) { return a.height != b.height; };
  const bool mixesHeights =
      kind == Kind::Platformer && std::adjacent_find(levels.begin(), levels.end(), differ) != levels.end();
  int height = 0;
  double columns = 0;
  for (CodeGrid& level : padded) {
    // Some formats draw the ground two rows deep. It is the surfaces that should line up.
    if (mixesHeights && hasThickGround(level)) level = level.window({0, 0, level.width, level.height - 1});
    height = std::max(height, level.height);
    columns += level.width;
  }
  if (columns * height > kMostCorpusCells)
    refuse({ErrorCode::TooLarge, "corpus"}, "aligned to the tallest, the example levels pass the limit of ",
           kMostCorpusCells, " tiles");
  const char symbol = kind == Kind::Platformer ? kSky : kWall;
  const int empty = palette ? std::max(palette->usualEntry(symbol), 0) + kFirstOwnCode : symbol;
  for (CodeGrid& level : padded)
    level = level.window({0, level.height - height, level.width, height}, kind == Kind::Any ? level(0, 0) : empty);
  return padded;
}

std::string encodeCorpus(const Corpus& corpus) {
  if (corpus.palette) return encodeOwnCorpus(corpus);
  std::string text(nameOf(corpus.kind));
  for (const Grid& level : corpus.levels) text += '_' + encodeRuns(level, lettersOfSymbol);
  return text;
}

Corpus decodeCorpus(std::string_view text) {
  if (text.starts_with(kOwnTilesPrefix)) return decodeOwnCorpus(text);
  const auto parts = split(text, '_');
  if (parts.size() < 2) refuse("corpus must be example levels as the page or --corpus writes them, not ", quote(text));
  Corpus corpus{kindNamed(parts[0])};
  int cellsLeft = kMostCorpusCells;
  for (std::size_t i = 1; i < parts.size(); ++i)
    corpus.levels.push_back(decodeRuns<char>(parts[i], cellsLeft, symbolOfLetters));
  return corpus;
}

Grid gridOfRows(std::string_view text) {
  const auto rows = words(text);
  Grid grid(static_cast<int>(rows.at(0).size()), static_cast<int>(rows.size()));
  for (int y = 0; y < grid.height; ++y) rows[y].copy(grid.row(y), grid.width);
  return grid;
}

std::vector<Grid> builtinLevels(std::string_view pathStart) {
  std::vector<Grid> levels;
  for (const BuiltinFile& file : builtinFiles()) {
    if (file.path.starts_with(pathStart)) levels.push_back(gridOfRows(file.bytes));
  }
  return levels;
}

std::string corpusNameOf(const Settings& settings) {
  if (settings.find("corpus") != nullptr && !settings.text("corpus").empty()) return settings.text("corpus");
  const std::string& folder = settings.edition().assets.corpus;
  return cat(kBuiltinPrefix, folder.empty() ? kUsualCorpus : folder);
}

std::string examplesNameOf(const Settings& settings) {
  const bool chooses = settings.find("mix") != nullptr && settings.find("setting") != nullptr && !settings.flag("mix");
  return chooses ? cat(corpusNameOf(settings), ' ', settings.text("setting")) : corpusNameOf(settings);
}

Param corpusParam(const char* editor) {
  return textParam("corpus", "Learn from", "", "The example levels. Give your own as files, a folder or a zip.")
      .editedWith(editor, kLongestInlineCorpus, [](std::string_view text) {
        if (!text.empty() && !text.starts_with("file:")) decodeCorpus(text);
      });
}

}  // namespace tw
