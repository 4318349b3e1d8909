// Older Tiled JSON keeps properties and tiles in objects, by name or id. This turns them into the lists of the newer
// form, so that the reader meets only one.
#include "formats/tiled/tmx.hpp"

namespace tw {
namespace {

void listProperties(Json& owner) {
  if (!owner.contains("properties") || !owner["properties"].is_object()) return;
  const Json types = owner.value("propertytypes", Json::object());
  Json list = Json::array();
  for (const auto& [name, value] : owner["properties"].get_ref<Json::object_t&>())
    list.push_back({{"name", name}, {"type", types.value(name, "string")}, {"value", value}});
  owner["properties"] = std::move(list);
  owner.erase("propertytypes");
}

void listTiles(Json& set) {
  if (!set.contains("tileproperties") && !(set.contains("tiles") && set["tiles"].is_object())) return;
  Json byId = set.value("tiles", Json::object());
  for (const auto& [from, to] :
       {std::pair("tileproperties", "properties"), std::pair("tilepropertytypes", "propertytypes")}) {
    const Json ofTiles = set.value(from, Json::object());
    for (const auto& [id, value] : ofTiles.get_ref<const Json::object_t&>()) byId[id][to] = value;
    set.erase(from);
  }
  set["tiles"] = Json::array();
  for (const auto& [id, tile] : byId.get_ref<const Json::object_t&>())
    set["tiles"].emplace_back(tile)["id"] = parseInt(id).value_or(0);
}

}  // namespace

void modernise(Json& owner) {
  if (!owner.is_object()) return;
  listProperties(owner);
  listTiles(owner);
  if (owner.contains("objectgroup")) modernise(owner["objectgroup"]);
  for (const char* list : {"tilesets", "tiles", "layers", "objects", "terrains"}) {
    if (!owner.contains(list) || !owner[list].is_array()) continue;
    for (Json& inner : owner[list]) modernise(inner);
  }
}

}  // namespace tw
