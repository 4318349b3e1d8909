#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// Adds the shared stages that make any walls and floor a dungeon: border, corridors, entrance, exit and items.
Generator withDungeonFinish(Generator generator);

}  // namespace tw
