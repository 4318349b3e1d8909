// Ways to dig between two cells: a corridor with one bend, or a stream. A stream's course comes from textbook midpoint
// displacement, and is dug with a brush whose size wanders.
#pragma once

#include "base/grid.hpp"
#include "base/random.hpp"

namespace tw {

/// Digs along x, then along y. Only walls change.
void digCorridor(Grid& tiles, Point from, Point to);
/// Digs the whole area. Only walls change.
void digArea(Grid& tiles, Rect area);
/// Digs a passage that meanders, swells and narrows, and stays inside `limits`.
void digStream(Grid& tiles, Point from, Point to, Rect limits, Rng& rng);

}  // namespace tw
