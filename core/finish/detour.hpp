// Every region floods outwards through the rock at once. Where two floods meet lies a way between them, and the
// shortest of those hold a minimum spanning tree (Mehlhorn 1988). Unlike links.cpp, a flood can go round an obstacle.
#pragma once

#include "base/grid.hpp"
#include "base/random.hpp"

namespace tw {

/// Joins the open cells as `connect` does, but never digs where `blocked` is set. So some regions may stay apart.
void connectAround(Grid& tiles, const Field& blocked, double loopShare, Rng rng);

}  // namespace tw
