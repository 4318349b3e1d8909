#include "formats/sheet.hpp"

#include <set>

#include "base/error.hpp"
#include "formats/cells.hpp"
#include "formats/csv.hpp"
#include "formats/tiled/palette.hpp"

namespace tw {
namespace {

constexpr std::size_t kLongestWord = 24;
constexpr std::size_t kRowsSampled = 24;

struct SheetRow {
  int line;
  Cells cells;
  /// With the blank cells at its end.
  int width;
};

bool isWord(std::string_view cell) { return cell.size() > 1 && !wholeIn(cell); }

int filledIn(const Cells& cells) {
  return static_cast<int>(std::count_if(cells.begin(), cells.end(), [](auto cell) { return !cell.empty(); }));
}

std::vector<SheetRow> sheetRowsOf(std::string_view text, char separator) {
  std::vector<SheetRow> rows;
  double cellCount = 0;
  int number = 0;
  for (const auto line : split(text, '\n')) {
    ++number;
    const int separators = separator == ' ' ? 0 : static_cast<int>(std::count(line.begin(), line.end(), separator));
    if (separators == 0 && trim(line).empty()) continue;
    Cells cells = cellsOf(line, separator);
    const int width = std::max(separators + 1, static_cast<int>(cells.size()));
    if ((cellCount += width) > 2 * kMostLevelCells)
      refuse({ErrorCode::TooLarge}, "a level has at most ", kMostLevelCells, " tiles");
    rows.push_back({number, std::move(cells), width});
  }
  return rows;
}

/// A title is mostly words that no later row has. One bad cell is a fault to report, not a title.
void dropTitles(std::vector<SheetRow>& rows, std::vector<std::string>& notices) {
  for (std::size_t i = 0; i < std::min(rows.size(), kRowsSampled); ++i) {
    const Cells& cells = rows[i].cells;
    if (cells.empty()) continue;
    std::set<std::string_view> unseen;
    std::copy_if(cells.begin(), cells.end(), std::inserter(unseen, unseen.end()), isWord);
    for (std::size_t later = i + 1; later < rows.size() && !unseen.empty(); ++later) {
      for (const auto cell : rows[later].cells) unseen.erase(cell);
    }
    if (static_cast<int>(unseen.size()) * 2 < filledIn(cells)) return;
    notices.push_back(cat("line ", rows[i].line, " was taken for a title"));
    rows[i].cells.clear();
    for (std::size_t above = 0; above <= i; ++above) rows[above].width = 0;
  }
}

struct Census {
  int numbers = 0;
  int words = 0;
  int filled = 0;
  /// The rows with anything in them, and the columns.
  int rows = 0;
  std::size_t left = kLongestLevelSide;
  std::size_t right = 0;

