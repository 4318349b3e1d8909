#pragma once

#include <cstdint>

#include "footage/swatch.hpp"

namespace tw {

enum class Evidence : std::uint8_t { Against, Unclear, For };

/// Are the lattice's cells only parts of tiles, `parts` to a side?
Evidence evidenceOfLargerTiles(const Image& picture, const Lattice& lattice, int parts);

}  // namespace tw
