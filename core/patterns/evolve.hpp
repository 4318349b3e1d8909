// Patterns as objectives (Dahlskog and Togelius 2013). Nothing is built on purpose: strings of random slices are
// crossed and mutated, and those in which more patterns can be found survive. Our score also asks for variety and the
// wanted difficulty, and each section of the level is selected on its own.
#pragma once

#include <functional>

#include "base/random.hpp"
#include "patterns/catalogue.hpp"

namespace tw {

/// The patterns in a string of slices, left to right, taking the longest at each place.
std::vector<Occurrence> findPatterns(std::string_view slices);

/// Evolves a string of slices, scored by the patterns found in it. `observe` gets each generation's best, and its
/// score.
SliceLevel evolveSlices(const std::vector<double>& difficulty, const FamilyWeights& weights, int generations, Rng rng,
                        const std::function<void(int generation, const std::string& best, double score)>& observe);

}  // namespace tw
