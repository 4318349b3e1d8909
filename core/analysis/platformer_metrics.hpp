// The figures that describe a platformer from its tiles alone. Those that need a solver are in play/evaluate.cpp.
#pragma once

#include "base/level.hpp"

namespace tw {

/// Linearity, leniency, density, ground, gaps, enemies and broken pipes.
std::vector<Metric> platformerMetrics(const Grid& tiles);

}  // namespace tw
