#include "automata/bitboard.hpp"

#include <cstring>

#include "base/random.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr int kFillBits = 10;

/// Compares 64 random fractions with `fill` at once. Each random word gives them all one more bit, from the lowest that
/// matters to the highest. A 1 in `fill` lets that bit alone put a fraction below it, and a 0 lets it alone forbid
/// that.
template <int LowestBit>
std::uint64_t noiseWord(std::uint64_t place, unsigned fill) {
  std::uint64_t below = 0;
#pragma GCC unroll 10
  for (int bit = LowestBit; bit < kFillBits; ++bit) {
    const std::uint64_t random = mix(place + kGoldenGamma * (bit + 1));
    below = (fill >> bit & 1) != 0 ? below | random : below & random;
  }
  return below;
}

/// Bits of `fill` under its lowest 1 change nothing, so a half takes one random word, and not ten.
std::uint64_t noiseWordAt(std::uint64_t place, unsigned fill) {
  constexpr unsigned kHalf = 1 << (kFillBits - 1);
  if (fill >> kFillBits != 0) return ~0ULL;
  return fill == kHalf ? noiseWord<kFillBits - 1>(place, fill) : noiseWord<0>(place, fill);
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
  char* row = tiles.cells.data();
  for (int y = area.y; y < area.bottom(); ++y, row += area.width) {
    for (int x = 0; x < area.width; x += 64) {
      const std::uint64_t bits = bitsFrom({area.x + x, y});
#pragma GCC unroll 8
      for (int at = 0; at < 64; at += 8) std::memcpy(row + x + at, kTilesOfByte[bits >> at & 255].data(), 8);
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
  const int words = board.words.width;
  for (int y = 0; y < window.height; ++y) {
    std::uint64_t* row = board.words.row(y);
    std::uint64_t here = noiseWordAt(hashAt(key, firstWord, window.y + y), level);
    for (int word = 0; word < words; ++word) {
      const std::uint64_t next = noiseWordAt(hashAt(key, firstWord + word + 1, window.y + y), level);
      row[word] = here >> shift | next << 1 << (63 - shift);
      here = next;
    }
  }
  return board;
}

}  // namespace tw
