// libm rounds differently from platform to platform. These use only IEEE arithmetic, so they agree everywhere.
#pragma once

#include <span>

namespace tw {

double portableExp(double x);
double portableLog(double x);
inline double portableSigmoid(double x) { return 1 / (1 + portableExp(-x)); }
inline double portableTanh(double x) { return 2 * portableSigmoid(2 * x) - 1; }

// The same results, in place, for many values at once. A series is one long chain of steps that each wait for the last,
// so working on several side by side is nearly free.
void portableTanhs(std::span<float> values);
/// The values are positive, and not subnormal.
void portableLogs(std::span<double> values);

}  // namespace tw
