// The figures that describe a top-down level's layout. Those that need a solver are in play/evaluate.cpp.
#pragma once

#include "base/level.hpp"

namespace tw {

/// Open share, regions, rooms and dead ends of a top-down level.
std::vector<Metric> dungeonMetrics(const Grid& tiles);

}  // namespace tw
