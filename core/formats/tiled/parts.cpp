#include "formats/tiled/parts.hpp"

#include "formats/binary.hpp"
#include "play/physics.hpp"

namespace tw {
namespace {

constexpr double kLeastObjectBytes = 600;
constexpr double kFarthestPlace = 1'000'000;

}  // namespace

std::vector<Gid> idsOf(const Json& layer, const Json& holder, std::size_t count) {
  const std::string what = "the layer " + quote(textIn(layer, "name"));
  const Json& data = member(holder, "data", what);
  std::vector<Gid> ids;
  if (data.is_string()) {
    const std::string compression = textIn(layer, "compression");
    std::string bytes = fromBase64(data.get_ref<const std::string&>());
    if (!compression.empty() && compression != "zlib" && compression != "gzip")
      refuse(what, " is compressed with ", quote(compression), "; save it as CSV, zlib or gzip");
    if (!compression.empty())
      bytes = inflate(bytes, compression == "zlib" ? Wrapping::Zlib : Wrapping::Gzip, count * 4);
    for (std::size_t at = 0; at < bytes.size(); at += 4) ids.push_back(readLittle(bytes, at, 4));
  }
  for (const Json& id : listIn(holder, "data")) {
    if (!id.is_number_integer()) refuse(what, " holds ", quote(dumpJson(id)), ", which is not a tile id");
    ids.push_back(id.get<Gid>());
  }
  if (ids.size() != count) refuse(what, " has ", ids.size(), " tiles, but its size needs ", count);
  return ids;
}

std::string propertyOf(const Json& owner, std::string_view name) {
  for (const Json& entry : listIn(owner, "properties")) {
    if (textIn(entry, "name") != name || !entry.contains("value")) continue;
    return entry["value"].is_string() ? textIn(entry, "value") : dumpJson(entry["value"]);
  }
  return {};
}

Json property(const char* name, const Json& value) {
  return {{"name", name}, {"type", value.is_boolean() ? "bool" : "string"}, {"value", value}};
}

void setProperty(Json& owner, const char* name, const std::string& value) {
  Json kept = Json::array();
  for (const Json& entry : listIn(owner, "properties")) {
    if (textIn(entry, "name") != name) kept.push_back(entry);
  }
  if (!value.empty()) kept.push_back(property(name, value));
  owner.erase("properties");
  if (!kept.empty()) owner["properties"] = std::move(kept);
}

int placeIn(const Json& object, const char* key, int otherwise) {
  return static_cast<int>(std::clamp(numberIn(object, key, otherwise), -kFarthestPlace, kFarthestPlace));
}

std::string classOf(const Json& tileOrObject) {
  return lowercase(textIn(tileOrObject, "type") + textIn(tileOrObject, "class"));
}

Json newLayer(int id, const std::string& name, const char* type) {
  Json layer{{"id", id}, {"name", name}, {"type", type}, {"x", 0}, {"y", 0}, {"opacity", 1}, {"visible", true}};
  if (layer["type"] == "objectgroup") layer["draworder"] = "topdown";
  return layer;
}

Json objectAt(std::size_t id, const std::string& type, const std::string& name, Rect tiles, Point tileSize) {
  return {{"id", id},
          {"name", name},
          {"type", type},
          {"x", tiles.x * static_cast<std::int64_t>(tileSize.x)},
          {"y", tiles.y * static_cast<std::int64_t>(tileSize.y)},
          {"width", tiles.width * static_cast<std::int64_t>(tileSize.x)},
          {"height", tiles.height * static_cast<std::int64_t>(tileSize.y)},
          {"rotation", 0},
          {"visible", true}};
}

Json collisionShape(Rect pixels) {
  Json group = newLayer(1, "", "objectgroup");
  group["objects"].push_back(objectAt(1, "", "", pixels, {1, 1}));
  return group;
}

Json objectsOf(const Level& level, Point tileSize, std::size_t firstId, const std::function<bool(Point)>& isWanted) {
  Json objects = Json::array();
  const auto add = [&](const std::string& type, const std::string& name, Point cell, int rows = 1) {
    requireMemory(kLeastObjectBytes * static_cast<double>(objects.size()), "writing this many objects for Tiled");
    objects.push_back(objectAt(firstId + objects.size(), type, name, {cell.x, cell.y, 1, rows}, tileSize));
  };
  const Grid& tiles = level.tiles;
  if (level.kind == Kind::Platformer && level.frame.empty()) {
    if (const auto start = Course(tiles, level.ends).start()) add("entrance", "entrance", *start);
    add("exit", "exit", level.ends.finish.value_or(Point{tiles.width - 1, 0}), level.ends.finish ? 1 : tiles.height);
  }
  for (int i = 0; i < tiles.area(); ++i) {
    const char tile = tiles.cells[i];
    if (tile == kWall || tile == kFloor || tile == kSky || !isWanted(tiles.pointAt(i))) continue;
    const std::string name = nameOfTile(tile, level.kind);
    if (name == "key" || name == "lock") add(name, cat(name, ' ', lockTile(keyNumber(tile))), tiles.pointAt(i));
    if (name == "entrance" || name == "exit" || name == "treasure") add(name, name, tiles.pointAt(i));
    if (name == "enemy" || name == "monster" || name == "boss") add("enemy", name, tiles.pointAt(i));
  }
  return objects;
}

}  // namespace tw
