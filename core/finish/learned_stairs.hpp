// A finishing stage for the generators that learn top-down levels from examples.
#pragma once

#include "finish/brief.hpp"

namespace tw {

/// A learner copies its examples' stairs like any other tile. Finishing puts in the one pair that counts.
inline Stage clearStairsStage() {
  return {.name = "clear stairs",
          .run = [](Grid& tiles, Job&) { std::replace_if(tiles.cells.begin(), tiles.cells.end(), isStair, kFloor); },
          .appliesTo = isTopDown};
}

}  // namespace tw
