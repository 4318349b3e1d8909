// libm rounds differently from platform to platform. These use IEEE arithmetic alone, and the compiler vectorises them.
#pragma once

#include <cstdint>
#include <cstring>

namespace tw {

/// e to the x, to about seven digits. x is kept within ±30, so that products of results never become denormal and slow.
inline float quickExp(float x) {
  x = x > -30 ? x : -30;
  x = x < 30 ? x : 30;
  const auto biasedTwos = static_cast<std::int32_t>(x * 1.44269504F + 127.5F);
  const float rest = x - static_cast<float>(biasedTwos - 127) * 0.69314718F;
  const float series =
      1 + rest * (1 + rest * (0.5F + rest * (1.0F / 6 + rest * (1.0F / 24 + rest * (1.0F / 120 + rest / 720)))));
  const std::int32_t bits = biasedTwos << 23;
  float power = 0;
  std::memcpy(&power, &bits, sizeof power);
  return series * power;
}

inline float logistic(float x) { return 1 / (1 + quickExp(-x)); }
inline float hyperbolicTangent(float x) { return 2 * logistic(2 * x) - 1; }

}  // namespace tw
