// Finds a sprite sheet's margin and spacing. A layout is tidy if all that it leaves between and around the sprites is
// blank. Sprites can have blank rims and gutters can be painted, so the footage has a say too: the right layout cuts
// out sprites that look like its tiles.
#pragma once

#include "footage/footage.hpp"
#include "footage/swatch.hpp"

namespace tw {

/// Fills in the margin and spacing that the sheet does not state. `tiles` are the footage's.
/// Throws InputError if the sheet cannot hold its sprites, or if the layout is in doubt.
SheetLayout findLayout(const SpriteSheet& sheet, const GridOf<Swatch>& tiles);

}  // namespace tw
