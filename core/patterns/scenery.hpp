// Turns a string of slices into tiles, in the manner of a scene.
#pragma once

#include "analysis/scene.hpp"
#include "base/random.hpp"
#include "patterns/catalogue.hpp"

namespace tw {

/// Draws the slice with this name in column `x`, `lift` rows above the bottom.
void drawSlice(Grid& tiles, int x, char name, int lift);

/// Underground there is a roof, which hangs low where the patterns leave room. In the treetops each pattern has a
/// platform of its own.
Grid drawScenery(const SliceLevel& level, Scene scene, Rng rng);

}  // namespace tw
