#pragma once

#include "footage/footage.hpp"
#include "footage/swatch.hpp"

namespace tw {

/// Fills in the margin and spacing that the sheet does not state. `tiles` are the footage's.
/// Throws InputError if the sheet cannot hold its sprites, or if the layout is in doubt.
SheetLayout findLayout(const SpriteSheet& sheet, const GridOf<Swatch>& tiles);

}  // namespace tw
