// Colours to lay over a level, each of which shows one fact about its cells.
#pragma once

#include "analysis/distance.hpp"
#include "base/level.hpp"

namespace tw {

Field distanceHeat(const Distances& distances);
/// An open cell with one open neighbour.
bool isDeadEnd(const Grid& tiles, Point cell);

struct Overlay {
  FieldStyle style = FieldStyle::Groups;
  Field field;
  /// What the colours mean, in words.
  std::string legend;
};

/// `name` is regions, distance, dead-ends or changes.
Overlay overlayOf(const Level& level, std::string_view name);

}  // namespace tw
