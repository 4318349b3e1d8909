#pragma once

#include "footage/swatch.hpp"

namespace tw {

/// Finds square tiles of 6 to 128 pixels, whole or not. Throws InputError if the picture has no tile grid.
Lattice findLattice(const Image& picture);

}  // namespace tw
