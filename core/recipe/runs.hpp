// A grid as text that needs no escaping in a link: WIDTH.HEIGHT.RUNS. A run is a name in letters, and then its length
// if that is above 1.
#pragma once

#include "base/error.hpp"
#include "recipe/corpus.hpp"

namespace tw {

template <class Cell, class Name>
std::string encodeRuns(const GridOf<Cell>& grid, Name nameOfCell) {
  std::string text = cat(grid.width, '.', grid.height, '.');
  for (auto first = grid.cells.begin(); first != grid.cells.end();) {
    const auto end = std::find_if(first, grid.cells.end(), [&](Cell cell) { return cell != *first; });
    text += nameOfCell(*first);
    if (end - first > 1) text += cat(static_cast<int>(end - first));
    first = end;
  }
  return text;
}

/// A name is a capital and any small letters after it. `cellNamed` gives -1 for one that it does not know.
template <class Cell, class Lookup>
GridOf<Cell> decodeRuns(std::string_view text, int& cellsLeft, Lookup cellNamed) {
  const auto require = [&](bool holds) {
    if (!holds) refuse("the example levels are damaged at ", quote(text));
  };
  const auto parts = split(text, '.');
  require(parts.size() == 3);
  const Point size{parseInt(parts[0]).value_or(0), parseInt(parts[1]).value_or(0)};
  require(size.x > 0 && size.y > 0);
  if (1.0 * size.x * size.y > cellsLeft)
    refuse({ErrorCode::TooLarge}, "example levels have at most ", kMostCorpusCells, " tiles in all");
  cellsLeft -= size.x * size.y;
  GridOf<Cell> grid(size.x, size.y);
  int filled = 0;
  for (std::string_view runs = parts[2]; !runs.empty();) {
    const auto endOf = [&](char lowest, char highest, std::size_t at) {
      while (at < runs.size() && runs[at] >= lowest && runs[at] <= highest) ++at;
      return at;
    };
    const std::size_t nameEnd = endOf('a', 'z', 1);
    const std::size_t end = endOf('0', '9', nameEnd);
    const int cell = runs[0] >= 'A' && runs[0] <= 'Z' ? cellNamed(runs.substr(0, nameEnd)) : -1;
    const int length = end == nameEnd ? 1 : parseInt(runs.substr(nameEnd, end - nameEnd)).value_or(0);
    require(cell >= 0 && length > 0 && length <= grid.area() - filled);
    std::fill_n(grid.cells.begin() + filled, length, static_cast<Cell>(cell));
    filled += length;
    runs.remove_prefix(end);
  }
  require(filled == grid.area());
  return grid;
}

}  // namespace tw
