// Lays a grid on a picture: first the size of its tiles, then where they begin.
#pragma once

#include "footage/swatch.hpp"

namespace tw {

/// Finds square tiles of 6 to 128 pixels, whole or not. Throws InputError if the picture has no tile grid.
Lattice findLattice(const Image& picture);
/// Finds only where tiles of a known size begin. Throws InputError if the picture cannot hold two of them each way.
Lattice latticeOfPitch(const Image& picture, double pitch);

}  // namespace tw
