// Gradient noise (Perlin 1985), in whole numbers. Each corner of a lattice has a slope, chosen by a hash of its place,
// and a point blends the slopes of the four corners around it. So any point can be asked for alone, however far out.
#pragma once

#include <array>
#include <vector>

#include "base/grid.hpp"
#include "base/random.hpp"

namespace tw {

/// Fractions are whole numbers of 1 / kNoiseOne.
inline constexpr int kNoiseBits = 16;
inline constexpr int kNoiseOne = 1 << kNoiseBits;

/// One layer of noise.
class NoiseOctave {
 public:
  /// The lattice's corners are `size` / `divisor` tiles apart. No value is farther from 0 than `strength`.
  NoiseOctave(int size, int divisor, int strength, Rng& rng);
  int at(Point tile) const;
  /// Adds `at` to each cell, for the part of the world that begins at `corner`.
  void addTo(GridOf<int>& sums, Point corner) const;
  int strength() const { return strength_; }
  double spacing() const { return static_cast<double>(kNoiseOne) / stride_; }

 private:
  std::array<Point, 4> slopesAround(std::int64_t x, std::int64_t y) const;

  std::uint64_t key_;
  /// How far one tile goes on the lattice.
  int stride_;
  /// The noise is 0 at every corner. A shift keeps the corners of different octaves apart.
  Point shift_;
  int strength_;
};

/// Each octave is twice as fine as the last, and `roughness` times as strong. Their strengths add up to kNoiseOne.
std::vector<NoiseOctave> octavesOf(int size, int count, double roughness, Rng rng);
int sumAt(const std::vector<NoiseOctave>& octaves, Point tile);
GridOf<int> sumsIn(const std::vector<NoiseOctave>& octaves, Rect area);

}  // namespace tw
