// Makes a top-down level one piece. It finds the open regions, chooses links between them (links.hpp), and digs along
// each (dig.hpp). Regions too small to be worth a corridor can be filled first.
#pragma once

#include "base/random.hpp"
#include "base/trace.hpp"

namespace tw {

struct Connection {
  /// Join each region to the next, not by a spanning tree.
  bool chain = false;
  double loopShare = 0;
  /// Dig streams, not straight corridors.
  bool meander = false;
  /// Digging stays in here, and so must the open cells.
  Rect limits;
};

/// Makes the open cells one region, in near-linear time.
void connect(Grid& tiles, const Connection& how, Rng rng, Trace* trace = nullptr);
struct Filling {
  int pockets = 0;
  int largestRegion = 0;
};

/// Turns regions of fewer than `smallest` cells to wall, but never the largest.
Filling fillPockets(Grid& tiles, int smallest);
void wallBorder(Grid& tiles);

}  // namespace tw
