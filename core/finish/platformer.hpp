// Finishing for platformers, as a list of stages. The repairs themselves are in mend.hpp and passage.hpp.
#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// The shared stages that make any platformer playable: "check", "ends", "mend", "passage" and "pins".
std::vector<Stage> platformerStages();
Generator withPlatformerFinish(Generator generator);
Param platformerWidth();

}  // namespace tw
