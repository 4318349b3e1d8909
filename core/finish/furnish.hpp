// Places stairs and items by walking distance, in a way of our own. The farthest cell from anywhere is a good entrance,
// and the farthest from that a good exit. Items are spread over bands of distance from the entrance, so that a player
// meets them at a steady pace.
#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// `furnish` and `scatterItems` as stages.
Stage furnishStage();
Stage itemsStage();
/// Declares the parameters and pseudocode of `furnish`, for a generator that calls it itself.
void declareFurnishing(Generator& generator);
/// Puts an entrance and an exit far apart in the largest region, and items along the way. Needs two joined open cells.
void furnish(Grid& tiles, Job& job);
/// The items alone, for a level that has its entrance.
void scatterItems(Grid& tiles, Job& job);

}  // namespace tw
