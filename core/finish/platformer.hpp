#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// Adds the shared stages that make any platformer playable: whole pipes, a safe start, and a way to the goal.
Generator withPlatformerFinish(Generator generator);
Param platformerWidth();

}  // namespace tw
