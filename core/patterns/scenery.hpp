// Turns a string of slices into tiles, in the manner of a scene.
#pragma once

#include "analysis/scene.hpp"
#include "base/random.hpp"
#include "patterns/catalogue.hpp"

namespace tw {

/// Draws the slice with this name in column `x`, `lift` rows above the bottom.
void drawSlice(Grid& tiles, int x, char name, int lift);

/// Rows of air that a hanging roof leaves over anything within a few columns.
inline constexpr int kRoofHeadroom = 5;

/// Fills the top rows, and lets them hang lower where that leaves room for a jump over the columns' `heights`.
void hangRoof(Grid& tiles, const std::vector<int>& heights, Rng& rng);

/// Underground there is a roof, which hangs low where the patterns leave room. In the treetops each pattern has a
/// platform of its own.
Grid drawScenery(const SliceLevel& level, Scene scene, Rng rng);

}  // namespace tw
