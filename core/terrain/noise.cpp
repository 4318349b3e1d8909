#include "terrain/noise.hpp"

namespace tw {
namespace {

using Fixed = std::int64_t;

/// Twelve directions, each about kSlopeLength long. None is along an axis, which would show as straight coasts.
constexpr std::array<Point, 12> kSlopes{{{62, 17},
                                         {45, 45},
                                         {17, 62},
                                         {-17, 62},
                                         {-45, 45},
                                         {-62, 17},
                                         {-62, -17},
                                         {-45, -45},
                                         {-17, -62},
                                         {17, -62},
                                         {45, -45},
                                         {62, -17}}};
constexpr int kSlopeLength = 64;

Fixed times(Fixed a, Fixed b) { return a * b >> kNoiseBits; }

/// 3t² - 2t³ is level at 0 and 1, so the lattice leaves no creases.
Fixed eased(Fixed t) { return times(times(t, t), 3 * Fixed{kNoiseOne} - 2 * t); }

Fixed partWay(Fixed from, Fixed to, Fixed share) { return from + times(to - from, share); }

}  // namespace

NoiseOctave::NoiseOctave(int size, int divisor, int strength, Rng& rng)
    : key_(rng.next()), stride_(kNoiseOne * divisor / size), strength_(strength) {
  shift_.x = rng.below(kNoiseOne);
  shift_.y = rng.below(kNoiseOne);
}

int NoiseOctave::at(Point tile) const {
  const Fixed x = Fixed{tile.x} * stride_ + shift_.x;
  const Fixed y = Fixed{tile.y} * stride_ + shift_.y;
  const Fixed across = x & (kNoiseOne - 1);
  const Fixed down = y & (kNoiseOne - 1);
  const Point square{static_cast<int>(x >> kNoiseBits), static_cast<int>(y >> kNoiseBits)};
  if (square_ != square) {
    square_ = square;
    for (int corner = 0; corner < 4; ++corner) {
      const std::uint64_t hash =
          hashAt(key_, static_cast<int>(Fixed{square.x} + corner % 2), static_cast<int>(Fixed{square.y} + corner / 2));
      slopes_[corner] = kSlopes[static_cast<std::uint32_t>(hash) % kSlopes.size()];
    }
  }
  const auto fromCorner = [&](Fixed right, Fixed below) {
    const Point slope = slopes_[2 * below + right];
    return (slope.x * (across - right * kNoiseOne) + slope.y * (down - below * kNoiseOne)) / kSlopeLength;
  };
  const Fixed top = partWay(fromCorner(0, 0), fromCorner(1, 0), eased(across));
  const Fixed bottom = partWay(fromCorner(0, 1), fromCorner(1, 1), eased(across));
  return static_cast<int>(times(partWay(top, bottom, eased(down)), strength_));
}

std::vector<NoiseOctave> octavesOf(int size, int count, double roughness, Rng rng) {
  std::vector<Fixed> strengths{kNoiseOne};
  Fixed total = kNoiseOne;
  for (int i = 1; i < count; ++i) {
    strengths.push_back(times(strengths.back(), static_cast<Fixed>(roughness * kNoiseOne)));
    total += strengths.back();
  }
  std::vector<NoiseOctave> octaves;
  octaves.reserve(count);
  for (int i = 0; i < count; ++i)
    octaves.emplace_back(size, 1 << i, static_cast<int>(strengths[i] * kNoiseOne / total), rng);
  return octaves;
}

int sumAt(const std::vector<NoiseOctave>& octaves, Point tile) {
  int sum = 0;
  for (const NoiseOctave& octave : octaves) sum += octave.at(tile);
  return sum;
}

}  // namespace tw
