// A picture that repeats every 16 pixels also repeats every 32, and its bricks may repeat every 8. Where things begin
// tells which is the tile. A level puts a pipe in any column, so its side falls in odd and even columns alike. If the
// cells are only halves of tiles, each kind of seam keeps to odd columns or to even ones, and so do most outlines.
#pragma once

#include <cstdint>

#include "footage/swatch.hpp"

namespace tw {

enum class Evidence : std::uint8_t { Against, Unclear, For };

/// Are the lattice's cells only parts of tiles, `parts` to a side?
Evidence evidenceOfLargerTiles(const Image& picture, const Lattice& lattice, int parts);

}  // namespace tw
