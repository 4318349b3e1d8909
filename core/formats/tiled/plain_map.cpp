// A Tiled map in a tile set of our making: our own art, or a swatch for each entry of a palette.
#include "analysis/rooms.hpp"
#include "analysis/scene.hpp"
#include "base/palette.hpp"
#include "formats/pixels.hpp"
#include "formats/png.hpp"
#include "formats/tiled/parts.hpp"
#include "formats/tiled/terrain.hpp"
#include "formats/tiled/write.hpp"

namespace tw {
namespace {

constexpr int kSetColumns = 8;
/// A palette of thousands would otherwise make a picture too tall for an engine's texture.
constexpr int kWideSetColumns = 128;
constexpr Point kTileSize{kSpriteSize, kSpriteSize};

struct PlainTile {
  char symbol;
  Image picture;
  /// In the level's palette, if it has one.
  std::string name = {};
};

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

std::vector<PlainTile> tilesOfPalette(const Palette& palette, Style style) {
  std::vector<PlainTile> tiles;
  for (const auto& [name, role, symbol] : palette.entries) {
    const bool isColour = palette.source == Palette::Source::Colours;
    tiles.push_back(
        {symbol,
         isColour ? Image(kSpriteSize, kSpriteSize, colourNamed(name)) : drawLook(plainLook(symbol, style.kind), style),
         name});
  }
  return tiles;
}

Json tileJson(const PlainTile& tile, int id, Kind kind) {
  const bool collides = blocksTheWay(tile.symbol, kind);
  Json json{{"id", id},
            {"type", nameOfTile(tile.symbol, kind)},
            {"properties", {property("collides", collides), property("symbol", cat(tile.symbol))}}};
  if (!tile.name.empty()) json["properties"].push_back(property("name", tile.name));
  if (collides) json["objectgroup"] = collisionShape({0, 0, kSpriteSize, kSpriteSize});
  return json;
}

/// Returns its picture too.
Json tileSetJson(const std::vector<PlainTile>& tiles, Kind kind, const std::string& imageName, Image& sheet) {
  const int count = static_cast<int>(tiles.size());
  const int columns = count > kWideSetColumns * kSetColumns ? kWideSetColumns : kSetColumns;
  const int rows = (count + columns - 1) / columns;
  sheet = Image(columns * kSpriteSize, rows * kSpriteSize);
  Json set{{"firstgid", 1},
           {"name", "tiles"},
           {"image", imageName},
           {"imagewidth", sheet.width},
           {"imageheight", sheet.height},
           {"tilewidth", kSpriteSize},
           {"tileheight", kSpriteSize},
           {"tilecount", columns * rows},
           {"columns", columns},
           {"margin", 0},
           {"spacing", 0}};
  for (int id = 0; id < count; ++id) {
    set["tiles"].push_back(tileJson(tiles[id], id, kind));
    sheet.paste(tiles[id].picture, Point{id % columns, id / columns} * kSpriteSize);
  }
  return set;
}

/// A room's name is its number, which is how its doors refer to it.
Json roomsAndDoorsOf(const Level& level, std::size_t firstId) {
  const FloorPlan plan = floorPlanOf(level);
  Json objects = Json::array();
  for (const Room& room : plan.rooms)
    objects.push_back(objectAt(firstId + objects.size(), "room", cat(objects.size()), room.bounds, kTileSize));
  for (const Door& door : plan.doors) {
    std::vector<std::string> rooms;
    rooms.reserve(door.rooms.size());
    for (const int room : door.rooms) rooms.push_back(cat(room));
    objects.emplace_back(
        objectAt(firstId + objects.size(), "door", door.type, door.bounds, kTileSize))["properties"] = {
        property("key", door.key), property("passage", cat(door.passage)), property("rooms", join(rooms, ","))};
  }
  return objects;
}

Json mapAround(const Level& level, Json ids) {
  Json tiles = newLayer(1, "tiles", "tilelayer");
  tiles["width"] = level.tiles.width;
  tiles["height"] = level.tiles.height;
  tiles["data"] = std::move(ids);
  Json objects = newLayer(2, "objects", "objectgroup");
  objects["objects"] = objectsOf(level, kTileSize, 1, [](Point /*cell*/) { return true; });
  Json rooms = newLayer(3, "rooms", "objectgroup");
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
            {property("tilewright:kind", std::string(nameOf(level.kind))), property("tilewright:link", level.link)}}};
  map["layers"].push_back(std::move(tiles));
  map["layers"].push_back(std::move(objects));
  if (isTopDown(level.kind)) map["layers"].push_back(std::move(rooms));
  return map;
}

}  // namespace

TiledFiles plainMap(const Level& level, const std::string& imageName) {
  const Style style{.kind = level.kind, .scene = sceneOf(level.tiles)};
  const std::string symbols = level.palette ? "" : tileSetOf(level);
  std::vector<PlainTile> tiles = level.palette ? tilesOfPalette(*level.palette, style) : std::vector<PlainTile>();
  for (const char symbol : symbols) tiles.push_back({symbol, drawLook(plainLook(symbol, level.kind), style)});
  const auto idOf = [&](char symbol) {
    return level.palette ? level.palette->usualEntry(symbol) : static_cast<int>(symbols.find(symbol));
  };
  const int solidId = idOf(isPlatformer(level.kind) ? kGround : kWall);
  const int openId = idOf(isPlatformer(level.kind) ? kSky : kFloor);
  const int firstLook = static_cast<int>(tiles.size());
  const bool isOurArt = !level.palette || level.palette->source != Palette::Source::Colours;
  const bool hasOurTerrain = isOurArt && level.kind != Kind::Any && solidId >= 0 && openId >= 0;
  for (const Look look : hasOurTerrain ? terrainLooks(level.kind) : std::vector<Look>())
    tiles.push_back({look.tile, drawLook(look, style)});

  const GridOf<Gid> ids = level.palette ? mapped<Gid>(entriesShown(level), [](int entry) { return 1 + entry; })
                                        : mapped<Gid>(level.tiles, [&](char tile) { return 1 + idOf(tile); });
  Json map = mapAround(level, ids.cells);
  Image sheet;
  Json& set = map["tilesets"].emplace_back(tileSetJson(tiles, level.kind, imageName, sheet));
  if (auto terrain = hasOurTerrain ? terrainSet(level.kind, solidId, openId, firstLook) : learnedTerrain(level, ids))
    set["wangsets"].push_back(std::move(*terrain));
  // For when the tile set has been moved to a file of its own, and that is not at hand.
  std::string listed;
  for (const PlainTile& tile : tiles) listed += tile.symbol;
  if (!level.palette) setProperty(map, "tilewright:symbols", listed);
  return {std::move(map), {{imageName, encodePng(sheet)}}};
}

}  // namespace tw
