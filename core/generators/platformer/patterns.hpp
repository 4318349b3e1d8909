#pragma once

#include "patterns/catalogue.hpp"
#include "recipe/generator.hpp"

namespace tw {

using DrawSlices = Grid (*)(const SliceLevel&, const Job&);

/// Composes or evolves a string of slices, and draws it.
Grid generatePatterns(Job& job, DrawSlices draw);

}  // namespace tw
