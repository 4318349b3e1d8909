#include "markov/swaps.hpp"

#include "base/math.hpp"
#include "markov/chain.hpp"

namespace tw {
namespace {

constexpr int kKnownBits = 14;
/// Two cells, and the neighbours of each.
constexpr std::size_t kMostTouched = 10;
constexpr int kAllowances = 4096;

/// Metropolis keeps a swap if its rise in surprise is under −log(u) times the temperature, for a uniform u. These are
/// evenly spaced values of −log(u), which spare a logarithm for each try.
std::vector<double> listAllowances() {
  std::vector<double> allowances(kAllowances);
  for (int i = 0; i < kAllowances; ++i) allowances[i] = -portableLog((i + 0.5) / kAllowances);
  return allowances;
}

}  // namespace

SwapBoard::SwapBoard(const RandomField& field, CodeGrid tiles)
    : field_(field),
      tiles_(std::move(tiles)),
      surprises_(tiles_.width, tiles_.height),
      known_(1 << kKnownBits),
      allowances_(listAllowances()) {
  for (int i = 0; i < tiles_.area(); ++i) surprises_.cells[i] = surpriseAt(tiles_.pointAt(i));
}

double SwapBoard::surpriseAt(Point cell) {
  const Code* centre = &tiles_[cell];
  const int width = tiles_.width;
  const std::uint64_t right = cell.x + 1 < width ? centre[1] : kOutside;
  const std::uint64_t below = cell.y + 1 < tiles_.height ? centre[width] : kOutside;
  const std::uint64_t left = cell.x > 0 ? centre[-1] : kOutside;
  const std::uint64_t above = cell.y > 0 ? centre[-width] : kOutside;
  const std::uint64_t around = right << 48 | below << 32 | left << 16 | above;
  const std::uint64_t own = static_cast<std::uint64_t>(field_.keepsRows() ? cell.y : 0) << 16 | *centre;
  Known& known = known_[((around ^ own * kGoldenGamma) * kGoldenGamma) >> (64 - kKnownBits)];
  if (known.around != around || known.own != own) known = {around, own, field_.surprise(field_.crossAt(tiles_, cell))};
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

int SwapBoard::sweep(double temperature, Rng& rng, const std::function<void(Point, Point, bool)>& onTry) {
  const auto anyCell = [&] {
    const int x = rng.below(tiles_.width);
    return Point{x, rng.below(tiles_.height)};
  };
  int kept = 0;
  for (int tries = 0; tries < tiles_.area(); ++tries) {
    const Point a = anyCell();
    Point b = anyCell();
    if (field_.keepsRows()) b.y = a.y;
    if (tiles_[a] == tiles_[b]) continue;
    const bool isKept = trySwap(a, b, temperature * rng.pick(allowances_));
    kept += isKept ? 1 : 0;
    if (onTry) onTry(a, b, isKept);
  }
  return kept;
}

}  // namespace tw
