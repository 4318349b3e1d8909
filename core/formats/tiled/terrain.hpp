// The terrain sets of exports, with which an editor can autotile walls or ground.
#pragma once

#include "art/look.hpp"
#include "formats/tiled/parts.hpp"

namespace tw {

/// The 47 looks that a solid tile can have among its neighbours, but for its plain one.
std::vector<Look> terrainLooks(Kind kind);
/// A Wang set of two colours, solid and open. Those looks are the tiles from `firstId` on.
Json terrainSet(Kind kind, int solidId, int openId, int firstId);
/// The same for tiles that we did not draw: each stands for the neighbours that it has in the level. `ids` count from
/// 1, may have flips, and are 0 where a cell has no tile to learn from. Empty if no tile is solid.
std::optional<Json> learnedTerrain(const Level& level, const GridOf<Gid>& ids);

}  // namespace tw
