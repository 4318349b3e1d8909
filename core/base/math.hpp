#pragma once

namespace tw {

// libm rounds differently from platform to platform. These use only IEEE arithmetic, so they agree everywhere.
double portableExp(double x);
double portableLog(double x);
inline double portableSigmoid(double x) { return 1 / (1 + portableExp(-x)); }
inline double portableTanh(double x) { return 2 * portableSigmoid(2 * x) - 1; }

}  // namespace tw
