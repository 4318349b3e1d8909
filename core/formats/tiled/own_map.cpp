// Writes a level back into a frame (see palette.hpp): its own if it came from a map, or else its palette's blank one.
#include <set>

#include "formats/pixels.hpp"
#include "formats/tiled/fittings.hpp"
#include "formats/tiled/read.hpp"
#include "formats/tiled/write.hpp"

namespace tw {
namespace {

constexpr int kChunkSide = 16;

Point pointIn(const Json& owner, const char* key) {
  const Json point = owner.value(key, Json::object());
  return {placeIn(point, "x"), placeIn(point, "y")};
}

class MapWriter {
 public:
  MapWriter(const Level& level, const ExportOptions& options)
      : level_(level),
        palette_(*level.palette),
        tiled_(palette_),
        entries_(entriesShown(level)),
        options_(options),
        map_(level.frame.empty() ? tiled_.map : parseJson(level.frame, "the level's map")) {
    if (level.frame.empty()) map_["infinite"] = false;
    isInfinite_ = map_.value("infinite", Json()) == true;
    area_ = {pointIn(map_, "origin").x, pointIn(map_, "origin").y, level.tiles.width, level.tiles.height};
    tile_ = {std::max(placeIn(map_, "tilewidth"), 1), std::max(placeIn(map_, "tileheight"), 1)};
    if (1.0 * area_.area() * static_cast<double>(tiled_.layers.size()) > kMostTotalCells)
      refuse({ErrorCode::TooLarge}, "a map's layers hold at most ", kMostTotalCells, " tiles");
  }

  Json write() {
    if (!isInfinite_) map_.update({{"width", area_.width}, {"height", area_.height}});
    addMissingLayers();
    addObjects();
    if (!options_.keepsTileSets && textIn(map_, "orientation") == "orthogonal") {
      fittings_ = fittingsFor(level_, entries_, tiled_, tile_);
      renewCollisionBoxes();
    }
    forEachLayer(map_, [&](Json& layer, const Inherited& /*look*/) {
      if (textIn(layer, "type") == "tilelayer") fill(layer);
      renamePictures(layer);
      for (std::size_t i = 0; i < listIn(layer, "objects").size(); ++i) layer["objects"][i].erase("tile class");
    });
    describe();
    for (Json& set : map_.at("tilesets")) set = tileSetEntry(set);
    map_.erase("origin");
    map_["type"] = "map";
    return std::move(map_);
  }

  std::vector<File> copiedFiles() const {
    std::vector<File> files;
    for (const Palette::Asset& asset : palette_.assets) {
      // A palette may come from anyone's project file, so what goes on the disk is checked again.
      if (used_.contains(asset.path) && (isPicture(asset.bytes) || tileSetIn(asset.bytes)))
        files.push_back({options_.assetFolder + copyPathOf(asset), asset.bytes});
    }
    return files;
  }

 private:
  int nextLayerId() {
    int id = std::max(placeIn(map_, "nextlayerid"), 1);
    forEachLayer(map_,
                 [&](const Json& layer, const Inherited& /*look*/) { id = std::max(id, placeIn(layer, "id") + 1); });
    map_["nextlayerid"] = id + 1;
    return id;
  }

  /// For tiles from the layers of another map that was read with this one.
  void addMissingLayers() {
    std::set<int> slots;
    forEachLayer(map_, [&](const Json& layer, const Inherited& /*look*/) { slots.insert(placeIn(layer, "slot", -1)); });
    for (int slot = 0; slot < static_cast<int>(tiled_.layers.size()); ++slot) {
      const auto isUsed = [&](int entry) { return tiled_.stacks[entry][slot] != 0; };
      if (slots.contains(slot) || std::none_of(entries_.cells.begin(), entries_.cells.end(), isUsed)) continue;
      Json layer = newLayer(nextLayerId(), textIn(tiled_.layers[slot], "name"), "tilelayer");
      layer.update({{"slot", slot},
                    {"visible", numberIn(tiled_.layers[slot], "visible") != 0},
                    {"opacity", numberIn(tiled_.layers[slot], "opacity", 1)}});
      map_["layers"].push_back(std::move(layer));
    }
  }

