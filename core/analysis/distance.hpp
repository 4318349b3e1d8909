// Walking distances in a top-down level, by breadth-first search. A step goes to one of four neighbours, and walls and
// locks without their keys stop it.
#pragma once

#include <optional>
#include <vector>

#include "base/grid.hpp"

namespace tw {

/// Walking distances from one cell.
struct Distances {
  /// Negative where the walk cannot reach.
  GridOf<int> steps;
  /// Indices of the reached cells, nearest first.
  std::vector<int> order;

  Point farthest() const { return steps.pointAt(order.back()); }
  /// A shortest way from the start to a reached cell, both included.
  std::vector<Point> pathTo(Point goal) const;
};

inline constexpr unsigned kAllKeys = ~0U;

/// Breadth-first search. Bit n of `keys` opens lock n.
Distances walkFrom(const Grid& tiles, Point start, unsigned keys = kAllKeys);
std::optional<Point> findTile(const Grid& tiles, char tile);
/// Walls among the eight neighbours. The outside counts as wall.
int wallsAround(const Grid& tiles, Point cell);

}  // namespace tw
