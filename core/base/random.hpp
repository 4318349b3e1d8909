// The source of all chance in a level: SplitMix64 (Steele, Lea and Flood 2014), which scrambles a counter. The
// distributions are written out here, since those of the standard library differ between platforms. `hashAt` gives a
// place a random number of its own, whatever the order in which places are visited.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace tw {

/// The SplitMix64 finaliser (Steele, Lea and Flood 2014).
inline std::uint64_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9ULL;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBULL;
  return bits ^ (bits >> 31);
}

inline constexpr std::uint64_t kGoldenGamma = 0x9E3779B97F4A7C15ULL;

inline std::uint64_t hashAt(std::uint64_t key, int x, int y) {
  const std::uint64_t place =
      static_cast<std::uint64_t>(static_cast<std::uint32_t>(x)) << 32 | static_cast<std::uint32_t>(y);
  return mix(key + mix(place + kGoldenGamma));
}

std::uint64_t hashText(std::string_view text);

/// A stream of random numbers that is the same on every platform.
/// C++ leaves the order of operands and arguments open, so draw at most once in an expression.
class Rng {
 public:
  explicit Rng(std::uint64_t key) : state_(key) {}
  /// Each stage draws from a stream of its own, so that changing one leaves the others alone.
  Rng(std::string_view seed, std::string_view stream) : state_(mix(hashText(seed)) + hashText(stream)) {}

  std::uint64_t next() { return mix(state_ += kGoldenGamma); }
  /// In [0, bound).
  int below(int bound) { return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(bound)) >> 32); }
  /// In [low, high].
  int between(int low, int high) { return low + below(high - low + 1); }
  /// In [0, 1).
  double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }
  bool chance(double probability) { return unit() < probability; }
  double normal();
  /// An index drawn in proportion to its weight, or -1 if all weights are zero.
  int weighted(std::span<const double> weights);

  template <class Items>
  auto pick(const Items& items) {
    return items[below(static_cast<int>(items.size()))];
  }

  template <class Items>
  void shuffle(Items& items) {
    for (int i = static_cast<int>(items.size()) - 1; i > 0; --i) std::swap(items[i], items[below(i + 1)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace tw
