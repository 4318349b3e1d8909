// Finds what to paint the user's own tiles with: a Tiled map's tile sets, or a picture's flat colours.
#pragma once

#include "art/own_painter.hpp"

namespace tw {

/// The pictures of a palette's entries. A palette of numbers or words has none.
OwnArt artOf(const Palette& palette);

}  // namespace tw
