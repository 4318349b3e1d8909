// Finishing changes roles, not the user's tiles. Where it has dug or built, each cell takes the tile that the examples
// most often have among such walls. That is autotiling, with rules that are learned and need no terrain set.
#pragma once

#include "recipe/edits.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// The last thing done to a level with a palette: gives each cell an entry for the role that it has ended up with.
void dress(const Grid& tiles, const std::vector<Edit>& edits, Job& job);

}  // namespace tw
