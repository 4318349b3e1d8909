// Repairs the things that span several tiles, which a generator that picks one tile at a time often leaves in pieces.
// The method is our own. Whole pipes are set aside first. Each other scrap of pipe is then built out to the ground if
// that is cheap, and what is left over is cleared. A cannon needs something solid under it, and a barrel on top.
#pragma once

#include "base/grid.hpp"

namespace tw {

/// Completes each broken pipe, or removes it, whichever changes fewer tiles. Removes floating cannons, and gives each
/// other one a barrel.
void mendPipesAndCannons(Grid& tiles);
/// For after clearing a way, which may cut pipes and cannons again. It turns broken parts to ground. They were solid
/// already, so the way stays as it is.
void petrifyBrokenParts(Grid& tiles);

}  // namespace tw
