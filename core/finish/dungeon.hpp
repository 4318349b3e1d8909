// Finishing for dungeons, as a list of stages. A generator need only lay out walls and floor.
#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// The shared stages that make any walls and floor a dungeon: "border", "connect" and "furnish".
std::vector<Stage> dungeonStages();
Generator withDungeonFinish(Generator generator);

}  // namespace tw
