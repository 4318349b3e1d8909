// Reads CSV as release 1 did. Its links name examples by a fingerprint of their tiles, so the results must not change.
#include <set>

#include "base/error.hpp"
#include "formats/cells.hpp"
#include "formats/csv.hpp"
#include "formats/text_level.hpp"

namespace tw {

Level readDatasetCsv(const std::vector<Line>& lines) { return levelOfNumbers(datasetNumbers(lines)); }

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
