// Which examples a recipe's chain learns from. examples.cpp also builds the chain from them.
#pragma once

#include "recipe/library.hpp"

namespace tw {

/// The examples of the recipe's setting, without the ground at the goal of those in the treetops.
Corpus examplesForChain(const Settings& settings, Library& library);

}  // namespace tw
