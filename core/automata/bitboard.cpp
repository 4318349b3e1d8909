#include "automata/bitboard.hpp"

#include <bit>
#include <cstring>

#include "base/random.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr int kFillBits = 10;

/// Compares 64 random fractions with `fill` at once, from the lowest bit that matters to the highest.
std::uint64_t noiseWord(std::uint64_t place, unsigned fill) {
  if (fill >> kFillBits != 0) return ~0ULL;
  std::uint64_t below = 0;
  for (int bit = std::countr_zero(fill); bit < kFillBits; ++bit) {
    const std::uint64_t random = mix(place + kGoldenGamma * (bit + 1));
    below = (fill >> bit & 1) != 0 ? below | random : below & random;
  }
  return below;
}

constexpr auto kTilesOfByte = [] {
  std::array<std::array<char, 8>, 256> table{};
  for (int byte = 0; byte < 256; ++byte) {
    for (int bit = 0; bit < 8; ++bit) table[byte][bit] = (byte >> bit & 1) != 0 ? kWall : kFloor;
  }
  return table;
}();

}  // namespace

Grid Bitboard::toTiles(Rect area) const {
  Grid tiles;
  tiles.width = area.width;
  tiles.height = area.height;
  tiles.cells.resize(area.area() + 64);  // a row's last word may run over, into the next row or this slack
  for (int y = 0; y < area.height; ++y) {
    for (int x = 0; x < area.width; x += 64) {
      const std::uint64_t bits = bitsFrom(area.corner() + Point{x, y});
      char* out = tiles.row(y) + x;
      for (int at = 0; at < 64; at += 8) std::memcpy(out + at, kTilesOfByte[bits >> at & 255].data(), 8);
    }
  }
  tiles.cells.resize(area.area());
  return tiles;
}

Bitboard noiseField(std::uint64_t key, double fill, Rect window) {
  const auto level = static_cast<unsigned>(fill * (2 << kFillBits) + 1) / 2;
  const int firstWord = floorDiv(window.x, 64);
  const int shift = window.x - firstWord * 64;
  Bitboard board(window.width, window.height);
  for (int y = 0; y < window.height; ++y) {
    std::uint64_t here = noiseWord(hashAt(key, firstWord, window.y + y), level);
    for (int word = 0; word < board.words.width; ++word) {
      const std::uint64_t next = noiseWord(hashAt(key, firstWord + word + 1, window.y + y), level);
      board.words(word, y) = here >> shift | next << 1 << (63 - shift);
      here = next;
    }
  }
  return board;
}

}  // namespace tw
