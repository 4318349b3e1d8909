#include "formats/csv.hpp"

#include "base/error.hpp"
#include "formats/cells.hpp"

namespace tw {
namespace {

constexpr std::size_t kLinesBeforeData = 12;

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

GridOf<int> datasetNumbers(const std::vector<Line>& lines) {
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
  return numbers;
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

}  // namespace tw
