#pragma once

#include "base/grid.hpp"
#include "base/random.hpp"

namespace tw {

/// Joins the open cells as `connect` does, but never digs where `blocked` is set. So some regions may stay apart.
void connectAround(Grid& tiles, const Field& blocked, double loopShare, Rng rng);

}  // namespace tw
