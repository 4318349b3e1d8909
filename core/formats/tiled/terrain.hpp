// The terrain set of our exports, with which an editor can autotile walls or ground.
#pragma once

#include "art/look.hpp"
#include "base/json.hpp"

namespace tw {

/// The 47 looks that a solid tile can have among its neighbours, but for its plain one.
std::vector<Look> terrainLooks(Kind kind);
/// A Wang set of two colours, solid and open. Those looks are the tiles from `firstId` on.
Json terrainSet(Kind kind, int solidId, int openId, int firstId);

}  // namespace tw
