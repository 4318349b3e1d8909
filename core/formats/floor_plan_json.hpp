#pragma once

#include "analysis/rooms.hpp"
#include "base/json.hpp"

namespace tw {

/// {"rooms": […], "doors": […]}, as docs/formats.md describes them.
Json floorPlanJson(const FloorPlan& plan);

}  // namespace tw
