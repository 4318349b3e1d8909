// Writes a top-down level's rooms and doors, so that a game need not find them again from the tiles.
#pragma once

#include "analysis/rooms.hpp"
#include "base/json.hpp"

namespace tw {

/// {"rooms": […], "doors": […]}, as docs/formats.md describes them.
Json floorPlanJson(const FloorPlan& plan);

}  // namespace tw
