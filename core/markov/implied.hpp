// A chain with a table for each row knows nothing of a pipe that is higher than any in its examples. The other rows do.
#pragma once

#include "recipe/edits.hpp"

namespace tw {

/// For pins in rows that never have their tile: the tiles that go beside and under such a tile in all rows together.
/// It stops at a tile that can float, or at a row that knows its tile. The examples are of one height.
std::vector<Edit> impliedPins(const std::vector<Grid>& examples, const std::vector<Edit>& pins, int width);

}  // namespace tw
