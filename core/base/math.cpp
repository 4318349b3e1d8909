#include "base/math.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace tw {
namespace {
constexpr double kLn2 = 0.6931471805599453;
}

double portableExp(double x) {
  x = x > -700 ? std::min(x, 700.0) : -700;  // NaN lands on the low end
  const auto twos = static_cast<std::int64_t>(x * (1 / kLn2) + (x < 0 ? -0.5 : 0.5));
  const double r = x - static_cast<double>(twos) * kLn2;
  double series = 1.0 / 362880;
  for (const double term : {1.0 / 40320, 1.0 / 5040, 1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 0.5, 1.0, 1.0}) {
    series = series * r + term;
  }
  const auto bits = static_cast<std::uint64_t>(twos + 1023) << 52;
  double power = 0;
  std::memcpy(&power, &bits, sizeof power);
  return series * power;
}

double portableLog(double x) {
  int twos = 0;
  const double mantissa = std::frexp(x, &twos);  // exact: it only takes the bits apart
  const double z = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int k = 23; k >= 1; k -= 2) series = series * z * z + 1.0 / k;
  return 2 * z * series + twos * kLn2;
}

}  // namespace tw
