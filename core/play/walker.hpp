// The classic rules of a top-down level, one step at a time, and what the player can see.
#pragma once

#include <string>

#include "base/grid.hpp"

namespace tw {

/// The player of a top-down level. The rules look at one tile at a time, so they serve endless caves too.
struct Walker {
  Point at;
  /// Bit n: key n is held.
  int keys = 0;
  int treasure = 0;
  int foes = 0;
  int steps = 0;
  bool won = false;
};

struct Move {
  Walker walker;
  /// The tile stepped on is floor from now on.
  bool clearsTile = false;
  std::string message;
};

/// The entrance, or without one the cell of the largest region that is nearest the middle.
Point startingCell(const Grid& tiles);
/// `direction` indexes kDirections, and `ahead` is the tile that lies that way.
Move tryMove(Walker walker, int direction, char ahead);
/// 1 for each cell within `radius` that can be seen from `eye`. Walls and locked doors block the view.
Field fieldOfView(const Grid& tiles, Point eye, int radius);

}  // namespace tw
