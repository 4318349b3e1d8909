// Builds a level straight from design patterns (Dahlskog and Togelius 2012), left to right, with flat ground between.
// Each is drawn by its family's weight, how well it follows the last, and how near it is to the difficulty wanted
// there. Those odds are our own.
#pragma once

#include "base/random.hpp"
#include "patterns/catalogue.hpp"

namespace tw {

/// Strings patterns together. `difficulty` has a value from 0 to 1 for each column.
SliceLevel composePatterns(const std::vector<double>& difficulty, const FamilyWeights& weights, Rng rng);

}  // namespace tw
