#pragma once

#include "art/own_painter.hpp"

namespace tw {

/// The pictures of a palette's entries. A palette of numbers or words has none.
OwnArt artOf(const Palette& palette);

}  // namespace tw