  int blanks() const { return rows * static_cast<int>(right - left) - filled; }
};

Census censusOf(const std::vector<SheetRow>& rows) {
  Census census;
  for (const SheetRow& row : rows) {
    census.rows += row.cells.empty() ? 0 : 1;
    census.right = std::max(census.right, row.cells.size());
    for (std::size_t x = 0; x < row.cells.size(); ++x) {
      if (row.cells[x].empty()) continue;
      census.left = std::min(census.left, x);
      ++census.filled;
      census.numbers += wholeIn(row.cells[x]) ? 1 : 0;
      census.words += isWord(row.cells[x]) ? 1 : 0;
    }
  }
  if (census.filled == 0) refuse("it holds no tiles");
  return census;
}

/// Blank cells are tiles in a sheet of words, or where there are many. A few among numbers are a slip.
bool blanksAreTiles(const std::vector<SheetRow>& rows, const Census& census) {
  const bool hasMargin = census.left > 0 && rows.front().cells.empty() && rows.back().cells.empty();
  if (census.numbers * 2 < census.filled) return hasMargin || census.blanks() > 1;
  const bool isRectangle = std::all_of(rows.begin(), rows.end(), [&](const SheetRow& row) {
    return row.cells.empty() || row.width >= static_cast<int>(census.right);
  });
  return isRectangle && census.blanks() > 1 && census.blanks() * 10 > census.filled;
}

/// Leaves the block of filled cells, which must have no gaps.
void trimToFilled(std::vector<SheetRow>& rows, const Census& census) {
  std::erase_if(rows, [](const SheetRow& row) { return row.cells.empty(); });
  for (SheetRow& row : rows) {
    row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<std::ptrdiff_t>(census.left));
    row.width = static_cast<int>(row.cells.size());
    if (row.width != rows[0].width)
      refuse({.line = row.line}, "line ", row.line, " has ", countOf(row.width, "cell"), ", but line ", rows[0].line,
             " has ", rows[0].width);
  }
}

/// A spreadsheet would run text that starts as a formula does.
std::string asCell(const std::string& word) {
  if (word == kBlankName) return "";
  if (wholeIn(word) && word.find(',') == std::string::npos) return word;
  const bool isFormula = word.size() > 1 && std::string_view("=+-@").find(word[0]) != std::string_view::npos;
  if (!isFormula && word.find_first_of(",\"\n\r") == std::string::npos) return word;
  std::string quoted = isFormula ? "\"'" : "\"";
  for (const char c : word) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

int ourNumberOf(char tile, Kind kind) {
  const std::size_t index = (isPlatformer(kind) ? kNumberedTiles : isTopDown(kind) ? "#." : "").find(tile);
  return index == std::string_view::npos ? tile : static_cast<int>(index);
}

std::vector<std::string> cellsOfEntries(const Palette& palette) {
  if (palette.source == Palette::Source::Tiled) return topIdsOf(palette);
  std::vector<std::string> cells;
  for (const Palette::Entry& entry : palette.entries)
    cells.push_back(palette.source == Palette::Source::Colours ? cat(cells.size()) : asCell(entry.name));
  return cells;
}

}  // namespace

bool isSheet(const std::vector<Line>& lines, bool isNamedCsv) {
  if (lines.empty() || isMatrixCsv(lines, isNamedCsv)) return !lines.empty();
  const char separator = matrixSeparator(lines);
  if (separator == ' ' || (separator != '\t' && !isNamedCsv)) return false;
  const auto isRow = [&](const Line& line) {
    const Cells cells = cellsOf(line.text, separator);
    return filledIn(cells) > 1 &&
           std::all_of(cells.begin(), cells.end(), [](auto cell) { return cell.size() <= kLongestWord; });
  };
  const auto sample = lines.begin() + static_cast<std::ptrdiff_t>(std::min(lines.size(), kRowsSampled));
  return std::count_if(lines.begin(), sample, isRow) * 3 >= sample - lines.begin();
}

NamedGrid readSheet(std::string_view text, std::vector<std::string>& notices) {
  std::vector<SheetRow> rows = sheetRowsOf(text, matrixSeparator(contentLines(text)));
  dropTitles(rows, notices);
  std::erase_if(rows, [](const SheetRow& row) { return row.width == 0; });
  const Census census = censusOf(rows);
  const bool keepsBlanks = blanksAreTiles(rows, census);
  if (!keepsBlanks) trimToFilled(rows, census);
  const auto widest = std::max_element(rows.begin(), rows.end(), [](auto& a, auto& b) { return a.width < b.width; });
  const Rect size = blankLevel(widest->width, static_cast<double>(rows.size())).bounds();
  const bool takesWords = census.numbers * 2 < census.filled || census.words * 5 > census.filled;
  GridOf<std::string_view> values(size.width, size.height);
  for (int y = 0; y < size.height; ++y) {
    for (std::size_t x = 0; x < rows[y].cells.size(); ++x) {
      const std::string_view cell = values(static_cast<int>(x), y) = rows[y].cells[x];
      const bool isHalfQuoted = cell.size() > 1 && cell.starts_with('"');
      if (takesWords && (cell.size() > kLongestWord || isHalfQuoted))
        refuse({.line = rows[y].line}, "line ", rows[y].line, ": a tile's word has at most ", kLongestWord,
               " bytes, and no separator or line end, unlike ", quote(cell));
      if ((cell.empty() && !keepsBlanks) || (isWord(cell) && !takesWords))
        refuse({.line = rows[y].line}, "line ", rows[y].line, ", cell ", x + 1 + (keepsBlanks ? 0 : census.left),
               ": expected a whole number or one symbol, not ", quote(cell));
    }
  }
  const bool areNumbers = census.numbers == size.area();
  return namedGrid(areNumbers ? Palette::Source::Numbers : Palette::Source::Words, values, [](std::string_view cell) {
    return wholeIn(cell) ? cat(*wholeIn(cell)) : std::string(cell.empty() ? kBlankName : cell);
  });
}

std::string matrixCsv(const Level& level) {
  const std::vector<std::string> cells = level.palette ? cellsOfEntries(*level.palette) : std::vector<std::string>();
  const Entries entries = entriesShown(level);
  std::string text;
  for (int i = 0; i < level.tiles.area(); ++i) {
    text += level.palette ? cells[entries.cells[i]] : cat(ourNumberOf(level.tiles.cells[i], level.kind));
    text += (i + 1) % level.tiles.width == 0 ? '\n' : ',';
  }
  return text;
}

}  // namespace tw
