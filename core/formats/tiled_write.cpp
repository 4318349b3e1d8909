#include "analysis/rooms.hpp"
#include "analysis/scene.hpp"
#include "art/look.hpp"
#include "base/error.hpp"
#include "formats/png.hpp"
#include "formats/tiled.hpp"
#include "play/physics.hpp"

namespace tw {
namespace {

constexpr int kSetColumns = 8;

/// The usual tiles of its kind first, so that their ids never change, then any others in use.
std::string tileSetOf(const Level& level) {
  std::string symbols(level.kind == Kind::Platformer ? kPlatformerSymbols
                      : isTopDown(level.kind)        ? "#.<>$mM+abcdefghABCDEFGH"
                                                     : "");
  for (char symbol = '!'; symbol <= '~'; ++symbol) {
    if (symbols.find(symbol) == std::string::npos && level.tiles.count(symbol) > 0) symbols += symbol;
  }
  return symbols;
}

int rowsFor(const std::string& symbols) { return (static_cast<int>(symbols.size()) + kSetColumns - 1) / kSetColumns; }

Json property(const char* name, const Json& value) {
  return {{"name", name}, {"type", value.is_boolean() ? "bool" : "string"}, {"value", value}};
}

constexpr double kLeastObjectBytes = 600;

Json objectAt(std::size_t id, const std::string& type, const std::string& name, Rect tiles) {
  requireMemory(kLeastObjectBytes * static_cast<double>(id), "writing this many objects for Tiled");
  return {{"id", id},
          {"name", name},
          {"type", type},
          {"x", tiles.x * kSpriteSize},
          {"y", tiles.y * kSpriteSize},
          {"width", tiles.width * kSpriteSize},
          {"height", tiles.height * kSpriteSize},
          {"rotation", 0},
          {"visible", true}};
}

/// A room's name is its number, which is how its doors refer to it.
Json roomsAndDoorsOf(const Level& level, std::size_t firstId) {
  const FloorPlan plan = floorPlanOf(level);
  Json objects = Json::array();
  for (const Room& room : plan.rooms)
    objects.push_back(objectAt(firstId + objects.size(), "room", cat(objects.size()), room.bounds));
  for (const Door& door : plan.doors) {
    std::vector<std::string> rooms;
    rooms.reserve(door.rooms.size());
    for (const int room : door.rooms) rooms.push_back(cat(room));
    objects.emplace_back(objectAt(firstId + objects.size(), "door", door.type, door.bounds))["properties"] = {
        property("key", door.key), property("passage", cat(door.passage)), property("rooms", join(rooms, ","))};
  }
  return objects;
}

Json objectsOf(const Level& level) {
  Json objects = Json::array();
  const auto add = [&](const std::string& type, const std::string& name, Point cell, int rows = 1) {
    objects.push_back(objectAt(objects.size() + 1, type, name, {cell.x, cell.y, 1, rows}));
  };
  const Grid& tiles = level.tiles;
  if (level.kind == Kind::Platformer) {
    if (const auto start = Course(tiles).start()) add("entrance", "entrance", *start);
    add("exit", "exit", {tiles.width - 1, 0}, tiles.height);
  }
  for (int i = 0; i < tiles.area(); ++i) {
    const char tile = tiles.cells[i];
    if (tile == kWall || tile == kFloor || tile == kSky) continue;
    const std::string name = nameOfTile(tile, level.kind);
    if (name == "key" || name == "lock") add(name, cat(name, ' ', lockTile(keyNumber(tile))), tiles.pointAt(i));
    if (name == "entrance" || name == "exit" || name == "treasure") add(name, name, tiles.pointAt(i));
    if (name == "enemy" || name == "monster" || name == "boss") add("enemy", name, tiles.pointAt(i));
  }
  return objects;
}

Json layer(int id, const char* name, const char* type) {
  return {{"id", id}, {"name", name}, {"type", type}, {"x", 0}, {"y", 0}, {"opacity", 1}, {"visible", true}};
}

std::string escapeXml(std::string_view text) {
  std::string out;
  for (const char c : text)
    out += c == '&'            ? "&amp;"
           : c == '<'          ? "&lt;"
           : c == '>'          ? "&gt;"
           : c == '"'          ? "&quot;"
           : c >= 0 && c < ' ' ? "_"
                               : cat(c);
  return out;
}

std::string attributes(const Json& object, std::string_view names) {
  std::string out;
  for (const auto name : words(names)) {
    const Json& value = object.at(std::string(name));
    out += cat(' ', name, "=\"", value.is_string() ? escapeXml(value.get<std::string>()) : dumpJson(value), '"');
  }
  return out;
}

std::string propertiesXml(const Json& owner) {
  std::string out = "<properties>";
  for (const Json& entry : owner["properties"]) out += cat("<property", attributes(entry, "name type value"), "/>");
  return out + "</properties>";
}

}  // namespace

std::string tileSetPng(const Level& level) {
  const std::string symbols = tileSetOf(level);
  const Style style{.kind = level.kind, .scene = sceneOf(level.tiles)};
  Image sheet(kSetColumns * kSpriteSize, rowsFor(symbols) * kSpriteSize);
  for (int i = 0; i < static_cast<int>(symbols.size()); ++i) {
    sheet.paste(drawLook(plainLook(symbols[i], level.kind), style),
                Point{i % kSetColumns, i / kSetColumns} * kSpriteSize);
  }
  return encodePng(sheet);
}

Json tiledMap(const Level& level, const std::string& imageName) {
  const std::string symbols = tileSetOf(level);
  Json set{{"firstgid", 1},
           {"name", "tiles"},
           {"image", imageName},
           {"imagewidth", kSetColumns * kSpriteSize},
           {"imageheight", rowsFor(symbols) * kSpriteSize},
           {"tilewidth", kSpriteSize},
           {"tileheight", kSpriteSize},
           {"tilecount", kSetColumns * rowsFor(symbols)},
           {"columns", kSetColumns},
           {"margin", 0},
           {"spacing", 0}};
  for (const char symbol : symbols) {
    const bool collides = level.kind == Kind::Platformer ? isSolid(symbol) : isTopDown(level.kind) && symbol == kWall;
    set["tiles"].push_back({{"id", symbols.find(symbol)},
                            {"type", nameOfTile(symbol, level.kind)},
                            {"properties", {property("collides", collides), property("symbol", cat(symbol))}}});
  }
  Json tiles = layer(1, "tiles", "tilelayer");
  tiles["width"] = level.tiles.width;
  tiles["height"] = level.tiles.height;
  Json& data = tiles["data"];
  for (const char tile : level.tiles.cells) data.push_back(1 + symbols.find(tile));
  Json objects = layer(2, "objects", "objectgroup");
  objects["draworder"] = "topdown";
  objects["objects"] = objectsOf(level);
  Json rooms = layer(3, "rooms", "objectgroup");
  rooms["draworder"] = "topdown";
  rooms["visible"] = false;
  rooms["objects"] = roomsAndDoorsOf(level, objects["objects"].size() + 1);

  Json map{{"type", "map"},
           {"version", "1.8"},
           {"orientation", "orthogonal"},
           {"renderorder", "right-down"},
           {"infinite", false},
           {"width", level.tiles.width},
           {"height", level.tiles.height},
           {"tilewidth", kSpriteSize},
           {"tileheight", kSpriteSize},
           {"nextlayerid", 4},
           {"nextobjectid", objects["objects"].size() + rooms["objects"].size() + 1},
           {"properties",
            {property("tilewright:kind", std::string(nameOf(level.kind))), property("tilewright:link", level.link),
             property("tilewright:symbols", symbols)}}};
  map["tilesets"].push_back(std::move(set));
  map["layers"].push_back(std::move(tiles));
  map["layers"].push_back(std::move(objects));
  if (isTopDown(level.kind)) map["layers"].push_back(std::move(rooms));
  return map;
}

std::string toTmx(const Json& map) {
  const Json& set = map["tilesets"][0];
  const Json& tiles = map["layers"][0];
  std::string out =
      cat("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<map",
          attributes(map, "version orientation renderorder width height tilewidth tileheight nextlayerid nextobjectid"),
          " infinite=\"0\">\n ", propertiesXml(map));
  out += cat("\n <tileset", attributes(set, "firstgid name tilewidth tileheight tilecount columns"),
             ">\n  <image source=\"", escapeXml(set["image"].get<std::string>()), "\" width=\"",
             dumpJson(set["imagewidth"]), "\" height=\"", dumpJson(set["imageheight"]), "\"/>\n");
  for (const Json& tile : set["tiles"])
    out += cat("  <tile", attributes(tile, "id type"), ">", propertiesXml(tile), "</tile>\n");
  out += cat(" </tileset>\n <layer", attributes(tiles, "id name width height"), ">\n  <data encoding=\"csv\">");
  const int width = map["width"];
  int index = 0;
  for (const int id : tiles["data"]) {
    out += cat(index == 0 ? "" : ",", index % width == 0 ? "\n" : "", id);
    ++index;
  }
  out += "\n</data>\n </layer>\n";
  for (const Json& group : map["layers"]) {
    if (!group.contains("objects")) continue;
    out += cat(" <objectgroup", attributes(group, "id name"), group["visible"] == true ? "" : " visible=\"0\"", ">\n");
    for (const Json& object : group["objects"]) {
      out += cat("  <object", attributes(object, "id name type x y width height"),
                 object.contains("properties") ? cat('>', propertiesXml(object), "</object>\n") : "/>\n");
    }
    out += " </objectgroup>\n";
  }
  return out + "</map>\n";
}

}  // namespace tw
