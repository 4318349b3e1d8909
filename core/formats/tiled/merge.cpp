// Gives maps that are read together one numbering of tiles, and one list of layers.
#include <tuple>

#include "formats/paths.hpp"
#include "formats/tiled/read.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostSharedLayers = 256;

/// The same tile set may be embedded in one map and not in another, or be reached by another path.
std::string identityOf(const Json& set) {
  const Json& content = set["content"];
  if (content.empty()) return baseName(textIn(set, "source"));
  std::string identity = textIn(content, "image");
  for (const char* key : {"tilewidth", "tileheight", "margin", "spacing"}) identity += cat(' ', placeIn(content, key));
  for (const Json& tile : listIn(content, "tiles")) {
    if (const std::string own = textIn(tile, "image") + propertyOf(tile, "symbol"); !own.empty())
      identity += cat(' ', placeIn(tile, "id"), own);
  }
  return identity;
}

/// The place in the map's own list of the tile set that holds an id: the last that starts at or before it.
int ownSetOf(const Json& sets, Gid id) {
  int found = -1;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    const bool isLater = found < 0 || sets[i]["firstgid"] > sets[found]["firstgid"];
    if (sets[i]["firstgid"] <= (id & kIdBits) && isLater) found = static_cast<int>(i);
  }
  return found;
}

class Merger {
 public:
  Json sets = Json::array();
  Json layers = Json::array();

  /// Adds the map's tile sets and layers, and has its frame point to them.
  void take(TiledMap& map) {
    Json& own = map.frame["tilesets"];
    for (Json& set : own) set = {{"firstgid", set["firstgid"]}, {"set", placeOf(set)}};
    for (const std::string& name : map.grid.names) {
      for (const Gid id : stackNamed(name, map.layers.size())) {
        const int set = ownSetOf(own, id);
        if (set >= 0) widen(sets[own[set]["set"].get<int>()], (id & kIdBits) - own[set]["firstgid"].get<Gid>() + 1);
      }
    }
    const std::vector<int> slots = slotsOf(map.layers);
    forEachLayer(map.frame, [&](Json& layer, const Inherited& /*look*/) {
      if (textIn(layer, "type") == "tilelayer") layer["slot"] = slots[layer["slot"].get<int>()];
    });
    slotsOfMap_[&map] = slots;
  }

  /// A tile set keeps the ids that it came with, unless an earlier one has them.
  void number() {
    double end = 1;
    for (Json& set : sets) {
      end = std::max(end, numberIn(set, "firstgid"));
      set["firstgid"] = jsonNumber(end);
      if ((end += numberIn(set, "span")) > kIdBits + 1.0)
        refuse({ErrorCode::TooLarge}, "the tile sets need more than ", kIdBits, " ids");
    }
  }

  void rename(TiledMap& map) {
    const Json& own = map.frame["tilesets"];
    for (std::string& name : map.grid.names) {
      Stack shared(layers.size());
      const Stack stack = stackNamed(name, map.layers.size());
      for (std::size_t i = 0; i < stack.size(); ++i) {
        const int set = ownSetOf(own, stack[i]);
        const Gid moved =
            set < 0 ? 0 : sets[own[set]["set"].get<int>()]["firstgid"].get<Gid>() - own[set]["firstgid"].get<Gid>();
        shared[slotsOfMap_[&map][i]] = stack[i] + moved;
      }
      name = nameOfStack(shared);
    }
  }

 private:
  static void widen(Json& set, double span) { set["span"] = jsonNumber(std::max(numberIn(set, "span", 1), span)); }

  int placeOf(const Json& set) {
    const auto [known, isNew] = places_.emplace(identityOf(set), static_cast<int>(sets.size()));
    if (!isNew) return known->second;
    Json& added = sets.emplace_back(set);
    widen(added, std::max(placeIn(set["content"], "tilecount"), 1));
    for (const Json& tile : listIn(set["content"], "tiles")) widen(added, placeIn(tile, "id") + 1);
    return known->second;
  }

  /// Layers go together by name, and the rest in their order.
  std::vector<int> slotsOf(const Json& own) {
    std::vector<int> slots(own.size(), -1);
    for (const bool needsName : {true, false}) {
      for (std::size_t i = 0; i < own.size(); ++i) {
        for (int slot = 0; slots[i] < 0 && slot < static_cast<int>(layers.size()); ++slot) {
          const bool fits =
              layers[slot]["visible"] == own[i]["visible"] && (!needsName || layers[slot]["name"] == own[i]["name"]);
          if (fits && std::find(slots.begin(), slots.end(), slot) == slots.end()) slots[i] = slot;
        }
      }
    }
    for (std::size_t i = 0; i < own.size(); ++i) {
      if (slots[i] >= 0) continue;
      if (layers.size() == kMostSharedLayers)
        refuse({ErrorCode::TooLarge}, "the maps have more than ", kMostSharedLayers, " layers");
      slots[i] = static_cast<int>(layers.size());
      layers.push_back(own[i]);
    }
    return slots;
  }

  std::map<std::string, int> places_;
  std::map<const TiledMap*, std::vector<int>> slotsOfMap_;
};

/// What a new level has of a map: its tile layers, but no objects or backdrops, which belong to places in the old one.
Json blankFrame(Json owner) {
  Json kept = Json::array();
  for (const Json& layer : listIn(owner, "layers")) {
    Json blank = blankFrame(layer);
    blank.erase("outside");
    if (textIn(layer, "type") == "tilelayer" || !listIn(blank, "layers").empty()) kept.push_back(std::move(blank));
  }
  if (owner.contains("layers")) owner["layers"] = std::move(kept);
  for (const char* key : {"origin", "editorsettings"}) owner.erase(key);
  setProperty(owner, "tilewright:link", "");
  return owner;
}

}  // namespace

std::string mergeMaps(std::vector<TiledMap*> maps) {
  return trustingShape("a map", [&] {
    // The map with the most layers sets the pattern. Content breaks ties, so that the order of the files does not
    // matter.
    std::stable_sort(maps.begin(), maps.end(), [](const TiledMap* a, const TiledMap* b) {
      if (a->layers.size() != b->layers.size()) return a->layers.size() > b->layers.size();
      return std::tie(a->grid.names, a->grid.cells.cells) < std::tie(b->grid.names, b->grid.cells.cells);
    });
    Merger merger;
    for (TiledMap* map : maps) merger.take(*map);
    merger.number();
    for (TiledMap* map : maps) merger.rename(*map);
    return dumpJson({{"sets", merger.sets}, {"layers", merger.layers}, {"map", blankFrame(maps.front()->frame)}});
  });
}

}  // namespace tw
