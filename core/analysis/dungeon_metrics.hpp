#pragma once

#include "base/level.hpp"

namespace tw {

/// Open share, regions, rooms and dead ends of a top-down level.
std::vector<Metric> dungeonMetrics(const Grid& tiles);

}  // namespace tw
