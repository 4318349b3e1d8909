// Small pieces of Tiled's JSON that reading and writing share.
#pragma once

#include <functional>

#include "base/json.hpp"
#include "base/level.hpp"

namespace tw {

/// A tile's id in a map. The top four bits say how it is flipped.
using Gid = std::uint32_t;
inline constexpr Gid kIdBits = 0x0FFFFFFF;
inline constexpr Gid kFlippedAcross = 0x80000000;
inline constexpr Gid kFlippedDown = 0x40000000;
inline constexpr Gid kTransposed = 0x20000000;

/// The ids of a layer or of one of its chunks, however they are encoded. Throws InputError unless there are `count`.
std::vector<Gid> idsOf(const Json& layer, const Json& holder, std::size_t count);

/// As text, and empty if there is none.
std::string propertyOf(const Json& owner, std::string_view name);
Json property(const char* name, const Json& value);
/// In place of any of that name. An empty value only takes that away.
void setProperty(Json& owner, const char* name, const std::string& value);
/// A member as an int within a million either way.
int placeIn(const Json& object, const char* key, int otherwise = 0);
/// "type" before Tiled 1.9 and after it, and "class" in it, in small letters.
std::string classOf(const Json& tileOrObject);

Json newLayer(int id, const std::string& name, const char* type);
Json objectAt(std::size_t id, const std::string& type, const std::string& name, Rect tiles, Point tileSize);
/// A tile's "objectgroup", with one rectangle.
Json collisionShape(Rect pixels);
/// The entrance, the exit, keys, locks, treasure and enemies, from `firstId` on. `isWanted` picks among their cells.
Json objectsOf(const Level& level, Point tileSize, std::size_t firstId, const std::function<bool(Point)>& isWanted);

/// What a layer takes over from the groups around it.
struct Inherited {
  bool isVisible = true;
  double opacity = 1;
  double x = 0;
  double y = 0;
  std::string tint = {};
};

/// Visits each layer that is no group, from the bottom up.
template <class Map, class Visit>
void forEachLayer(Map& owner, Visit visit, const Inherited& around = {}) {
  if (listIn(owner, "layers").empty()) return;
  for (auto& layer : owner.at("layers")) {
    const Inherited own{around.isVisible && layer.value("visible", Json()) != false,
                        around.opacity * numberIn(layer, "opacity", 1), around.x + numberIn(layer, "offsetx"),
                        around.y + numberIn(layer, "offsety"),
                        layer.contains("tintcolor") ? textIn(layer, "tintcolor") : around.tint};
    if (textIn(layer, "type") == "group") {
      forEachLayer(layer, visit, own);
    } else {
      visit(layer, own);
    }
  }
}

}  // namespace tw
