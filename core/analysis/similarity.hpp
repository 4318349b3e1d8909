// Compares whole levels cell by cell: with each other, and with the examples that they were learned from.
#pragma once

#include <vector>

#include "base/level.hpp"

namespace tw {

/// The share of cells that differ, with the bottom left corners aligned. Top-down levels compare as wall or open.
double difference(const Grid& a, const Grid& b, Kind kind);
/// The difference from the nearest level of a corpus: 0 for a copy.
double novelty(const Grid& level, const std::vector<Grid>& corpus, Kind kind);
/// The mean difference between two levels of a set.
double diversity(const std::vector<Grid>& levels, Kind kind);

}  // namespace tw
