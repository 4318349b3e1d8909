#include "markov/swaps.hpp"

namespace tw {
namespace {

constexpr std::size_t kKnownCrosses = 1 << 14;
/// Two cells, and the neighbours of each.
constexpr std::size_t kMostTouched = 10;

}  // namespace

SwapBoard::SwapBoard(const RandomField& field, CodeGrid tiles)
    : field_(field), tiles_(std::move(tiles)), surprises_(tiles_.width, tiles_.height), known_(kKnownCrosses) {
  for (int i = 0; i < tiles_.area(); ++i) surprises_.cells[i] = surpriseAt(tiles_.pointAt(i));
}

double SwapBoard::surpriseAt(Point cell) {
  const TileCross cross = field_.crossAt(tiles_, cell);
  const std::uint64_t hash = cross.hash();
  Known& known = known_[hash % kKnownCrosses];
  if (known.hash != hash) known = {hash, field_.surprise(cross)};
  return known.surprise;
}

bool SwapBoard::trySwap(Point a, Point b, double allowance) {
  std::array<Point, kMostTouched> touched{a, b};
  std::size_t count = 2;
  for (const Point direction : kDirections) {
    if (tiles_.contains(a + direction) && a + direction != b) touched[count++] = a + direction;
    if (tiles_.contains(b + direction) && manhattan(b + direction, a) > 1) touched[count++] = b + direction;
  }
  double rise = 0;
  for (std::size_t i = 0; i < count; ++i) rise -= surprises_[touched[i]];
  std::swap(tiles_[a], tiles_[b]);
  std::array<double, kMostTouched> after{};
  for (std::size_t i = 0; i < count; ++i) {
    rise += after[i] = surpriseAt(touched[i]);
    if (rise > allowance) {  // no surprise is negative, so the rest cannot save it
      std::swap(tiles_[a], tiles_[b]);
      return false;
    }
  }
  for (std::size_t i = 0; i < count; ++i) surprises_[touched[i]] = after[i];
  lastRise_ = rise;
  return true;
}

}  // namespace tw