  /// For an entrance and the like, if the user has no tile for it and the map no object.
  void addObjects() {
    Field isMarked(area_.width, area_.height);
    for (const RoleMark& mark : marksIn(map_, level_.tiles.bounds())) isMarked[mark.cell] = 1;
    Json objects = objectsOf(level_, tile_, 1, [&](Point cell) {
      return isMarked[cell] == 0 && palette_.entries[entries_[cell]].symbol != level_.tiles[cell];
    });
    if (objects.empty()) return;
    Json& layer = addObjectLayer("objects");
    for (Json& object : objects) layer["objects"].push_back(numbered(inMap(std::move(object))));
  }

  /// Boxes from an earlier export stay if they are still right, and so does all that the user has drawn beside them.
  void renewCollisionBoxes() {
    std::map<std::string, Json> wanted;
    for (const Rect area : fittings_.boxes) {
      Json box = inMap(objectAt(0, "", "", area, tile_));
      signBox(box);
      wanted.emplace(textIn(box, "name"), box);
    }
    Json* layer = nullptr;
    forEachLayer(map_, [&](Json& one, const Inherited& /*look*/) {
      if (!propertyOf(one, kMadeFromRoles).empty()) layer = &one;
    });
    if (layer == nullptr) {
      if (wanted.empty()) return;
      layer = &addObjectLayer("collision");
      (*layer)["visible"] = false;
      setProperty(*layer, kMadeFromRoles, "yes");
    }
    Json boxes = Json::array();
    for (const Json& old : listIn(*layer, "objects")) {
      if (!isOurBox(old) || wanted.erase(textIn(old, "name")) > 0) boxes.push_back(old);
    }
    for (auto& [name, box] : wanted) boxes.push_back(numbered(std::move(box)));
    (*layer)["objects"] = std::move(boxes);
  }

  Json& addObjectLayer(const char* name) {
    const int id = nextLayerId();
    return map_["layers"].emplace_back(newLayer(id, name, "objectgroup"));
  }

  /// Moves an object from the level's corner to the map's.
  Json inMap(Json object) const {
    object.update({{"x", jsonNumber(numberIn(object, "x") + 1.0 * area_.x * tile_.x)},
                   {"y", jsonNumber(numberIn(object, "y") + 1.0 * area_.y * tile_.y)}});
    return object;
  }

  Json numbered(Json object) {
    const int id = static_cast<int>(std::clamp(numberIn(map_, "nextobjectid"), 1.0, 1e9));
    object["id"] = id;
    map_["nextobjectid"] = id + 1;
    return object;
  }

  /// From the palette's numbering to the map's, which gets any tile set that it lacks.
  Gid ownId(Gid shared) {
    const auto [known, isNew] = ownIds_.try_emplace(shared, shared);
    const int set = isNew ? tiled_.setOf(shared) : -1;
    if (set < 0) return known->second;
    Json& sets = map_.at("tilesets");
    auto own = std::find_if(sets.begin(), sets.end(), [&](const Json& one) { return one.at("set") == set; });
    if (own == sets.end()) {
      double end = 1;
      for (const Json& one : sets)
        end = std::max(end,
                       numberIn(one, "firstgid") + numberIn(tiled_.sets.at(one.at("set").get<std::size_t>()), "span"));
      sets.push_back({{"firstgid", jsonNumber(end)}, {"set", set}});
      own = sets.end() - 1;
    }
    return known->second = shared - tiled_.sets[set]["firstgid"].get<Gid>() + own->at("firstgid").get<Gid>();
  }

  void fill(Json& layer) {
    const std::size_t slot =
        wholeNumber(layer.at("slot"), 0, static_cast<int>(tiled_.layers.size()) - 1, "a layer's slot");
    slots_.push_back(slot);
    const GridOf<Gid> ids = mapped<Gid>(entries_, [&](int entry) { return ownId(tiled_.stacks[entry][slot]); });
    const Point corner = area_.corner() - pointIn(layer, "shift");
    if (isInfinite_) {
      fillChunks(layer, ids, corner);
    } else {
      fillData(layer, ids, corner);
    }
    for (const char* key : {"slot", "shift", "outside"}) layer.erase(key);
  }

