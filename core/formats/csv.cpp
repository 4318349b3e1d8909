#include "formats/csv.hpp"

#include <cmath>
#include <set>

#include "base/error.hpp"
#include "formats/text_level.hpp"

namespace tw {
namespace {

constexpr std::string_view kNumberedTiles = "XS-?QE<>[]oBb";
constexpr std::string_view kSeparators = ",;\t|";
constexpr std::size_t kLinesBeforeData = 12;

using Cells = std::vector<std::string_view>;

/// Without quotes and padding, and without the empty cells that spreadsheets leave at the end.
Cells cellsOf(std::string_view line, char separator) {
  if (std::count(line.begin(), line.end(), separator) > kLongestLevelSide + 100)
    refuse({ErrorCode::TooLarge}, "a row has more than ", kLongestLevelSide, " cells");
  Cells cells = separator == ' ' ? words(line) : split(line, separator);
  for (std::string_view& cell : cells) {
    cell = trim(cell);
    if (cell.starts_with("=\"")) cell.remove_prefix(1);
    if (cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\''))
      cell = trim(cell.substr(1, cell.size() - 2));
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

char separatorOf(std::string_view line) {
  const auto count = [&](char c) { return std::count(line.begin(), line.end(), c); };
  const char best =
      *std::max_element(kSeparators.begin(), kSeparators.end(), [&](char a, char b) { return count(a) < count(b); });
  return count(best) > 0 ? best : ' ';
}

std::optional<int> wholeIn(std::string_view cell) {
  if (const auto whole = parseInt(cell)) return whole;
  std::string text(cell);
  std::replace(text.begin(), text.end(), ',', '.');
  const auto number = parseNumber(text);
  return number && *number == std::floor(*number) && std::fabs(*number) < 1e9 ? std::optional(static_cast<int>(*number))
                                                                              : std::nullopt;
}

struct Header {
  std::size_t index;
  char separator;
  /// The places of x, y and type.
  std::array<std::size_t, 3> columns;
};

std::optional<Header> findHeader(const std::vector<Line>& lines) {
  for (std::size_t i = 0; i < std::min(lines.size(), kLinesBeforeData); ++i) {
    Header header{i, separatorOf(lines[i].text), {}};
    if (lines[i].text.size() > 1000) continue;
    std::vector<std::string> names;
    for (const auto cell : cellsOf(lines[i].text, header.separator)) {
      std::string name = lowercase(cell);
      std::erase_if(name, [](char c) { return c == ' ' || c == '_' || c == '-'; });
      names.push_back(name.starts_with("tile") && name.size() > 4 ? name.substr(4) : name);
    }
    for (std::size_t k = 0; k < 3; ++k)
      header.columns[k] = std::find(names.begin(), names.end(), std::array{"x", "y", "type"}[k]) - names.begin();
    if (*std::max_element(header.columns.begin(), header.columns.end()) < names.size()) return header;
  }
  return std::nullopt;
}

/// The last line before the header that is just two numbers.
std::optional<Point> statedSize(const std::vector<Line>& lines, std::size_t before) {
  while (before-- > 0) {
    std::string text(lines[before].text);
    std::replace_if(
        text.begin(), text.end(),
        [](char c) { return c == '"' || c == '\'' || kSeparators.find(c) != std::string_view::npos; }, ' ');
    const auto parts = words(text);
    if (parts.size() == 2 && wholeIn(parts[0]) && wholeIn(parts[1]))
      return Point{*wholeIn(parts[0]), *wholeIn(parts[1])};
  }
  return std::nullopt;
}

bool isMatrixRow(const Cells& cells, bool allowSymbols) {
  return cells.size() > 1 && std::all_of(cells.begin(), cells.end(), [&](std::string_view cell) {
           return wholeIn(cell) || (allowSymbols && cell.size() == 1);
         });
}

char matrixSeparator(const std::vector<Line>& lines) { return separatorOf(lines[lines.size() / 2].text); }

}  // namespace

std::string datasetCsv(const Level& level) {
  const Grid& tiles = level.tiles;
  std::string text = cat(tiles.width, ", ", tiles.height, "\nTile X,Tile Y,Tile Type\n");
  for (int x = 0; x < tiles.width; ++x) {
    for (int y = 0; y < tiles.height; ++y) {
      const char tile = tiles(x, tiles.height - 1 - y);
      const std::size_t index = level.kind == Kind::Platformer ? kNumberedTiles.find(tile) : std::string_view::npos;
      text += cat(x, ',', y, ',',
                  isTopDown(level.kind)             ? (tile == kWall ? 0 : 1)
                  : index == std::string_view::npos ? tile
                                                    : static_cast<int>(index),
                  '\n');
    }
  }
  return text;
}

bool isDatasetCsv(const std::vector<Line>& lines) { return findHeader(lines).has_value(); }

Level readDatasetCsv(const std::vector<Line>& lines) {
  const Header header = findHeader(lines).value();
  struct Entry {
    int line;
    std::array<int, 3> values;
  };
  std::vector<Entry> entries;
  Point size;
  for (std::size_t i = header.index + 1; i < lines.size(); ++i) {
    const Cells cells = cellsOf(lines[i].text, header.separator);
    if (cells.empty() || lines[i].text == lines[header.index].text) continue;
    Entry& entry = entries.emplace_back(Entry{lines[i].number, {}});
    for (std::size_t k = 0; k < 3; ++k) {
      const std::string_view cell = header.columns[k] < cells.size() ? cells[header.columns[k]] : "";
      entry.values[k] = wholeIn(cell).value_or(-1);
      if (entry.values[k] < 0 || entry.values[k] > 1'000'000)
        refuse({.line = entry.line}, "line ", entry.line, ": Tile ", std::array{"X", "Y", "Type"}[k],
               " must be a whole number from 0, not ", quote(cell));
    }
    size = {std::max(size.x, entry.values[0] + 1), std::max(size.y, entry.values[1] + 1)};
  }
  size = statedSize(lines, header.index).value_or(size);
  const Rect bounds = blankLevel(size.x, size.y).bounds();
  GridOf<int> numbers(size.x, size.y);
  GridOf<int> lineOf(size.y, size.x);  // in the file's own order
  for (const auto& [line, values] : entries) {
    const auto [x, y, type] = values;
    if (!bounds.contains({x, y}))
      refuse({.line = line}, "line ", line, ": the cell ", x, ",", y, " lies outside the stated size of ", size.x, "×",
             size.y);
    if (lineOf(y, x) != 0)
      refuse({.line = line}, "line ", line, " repeats the cell ", x, ",", y, " of line ", lineOf(y, x));
    lineOf(y, x) = line;
    numbers(x, size.y - 1 - y) = type;
  }
  if (const auto gap = std::find(lineOf.cells.begin(), lineOf.cells.end(), 0); gap != lineOf.cells.end()) {
    const auto at = static_cast<int>(gap - lineOf.cells.begin());
    refuse("the cell ", at / size.y, ",", at % size.y, " is missing; it belongs after line ",
           at == 0 ? lines[header.index].number : *(gap - 1));
  }
  return levelOfNumbers(numbers);
}

bool isMatrixCsv(const std::vector<Line>& lines, bool isNamedCsv) {
  if (lines.empty()) return false;
  const char separator = matrixSeparator(lines);
  const auto isRow = [&](const Line& line) {
    return isMatrixRow(cellsOf(line.text, separator), isNamedCsv || separator == '\t');
  };
  const auto sample = lines.begin() + static_cast<std::ptrdiff_t>(std::min(lines.size(), 2 * kLinesBeforeData));
  return std::count_if(lines.begin(), sample, isRow) * 3 >= sample - lines.begin();
}

Level readMatrixCsv(const std::vector<Line>& lines) {
  const char separator = matrixSeparator(lines);
  std::vector<std::pair<int, Cells>> rows;
  std::vector<std::string> notices;
  std::size_t cellCount = 0;
  for (const Line& line : lines) {
    Cells cells = cellsOf(line.text, separator);
    if (cells.empty()) continue;
    const auto isWord = [](std::string_view cell) { return !wholeIn(cell) && cell.size() > 1; };
    const auto wordCount =
        rows.empty() ? static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), isWord)) : 0;
    if (wordCount * 2 >= cells.size()) {  // one bad cell is a fault to report, not a title
      notices.push_back(cat("line ", line.number, " was taken for a title"));
      continue;
    }
    if (!rows.empty() && cells.size() != rows[0].second.size())
      refuse({.line = line.number}, "line ", line.number, " has ", countOf(static_cast<int>(cells.size()), "cell"),
             ", but line ", rows[0].first, " has ", rows[0].second.size());
    if ((cellCount += cells.size()) > kMostLevelCells)
      refuse({ErrorCode::TooLarge}, "a level has at most ", kMostLevelCells, " tiles");
    rows.emplace_back(line.number, std::move(cells));
  }
  Grid symbols =
      blankLevel(rows.empty() ? 0 : static_cast<double>(rows[0].second.size()), static_cast<double>(rows.size()));
  GridOf<int> numbers(symbols.width, symbols.height);
  bool hasSymbols = false;
  for (int i = 0; i < symbols.area(); ++i) {
    const auto& [line, cells] = rows[i / symbols.width];
    const std::string_view cell = cells[i % symbols.width];
    const auto number = wholeIn(cell);
    hasSymbols = hasSymbols || !number;
    if (!number && (cell.size() != 1 || cell[0] <= ' ' || cell[0] > '~'))
      refuse({.line = line}, "line ", line, ", cell ", i % symbols.width + 1,
             ": expected a whole number or one symbol, not ", quote(cell));
    numbers.cells[i] = number.value_or(0);
    symbols.cells[i] = cell.size() == 1 ? cell[0] : '\0';
  }
  if (hasSymbols && symbols.count(0) > 0) {
    const int line =
        rows[(std::find(symbols.cells.begin(), symbols.cells.end(), 0) - symbols.cells.begin()) / symbols.width].first;
    refuse({.line = line}, "line ", line, " has a long number, but other cells are symbols");
  }
  Level level = hasSymbols ? Level{guessKind(symbols), symbols} : levelOfNumbers(numbers);
  level.notices.insert(level.notices.begin(), notices.begin(), notices.end());
  return level;
}

