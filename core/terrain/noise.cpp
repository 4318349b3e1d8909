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

/// Where a column or a row of tiles lies on the lattice.
struct LatticeLine {
  Fixed square;
  int fraction;
  Fixed easedFraction;

  explicit LatticeLine(Fixed position)
      : square(position >> kNoiseBits),
        fraction(static_cast<int>(position & (kNoiseOne - 1))),
        easedFraction(eased(fraction)) {}
};

/// The height at a point in a square of the lattice. Each corner's slope gives one, and the nearer corners count more.
inline Fixed blend(const std::array<Point, 4>& slopes, const LatticeLine& column, const LatticeLine& row) {
  const auto fromCorner = [&](int right, int below) {
    const Point slope = slopes[2 * below + right];
    return (slope.x * (column.fraction - right * kNoiseOne) + slope.y * (row.fraction - below * kNoiseOne)) /
           kSlopeLength;
  };
  const Fixed top = partWay(fromCorner(0, 0), fromCorner(1, 0), column.easedFraction);
  const Fixed bottom = partWay(fromCorner(0, 1), fromCorner(1, 1), column.easedFraction);
  return partWay(top, bottom, row.easedFraction);
}

}  // namespace

NoiseOctave::NoiseOctave(int size, int divisor, int strength, Rng& rng)
    : key_(rng.next()), stride_(kNoiseOne * divisor / size), strength_(strength) {
  shift_.x = rng.below(kNoiseOne);
  shift_.y = rng.below(kNoiseOne);
}

/// Top left, top right, bottom left, bottom right.
std::array<Point, 4> NoiseOctave::slopesAround(Fixed x, Fixed y) const {
  std::array<Point, 4> slopes;
  for (int corner = 0; corner < 4; ++corner) {
    const std::uint64_t hash = hashAt(key_, static_cast<int>(x + corner % 2), static_cast<int>(y + corner / 2));
    slopes[corner] = kSlopes[static_cast<std::uint32_t>(hash) % kSlopes.size()];
  }
  return slopes;
}

int NoiseOctave::at(Point tile) const {
  const LatticeLine column(Fixed{tile.x} * stride_ + shift_.x);
  const LatticeLine row(Fixed{tile.y} * stride_ + shift_.y);
  return static_cast<int>(times(blend(slopesAround(column.square, row.square), column, row), strength_));
}

// The same, square by square, so that each square is hashed once and each line is eased once.
void NoiseOctave::addTo(GridOf<int>& sums, Point corner) const {
  const auto linesFrom = [&](int first, int count, int shift) {
    std::vector<LatticeLine> lines;
    lines.reserve(count);
    for (int i = 0; i < count; ++i) lines.emplace_back((Fixed{first} + i) * stride_ + shift);
    return lines;
  };
  const auto endOfSquare = [](const std::vector<LatticeLine>& lines, int first) {
    int end = first + 1;
    while (end < static_cast<int>(lines.size()) && lines[end].square == lines[first].square) ++end;
    return end;
  };
  const auto columns = linesFrom(corner.x, sums.width, shift_.x);
  const auto rows = linesFrom(corner.y, sums.height, shift_.y);
  const int strength = strength_;
  for (int top = 0, bottom = 0; top < sums.height; top = bottom) {
    bottom = endOfSquare(rows, top);
    for (int left = 0, right = 0; left < sums.width; left = right) {
      right = endOfSquare(columns, left);
      const auto slopes = slopesAround(columns[left].square, rows[top].square);
      for (int y = top; y < bottom; ++y) {
        const LatticeLine row = rows[y];
        int* sum = sums.row(y);
        for (int x = left; x < right; ++x) sum[x] += static_cast<int>(times(blend(slopes, columns[x], row), strength));
      }
    }
  }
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

GridOf<int> sumsIn(const std::vector<NoiseOctave>& octaves, Rect area) {
  GridOf<int> sums(area.width, area.height);
  for (const NoiseOctave& octave : octaves) octave.addTo(sums, area.corner());
  return sums;
}

}  // namespace tw
