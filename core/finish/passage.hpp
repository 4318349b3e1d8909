// Repairs a platformer by finding a shortest path, in a way of our own. A hop from one standing place to another costs
// the tiles that must be cleared or laid for it, so it is free where the level already allows it. planner.hpp finds
// the cheapest way on from each cell, and the hops that are needed are built here.
#pragma once

#include <optional>

#include "base/grid.hpp"

namespace tw {

class Planner;

/// A column's rows must fit one word, with sky above.
inline constexpr int kTallestPlatformer = 56;
/// Columns of plain ground at each end of a finished level.
inline constexpr int kSafeColumns = 2;

/// Adds and removes as few tiles as it can so that a cautious player gets from the start to the goal. That player only
/// goes forwards, needs no run-up, and jumps about half as far as the simulation allows.
/// With `everywhere`, it also opens a way on from every ledge and hollow that the player can get into.
/// Returns the number of tiles changed.
int openPassage(Grid& tiles, bool everywhere);

/// The same, everywhere. Also, each ledge over a pit gets a landing at most 2 rows higher, within a gap of 5, so that
/// no pit is crossed only by climbing first. The last `goalColumns` gain no tiles.
/// With more `reluctance`, it would rather add tiles than remove them. `plan` keeps work for the next call.
int openLandings(Grid& tiles, int goalColumns, int reluctance, std::optional<Planner>& plan);

}  // namespace tw
