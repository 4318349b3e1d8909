// The two-dimensional array behind levels, overlays and pictures. `cells` holds width × height values, and indexing
// does not check bounds.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/geometry.hpp"

namespace tw {

/// Every grid is within this, so a cell's index fits an int, and a level and its raw copy fit in WebAssembly's memory.
inline constexpr int kMostGridCells = 1 << 29;
/// Throws InputError past that limit.
std::size_t cellCount(int columns, int rows);

/// Cells stored row by row, top row first.
template <class Cell>
struct GridOf {
  int width = 0;
  int height = 0;
  std::vector<Cell> cells;

  GridOf() = default;
  GridOf(int columns, int rows, Cell value = {})
      : width(columns), height(rows), cells(cellCount(columns, rows), value) {}

  // Spelt out so that grid.cpp can compile them once, for speed, in a build that is otherwise for size.
  GridOf(const GridOf&) = default;
  GridOf(GridOf&&) noexcept = default;
  GridOf& operator=(const GridOf&) = default;
  GridOf& operator=(GridOf&&) noexcept = default;
  ~GridOf();

  friend bool operator==(const GridOf&, const GridOf&) = default;
  int area() const { return width * height; }
  Rect bounds() const { return {0, 0, width, height}; }
  bool contains(Point p) const { return bounds().contains(p); }
  int indexOf(Point p) const { return p.y * width + p.x; }
  Point pointAt(int index) const { return {index % width, index / width}; }
  Cell& operator[](Point p) { return cells[indexOf(p)]; }
  const Cell& operator[](Point p) const { return cells[indexOf(p)]; }
  Cell& operator()(int x, int y) { return (*this)[{x, y}]; }
  const Cell& operator()(int x, int y) const { return (*this)[{x, y}]; }
  Cell* row(int y) { return cells.data() + indexOf({0, y}); }
  const Cell* row(int y) const { return cells.data() + indexOf({0, y}); }
  Cell valueOr(Point p, Cell outside) const { return contains(p) ? (*this)[p] : outside; }
  int count(Cell value) const { return static_cast<int>(std::count(cells.begin(), cells.end(), value)); }

  /// Parts of `area` outside the grid are ignored.
  void fill(Rect area, Cell value) {
    area = area.clippedTo(bounds());
    if (area.width == 0) return;
    for (int y = area.y; y < area.bottom(); ++y) std::fill_n(row(y) + area.x, area.width, value);
  }

  /// Parts of `source` that land outside the grid are ignored.
  void paste(const GridOf& source, Point at) {
    const Rect area = Rect{at.x, at.y, source.width, source.height}.clippedTo(bounds());
    if (area.width == 0) return;
    for (int y = area.y; y < area.bottom(); ++y) {
      std::copy_n(source.row(y - at.y) + (area.x - at.x), area.width, row(y) + area.x);
    }
  }

  GridOf window(Rect area, Cell outside = {}) const {
    GridOf part(area.width, area.height, outside);
    part.paste(*this, {-area.x, -area.y});
    return part;
  }
};

template <class Cell>
GridOf<Cell>::~GridOf() = default;

extern template struct GridOf<char>;
extern template struct GridOf<std::uint8_t>;
extern template struct GridOf<int>;
extern template struct GridOf<std::uint32_t>;
extern template struct GridOf<std::uint64_t>;

/// A tile is its symbol in the text format.
using Grid = GridOf<char>;
/// A byte for each cell, shown as a colour over the level. 0 is clear.
using Field = GridOf<std::uint8_t>;

/// For each cell, the number of an entry in a palette.
using Entries = GridOf<std::uint16_t>;

/// A grid of what `change` makes of each cell.
template <class To, class From, class Change>
GridOf<To> mapped(const GridOf<From>& grid, Change change) {
  GridOf<To> result(grid.width, grid.height);
  for (int i = 0; i < grid.area(); ++i) result.cells[i] = static_cast<To>(change(grid.cells[i]));
  return result;
}

/// The symbols that it uses, in ASCII order.
std::string symbolsIn(const Grid& grid);

inline std::string toText(const Grid& grid) {
  std::string text;
  for (int y = 0; y < grid.height; ++y) text.append(grid.row(y), grid.width).push_back('\n');
  return text;
}

}  // namespace tw
