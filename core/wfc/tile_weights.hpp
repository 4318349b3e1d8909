// The parameter `weights`, such as "~=0.2,T=5": how much more or less often each tile should come than in the sample.
#pragma once

#include "recipe/generator.hpp"
#include "wfc/tile_patterns.hpp"

namespace tw {

Param tileWeightsParam();

/// Multiplies each pattern's weight by those of its tiles. A pattern that must not occur gets the least weight,
/// and is marked in the result.
std::vector<char> weighTiles(TilePatterns& patterns, Job& job);

}  // namespace tw