Level levelOfNumbers(const GridOf<int>& numbers) {
  const std::set<int> used(numbers.cells.begin(), numbers.cells.end());
  const auto isCode = [](int n) { return n > ' ' && n <= '~'; };
  const auto isNumbered = [&](int n) { return isCode(n) || (n >= 0 && n < static_cast<int>(kNumberedTiles.size())); };
  Level level{.tiles = Grid(numbers.width, numbers.height)};
  const auto translate = [&](auto symbolOf) {
    std::transform(numbers.cells.begin(), numbers.cells.end(), level.tiles.cells.begin(),
                   [&](int n) { return static_cast<char>(symbolOf(n)); });
  };
  if (*used.begin() >= 0 && *used.rbegin() <= 1) {
    translate([](int n) { return n == 0 ? kWall : kFloor; });
  } else if (std::all_of(used.begin(), used.end(), isCode)) {
    translate([](int n) { return n; });
    level.kind = guessKind(level.tiles);
  } else if (numbers.count(2) * 5 >= numbers.area() * 2 && std::all_of(used.begin(), used.end(), isNumbered)) {
    translate([&](int n) { return isCode(n) ? n : kNumberedTiles[n]; });
    level.kind = Kind::Platformer;
  } else {
    const bool areSmall = *used.begin() >= 0 && *used.rbegin() < static_cast<int>(kPlainSymbols.size());
    if (used.size() > kPlainSymbols.size())
      refuse({ErrorCode::TooLarge}, "it has ", used.size(), " different tiles; the limit is ", kPlainSymbols.size());
    const std::vector<int> order(used.begin(), used.end());
    translate([&](int n) {
      return kPlainSymbols[areSmall ? n : std::lower_bound(order.begin(), order.end(), n) - order.begin()];
    });
    level.kind = Kind::Any;
  }
  return level;
}

}  // namespace tw
