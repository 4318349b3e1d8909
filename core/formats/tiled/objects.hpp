// What a map's objects say about its level.
#pragma once

#include "formats/tiled/parts.hpp"

namespace tw {

/// A property of the layer of collision boxes that an export adds. The user may have drawn more in it since.
inline constexpr const char* kMadeFromRoles = "tilewright:made-from-roles";
/// Names a rectangle of ours by its place and size, so that one which the user moves or resizes becomes theirs.
void signBox(Json& object);
bool isOurBox(const Json& object);

/// An object whose type or name is a role, such as "start".
struct RoleMark {
  Point cell;
  std::string role;
};
/// Of a frame whose level has this size. A platformer's usual exit, the whole last column, is no mark.
std::vector<RoleMark> marksIn(const Json& frame, Rect level);
/// Walls or platforms that are objects have any shape and place, so our grid cannot hold them.
bool hasSolidObjects(const Json& frame);
/// By a word of its name, such as "Walls" or "collision".
bool isCollisionLayer(const Json& layer);

/// A tile object takes its class from its tile. This notes that as its "tile class", which is not written out.
/// The frame's "tilesets" must still be whole.
void noteTileClasses(Json& frame);

}  // namespace tw
