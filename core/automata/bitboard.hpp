// A cave as bits, and the noise that it starts from. The noise is a hash of the place, so any window of an endless
// field can be made without the rest.
#pragma once

#include "base/grid.hpp"

namespace tw {

/// Rock as bits, 64 cells to a word. Bit 0 of a row's first word is its leftmost cell.
struct Bitboard {
  int width = 0;
  GridOf<std::uint64_t> words;

  Bitboard(int columns, int rows) : width(columns), words((columns + 63) / 64, rows) {}
  int height() const { return words.height; }
  bool at(Point cell) const { return (words(cell.x / 64, cell.y) >> (cell.x % 64) & 1) != 0; }
  void set(Point cell, bool rock) {
    std::uint64_t& word = words(cell.x / 64, cell.y);
    word = (word & ~(1ULL << (cell.x % 64))) | static_cast<std::uint64_t>(rock) << (cell.x % 64);
  }
  /// The 64 cells from `cell` rightwards. Past the row's last word they are zero.
  std::uint64_t bitsFrom(Point cell) const {
    const int word = cell.x / 64;
    const std::uint64_t next = word + 1 < words.width ? words(word + 1, cell.y) : 0;
    return words(word, cell.y) >> (cell.x % 64) | next << 1 << (63 - cell.x % 64);
  }
  Grid toTiles(Rect area) const;
};

/// A window of an endless field of noise: a cell depends only on the key and its place.
/// `fill` counts in 1,024ths, and raising it only ever adds rock.
Bitboard noiseField(std::uint64_t key, double fill, Rect window);

}  // namespace tw
