#pragma once

#include "base/grid.hpp"

namespace tw {

/// Completes each broken pipe and cannon, or removes it, whichever changes fewer tiles.
void mendPipesAndCannons(Grid& tiles);
/// Turns what is still broken to ground, which leaves the way through the level as it is.
void petrifyBrokenParts(Grid& tiles);

}  // namespace tw
