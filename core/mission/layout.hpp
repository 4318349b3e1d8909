// Turns a mission into a space, in a way of our own. Rooms are placed parents first, each at random beside its parent
// and most likely where there is space around it. If one cannot be placed, the whole layout starts again.
#pragma once

#include <optional>

#include "base/grid.hpp"
#include "mission/rewrite.hpp"

namespace tw {

/// Where a task's room lies on a coarse grid.
struct Placement {
  Point cell;
  /// The task whose room has the door to this one, or -1.
  int enteredFrom = -1;
  /// Rooms of one zone lie behind the same locks.
  int zone = 0;
};

/// Gives each task a cell next to its parent's. If the parent is walled in, another room of its zone stands in,
/// which keeps every key and lock in order. Empty if the mission does not fit.
std::optional<std::vector<Placement>> layOut(const Mission& mission, Point gridSize, Rng rng);

/// The cells that the entrance's room and the exit's must have, if any.
struct FixedRooms {
  std::optional<Point> entrance;
  std::optional<Point> exit;
};
std::optional<std::vector<Placement>> layOut(const Mission& mission, Point gridSize, FixedRooms fixed, Rng rng);

}  // namespace tw
