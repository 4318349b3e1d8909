// Rooms and doors, found from the tiles alone, so that a level from a file has them too.
// A room is floor that is wider than the level's corridors. All other floor is passages, which doors lead into.
#pragma once

#include <vector>

#include "base/level.hpp"

namespace tw {

struct Room {
  Rect bounds;
  /// The room's own cell that lies nearest to the middle of its bounds.
  Point centre;
  int cells = 0;
};

struct Door {
  Rect bounds;
  /// "opening", "doorway" or "lock".
  std::string type;
  /// For a lock: the symbol of its key.
  std::string key;
  /// The rooms that it touches.
  std::vector<int> rooms;
  /// Doors with the same number are joined without crossing a room.
  int passage = 0;
};

struct FloorPlan {
  std::vector<Room> rooms;
  std::vector<Door> doors;
};

int countRooms(const Grid& tiles);

/// Empty unless the level is top-down.
FloorPlan floorPlanOf(const Level& level);

}  // namespace tw