  /// `corner` is where the level's corner lies in the layer.
  void fillData(Json& layer, const GridOf<Gid>& ids, Point corner) {
    const Rect size = blankLevel(placeIn(layer, "width", ids.width), placeIn(layer, "height", ids.height)).bounds();
    GridOf<Gid> data = ids.window({-corner.x, -corner.y, size.width, size.height});
    if (level_.frame.empty() || data.area() - data.count(0) != ids.area() - ids.count(0)) {
      // The layer does not reach all of the level, so it loses the whole tiles of its offset.
      const Point moved = corner + Point{placeIn(layer, "x"), placeIn(layer, "y")};
      if (moved.x != 0) layer["offsetx"] = jsonNumber(numberIn(layer, "offsetx") + 1.0 * moved.x * tile_.x);
      if (moved.y != 0) layer["offsety"] = jsonNumber(numberIn(layer, "offsety") + 1.0 * moved.y * tile_.y);
      layer.update({{"x", 0}, {"y", 0}, {"width", ids.width}, {"height", ids.height}, {"data", ids.cells}});
      for (const char* key : {"startx", "starty"}) layer.erase(key);
      return;
    }
    for (const Json& tile : listIn(layer, "outside")) {
      const auto place = [&](int axis) {
        return wholeNumber(tile.at(axis), -10'000'000, 10'000'000, "a tile's place");
      };
      data.fill(cellAt(Point{place(0), place(1)} + corner), tile.at(2).get<Gid>());
    }
    layer.update({{"width", data.width}, {"height", data.height}, {"data", data.cells}});
  }

  static void fillChunks(Json& layer, const GridOf<Gid>& ids, Point corner) {
    layer["chunks"] = Json::array();
    for (int y = floorDiv(corner.y, kChunkSide) * kChunkSide; y < corner.y + ids.height; y += kChunkSide) {
      for (int x = floorDiv(corner.x, kChunkSide) * kChunkSide; x < corner.x + ids.width; x += kChunkSide) {
        const GridOf<Gid> chunk = ids.window({x - corner.x, y - corner.y, kChunkSide, kChunkSide});
        if (chunk.count(0) < chunk.area())
          layer["chunks"].push_back(
              {{"x", x}, {"y", y}, {"width", kChunkSide}, {"height", kChunkSide}, {"data", chunk.cells}});
      }
    }
  }

  std::string pathOf(const std::string& path) {
    used_.insert(path);
    const auto asset =
        std::find_if(palette_.assets.begin(), palette_.assets.end(), [&](const auto& one) { return one.path == path; });
    return options_.copiesAssets && asset != palette_.assets.end() ? options_.assetFolder + copyPathOf(*asset) : path;
  }

  void renamePictures(Json& owner) {
    forEachPicture(owner, [&](Json& pictured) { pictured["image"] = pathOf(textIn(pictured, "image")); });
  }

  Json tileSetEntry(const Json& own) {
    const Json& set = tiled_.sets.at(own.at("set").get<std::size_t>());
    // One that has gained something is embedded, so that the user's file never has a twin that differs.
    const auto fitted = fittings_.sets.find(own.at("set").get<int>());
    const bool isFitted = fitted != fittings_.sets.end();
    Json entry = isFitted ? fitted->second : set.at("content");
    renamePictures(entry);
    if (set.contains("source") && !isFitted) entry = {{"source", pathOf(textIn(set, "source"))}};
    entry["firstgid"] = own.at("firstgid");
    return entry;
  }

  /// So that the map has the same roles when it is read again.
  void describe() {
    std::vector<std::string> legend;
    for (const int entry : std::set<int>(entries_.cells.begin(), entries_.cells.end())) {
      Stack stack;
      for (const std::size_t slot : slots_) stack.push_back(ownId(tiled_.stacks[entry][slot]));
      if (!palette_.entries[entry].role.empty())
        legend.push_back(nameOfStack(stack) + '=' + palette_.entries[entry].role);
    }
    setProperty(map_, "tilewright:legend", join(legend, ","));
    setProperty(map_, "tilewright:kind", legend.empty() ? "" : std::string(nameOf(level_.kind)));
    setProperty(map_, "tilewright:link", level_.link);
    setProperty(map_, "tilewright:symbols", "");
  }

  const Level& level_;
  const Palette& palette_;
  const TiledPalette tiled_;
  const Entries entries_;
  const ExportOptions& options_;
  Json map_;
  bool isInfinite_ = false;
  /// The level's cells among the map's.
  Rect area_;
  Point tile_;
  Fittings fittings_;
  std::map<Gid, Gid> ownIds_;
  /// In the order of the map's tile layers.
  std::vector<std::size_t> slots_;
  std::set<std::string> used_;
};

}  // namespace

TiledFiles ownMap(const Level& level, const ExportOptions& options) {
  return trustingShape("the level's map", [&] {
    MapWriter writer(level, options);
    Json map = writer.write();
    return TiledFiles{std::move(map), options.copiesAssets ? writer.copiedFiles() : std::vector<File>()};
  });
}

}  // namespace tw
