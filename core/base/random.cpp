#include "base/random.hpp"

#include <cmath>

#include "base/math.hpp"

namespace tw {

std::uint64_t hashText(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325ULL;  // FNV-1a
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3ULL;
  return mix(hash);
}

double Rng::normal() {
  for (;;) {  // Marsaglia's polar method. IEEE 754 fixes the result of sqrt.
    const double u = 2 * unit() - 1;
    const double v = 2 * unit() - 1;
    const double s = u * u + v * v;
    if (s > 0 && s < 1) return u * std::sqrt(-2 * portableLog(s) / s);
  }
}

int Rng::weighted(std::span<const double> weights) {
  double total = 0;
  for (const double weight : weights) total += weight;
  double left = unit() * total;
  int chosen = -1;
  for (int i = 0; i < static_cast<int>(weights.size()) && left >= 0; ++i) {
    if (weights[i] > 0) chosen = i;
    left -= weights[i];
  }
  return chosen;
}

}  // namespace tw
