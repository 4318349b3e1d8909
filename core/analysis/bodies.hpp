// Where a square body fits in a top-down level. This is the morphological opening of the floor (Serra 1982).
#pragma once

#include "base/grid.hpp"

namespace tw {

inline constexpr int kWidestCorridor = 3;

inline Rect bodyAt(Point place, int side) { return {place.x, place.y, side, side}; }

/// Floor at each place where a body's top left corner can be. It is `side - 1` smaller than the level each way, and a
/// walk in it is a walk of the body.
Grid placesFor(const Grid& tiles, int side);
/// Floor at each cell of the level that the body covers from one of `places`.
Grid coveredFrom(const Grid& places, int side);

}  // namespace tw
