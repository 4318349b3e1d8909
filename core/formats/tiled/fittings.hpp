// What the roles add to the user's tile sets, so that an engine has physics and autotiling on import. Whatever the user
// has set up already stays as it is.
#pragma once

#include "formats/tiled/palette.hpp"

namespace tw {

struct Fittings {
  /// The new content of each tile set that gains something, by its place in the palette's `sets`.
  std::map<int, Json> sets;
  /// Solid cells that no tile can stand for: they are empty, or their tiles are open elsewhere.
  std::vector<Rect> boxes;
};

/// `cell` is the size of the map's grid, in pixels.
Fittings fittingsFor(const Level& level, const Entries& entries, const TiledPalette& tiled, Point cell);

}  // namespace tw
