// A wide body's problem is a small one's on another grid: that of the places where it fits. So this connects those
// places as any level is connected, and then digs all that the body covers from them.
#pragma once

#include "finish/brief.hpp"
#include "finish/connect.hpp"

namespace tw {

/// Digs until a body of the brief's size can get between the roomy parts of the largest region, the anchors and, if it
/// wraps, opposite edges. Pinned walls stay, and may keep some apart. Returns the floor that the body can be on.
/// The brief supplies `how.limits`.
Grid fitBody(Grid& tiles, const Brief& brief, Connection how, Rng rng);

/// The cells that digging must leave alone: pinned walls, and all outside the brief's limits.
Field undiggable(const Grid& tiles, const Brief& brief);

/// Adds the stage "fit" after "connect", with `corridor`, `entrance` and `exit`, and makes finishing keep to the brief.
Generator withBrief(Generator generator);

}  // namespace tw
