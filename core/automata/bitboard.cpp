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

template <int LowestBit>
void fillWithNoise(Bitboard& board, std::uint64_t key, unsigned fill, Point corner) {
  const int firstWord = floorDiv(corner.x, 64);
  const int shift = corner.x - firstWord * 64;
  const int words = board.words.width;
  for (int y = 0; y < board.height(); ++y) {
    std::uint64_t* row = board.words.row(y);
    // The world's words do not line up with the board's, so each of ours takes from two.
    std::uint64_t last = 0;
    for (int word = 0; word <= words; ++word) {
      const std::uint64_t next = noiseWord<LowestBit>(hashAt(key, firstWord + word, corner.y + y), fill);
      if (word > 0) row[word - 1] = last >> shift | next << 1 << (63 - shift);
      last = next;
    }
  }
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
  Bitboard board(window.width, window.height);
  if (level >= 1 << kFillBits) {
    board.words.fill(board.words.bounds(), ~0ULL);
  } else if (level ==
             1 << (kFillBits - 1)) {  // bits under the lowest 1 change nothing, so a half takes one random word
    fillWithNoise<kFillBits - 1>(board, key, level, window.corner());
  } else {
    fillWithNoise<0>(board, key, level, window.corner());
  }
  return board;
}

}  // namespace tw
