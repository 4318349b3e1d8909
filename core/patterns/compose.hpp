#pragma once

#include "base/random.hpp"
#include "patterns/catalogue.hpp"

namespace tw {

/// Strings patterns together. `difficulty` has a value from 0 to 1 for each column.
SliceLevel composePatterns(const std::vector<double>& difficulty, const FamilyWeights& weights, Rng rng);

}  // namespace tw
