#include "base/math.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace tw {
namespace {

constexpr double kLn2 = 0.6931471805599453;
/// Past this, e^x would leave the range of a double.
constexpr double kLargestPower = 700;
// A double is a sign, 11 bits of exponent with a bias, and 52 bits of mantissa.
constexpr int kMantissaBits = 52;
constexpr int kExponentBias = 1023;

/// NaN lands on the low end.
double clampedPower(double x) { return x > -kLargestPower ? std::min(x, kLargestPower) : -kLargestPower; }

/// Taylor's series of e^r, for a small r. `Number` is a double, or a vector of them.
template <class Number>
void expSeries(const Number& r, Number& series) {
  series = Number{} + 1.0 / 362880;
#pragma GCC unroll 9
  for (const double term : {1.0 / 40320, 1.0 / 5040, 1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 0.5, 1.0, 1.0})
    series = series * r + term;
}

/// log m = 2 (z + z³/3 + z⁵/5 + …), where z = (m − 1) / (m + 1).
template <class Number>
void logSeries(const Number& mantissa, Number& log) {
  const Number z = (mantissa - 1) / (mantissa + 1);
  Number series{};
#pragma GCC unroll 12
  for (int k = 23; k >= 1; k -= 2) series = series * z * z + 1.0 / k;
  log = 2 * z * series;
}

constexpr std::size_t kAtOnce = 8;
using Doubles = double __attribute__((vector_size(8 * kAtOnce)));
using DoubleBits = std::uint64_t __attribute__((vector_size(8 * kAtOnce)));
using Ints = std::int32_t __attribute__((vector_size(4 * kAtOnce)));

}  // namespace

// e^x = 2^twos · e^r, where r is what is left over.
double portableExp(double x) {
  x = clampedPower(x);
  const auto twos = static_cast<std::int64_t>(x * (1 / kLn2) + (x < 0 ? -0.5 : 0.5));
  double series = 0;
  expSeries(x - static_cast<double>(twos) * kLn2, series);
  const auto bits = static_cast<std::uint64_t>(twos + kExponentBias) << kMantissaBits;
  double power = 0;
  std::memcpy(&power, &bits, sizeof power);
  return series * power;
}

double portableLog(double x) {
  int twos = 0;
  double log = 0;
  logSeries(std::frexp(x, &twos), log);  // frexp is exact: it only takes the bits apart
  return log + twos * kLn2;
}

void portableTanhs(std::span<float> values) {
  std::size_t i = 0;
  for (; i + kAtOnce <= values.size(); i += kAtOnce) {
    Doubles x;
    Ints twos;
    for (std::size_t k = 0; k < kAtOnce; ++k) {
      const double power = clampedPower(-(2.0 * values[i + k]));
      x[k] = power;
      twos[k] = static_cast<std::int32_t>(power * (1 / kLn2) + std::copysign(0.5, power));
    }
    Doubles series;
    expSeries<Doubles>(x - __builtin_convertvector(twos, Doubles) * kLn2, series);
    const auto power =
        reinterpret_cast<Doubles>(__builtin_convertvector(twos + kExponentBias, DoubleBits) << kMantissaBits);
    const Doubles tanh = 2 * (1 / (1 + series * power)) - 1;
    for (std::size_t k = 0; k < kAtOnce; ++k) values[i + k] = static_cast<float>(tanh[k]);
  }
  for (; i < values.size(); ++i) values[i] = static_cast<float>(portableTanh(values[i]));
}

void portableLogs(std::span<double> values) {
  constexpr std::uint64_t kMantissaMask = (1ULL << kMantissaBits) - 1;
  constexpr std::uint64_t kExponentOfHalf = kExponentBias - 1;
  std::size_t i = 0;
  for (; i + kAtOnce <= values.size(); i += kAtOnce) {
    DoubleBits bits;
    std::memcpy(&bits, &values[i], sizeof bits);
    const Ints twos = __builtin_convertvector(bits >> kMantissaBits, Ints) - static_cast<int>(kExponentOfHalf);
    Doubles log;
    logSeries(reinterpret_cast<Doubles>((bits & kMantissaMask) | kExponentOfHalf << kMantissaBits), log);
    log += __builtin_convertvector(twos, Doubles) * kLn2;
    std::memcpy(&values[i], &log, sizeof log);
  }
  for (; i < values.size(); ++i) values[i] = portableLog(values[i]);
}

}  // namespace tw
