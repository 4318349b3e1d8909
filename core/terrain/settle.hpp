// What turns noise into a place: rivers, villages and flowers. The method is our own.
#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// Finishes an overworld with rivers, villages and flowers, and without specks. Every window gets the same.
Stage settleStage();

}  // namespace tw
