#pragma once

#include "recipe/edits.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// The last thing done to a level with a palette: gives each cell an entry for the role that it has ended up with.
void dress(const Grid& tiles, const std::vector<Edit>& edits, Job& job);

}  // namespace tw
