#include "formats/tiled/read.hpp"

#include <cmath>

#include "formats/text_level.hpp"
#include "formats/tiled/tmx.hpp"
#include "play/physics.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostTileLayers = 64;
constexpr std::size_t kMostTileSets = 1000;

/// A rectangle of a layer's ids, placed in the map's cells.
struct Patch {
  Rect area;
  std::vector<Gid> ids;
};

bool isInfinite(const Json& map) { return map.value("infinite", Json()) == true; }

/// In whole tiles, to the nearest. A diamond's or a hexagon's offset is not along its rows.
Point shiftOf(const Inherited& layer, const Json& map) {
  if (textIn(map, "orientation") != "orthogonal") return {};
  const auto tiles = [&](double pixels, const char* side) {
    return static_cast<int>(std::clamp(std::floor(pixels / placeIn(map, side) + 0.5), -1e5, 1e5));
  };
  return {tiles(layer.x, "tilewidth"), tiles(layer.y, "tileheight")};
}

std::vector<Patch> patchesOf(const Json& layer, const Json& map, Point shift, double& cellsLeft) {
  std::vector<Patch> patches;
  const auto add = [&](const Json& holder, Point corner) {
    const Rect size = blankLevel(numberIn(holder, "width", numberIn(map, "width")),
                                 numberIn(holder, "height", numberIn(map, "height")))
                          .bounds();
    if ((cellsLeft -= size.area()) < 0)
      refuse({ErrorCode::TooLarge}, "its layers hold more than ", kMostTotalCells, " tiles");
    patches.push_back({{corner.x, corner.y, size.width, size.height}, idsOf(layer, holder, size.area())});
  };
  for (const Json& chunk : listIn(layer, "chunks")) add(chunk, shift + Point{placeIn(chunk, "x"), placeIn(chunk, "y")});
  const bool hasData = !listIn(layer, "data").empty() || !trim(textIn(layer, "data")).empty();
  if (patches.empty() && (hasData || !isInfinite(map))) add(layer, shift);
  return patches;
}

template <class Visit>
void forEachTile(const std::vector<Patch>& patches, Visit visit) {
  for (const auto& [area, ids] : patches) {
    for (int i = 0; i < area.area(); ++i) {
      if ((ids[i] & kIdBits) != 0) visit(area.corner() + Point{i % area.width, i / area.width}, ids[i]);
    }
  }
}

/// An infinite map reaches as far as its tiles do.
Rect areaOf(const Json& map, const std::vector<std::vector<Patch>>& layers) {
  if (!isInfinite(map)) return blankLevel(numberIn(map, "width"), numberIn(map, "height")).bounds();
  Point first{INT32_MAX, INT32_MAX};
  Point last{INT32_MIN, INT32_MIN};
  for (const auto& patches : layers) {
    forEachTile(patches, [&](Point cell, Gid /*id*/) {
      first = {std::min(first.x, cell.x), std::min(first.y, cell.y)};
      last = {std::max(last.x, cell.x), std::max(last.y, cell.y)};
    });
  }
  blankLevel(1.0 + last.x - first.x, 1.0 + last.y - first.y);
  return spanning(first, last);
}

/// Puts a layer on top of the stacks so far. Tiles that fall outside the area are noted in the layer.
void stackOn(NamedGrid& grid, const std::vector<Patch>& patches, Rect area, Json& layer) {
  GridOf<std::uint64_t> pairs = mapped<std::uint64_t>(grid.cells, [](std::uint64_t stack) { return stack << 32; });
  forEachTile(patches, [&](Point cell, Gid id) {
    if (area.contains(cell)) {
      std::uint64_t& pair = pairs[cell - area.corner()];
      pair = (pair >> 32 << 32) | id;
    } else {
      layer["outside"].push_back({cell.x, cell.y, id});
    }
  });
  grid = namedGrid(Palette::Source::Tiled, pairs, [&](std::uint64_t pair) {
    const std::string& under = grid.names[pair >> 32];
    return cat(under, under.empty() ? "" : "+", static_cast<Gid>(pair));
  });
}

Json slotOf(const Json& layer, const Inherited& look, Point shift, const Json& map) {
  return {{"name", textIn(layer, "name")},
          {"visible", look.isVisible ? 1 : 0},
          {"opacity", jsonNumber(look.opacity)},
          {"tintcolor", look.tint},
          {"offsetx", jsonNumber(look.x - 1.0 * shift.x * placeIn(map, "tilewidth"))},
          {"offsety", jsonNumber(look.y - 1.0 * shift.y * placeIn(map, "tileheight"))}};
}

void readTileLayers(TiledMap& read) {
  Json& map = read.frame;
  std::vector<std::vector<Patch>> patches;
  std::vector<Json*> layers;
  double cellsLeft = kMostTotalCells;
  forEachLayer(map, [&](Json& layer, const Inherited& look) {
    if (textIn(layer, "type") != "tilelayer") return;
    if (layers.size() == kMostTileLayers)
      refuse({ErrorCode::TooLarge}, "a map has at most ", kMostTileLayers, " tile layers");
    const Point offset = shiftOf(look, map);
    const Point shift = offset + Point{placeIn(layer, "x"), placeIn(layer, "y")};
    const std::string name = "the layer " + quote(textIn(layer, "name"));
    if (!look.isVisible) read.notices.push_back(name + " is hidden, so it is kept for export but not drawn");
    if (shift != Point{})
      read.notices.push_back(cat(name, " has an offset, which moves it by ", shift.x, ", ", shift.y, " tiles"));
    patches.push_back(patchesOf(layer, map, shift, cellsLeft));
    read.layers.push_back(slotOf(layer, look, offset, map));
    for (const char* key : {"data", "chunks", "encoding", "compression", "outside"}) layer.erase(key);
    layer["shift"] = {{"x", shift.x}, {"y", shift.y}};
    layer["slot"] = layers.size();
    layers.push_back(&layer);
  });
  if (layers.empty()) refuse("the map has no tile layer");
  const Rect area = areaOf(map, patches);
  if (1.0 * area.area() * static_cast<double>(layers.size()) > kMostTotalCells)
    refuse({ErrorCode::TooLarge}, "its layers hold more than ", kMostTotalCells, " tiles");
  map["origin"] = {{"x", area.x}, {"y", area.y}};
  read.grid = {Palette::Source::Tiled, Entries(area.width, area.height), {""}};
  for (std::size_t slot = 0; slot < layers.size(); ++slot) stackOn(read.grid, patches[slot], area, *layers[slot]);
}

void followReferences(TiledMap& read, References& references) {
  Json sets = Json::array();
  if (listIn(read.frame, "tilesets").size() > kMostTileSets)
    refuse({ErrorCode::TooLarge}, "a map has at most ", kMostTileSets, " tile sets");
  for (const Json& entry : listIn(read.frame, "tilesets")) {
    const int first = wholeNumber(member(entry, "firstgid", "a tile set"), 1, kIdBits, "firstgid");
    sets.emplace_back(references.followTileSet(entry))["firstgid"] = first;
  }
  read.frame["tilesets"] = std::move(sets);
  forEachLayer(read.frame, [&](Json& layer, const Inherited& /*look*/) { references.followPictures(layer); });
}

}  // namespace

TiledMap readTiledMap(Json map, References& references) {
  return trustingShape("the map", [&] {
    TiledMap read{std::move(map)};
    modernise(read.frame);
    read.frame.emplace("orientation", "orthogonal");
    for (const char* side : {"tilewidth", "tileheight"})
      read.frame[side] =
          wholeNumber(read.frame.value(side, Json(kSpriteSize)), 1, kLongestLevelSide, cat("the map's ", side));
    for (const char* side : {"width", "height"})
      wholeNumber(member(read.frame, side, "the map"), isInfinite(read.frame) ? 0 : 1, INT32_MAX,
                  cat("the map's ", side));
    if (const std::string orientation = textIn(read.frame, "orientation"); orientation != "orthogonal")
      read.notices.push_back(cat("its orientation is ", quote(orientation),
                                 ": it is exported so, but drawn and learned from as a square grid, and not judged"));
    readTileLayers(read);
    followReferences(read, references);
    noteTileClasses(read.frame);
    return read;
  });
}

std::optional<Level> asPlainLevel(const TiledMap& map) {
  const std::string symbols = propertyOf(map.frame, "tilewright:symbols");
  const Json& sets = map.frame["tilesets"];
  if (symbols.empty() || sets.size() != 1 || map.layers.size() != 1 || !map.notices.empty()) return std::nullopt;
  std::map<Gid, std::string> stated;
  for (const Json& tile : listIn(sets[0]["content"], "tiles")) stated[placeIn(tile, "id")] = propertyOf(tile, "symbol");
  const std::string kind = propertyOf(map.frame, "tilewright:kind");
  std::string symbolOfName;
  for (const std::string& name : map.grid.names) {
    const Gid id = stackNamed(name, 1)[0];
    const Gid local = id - sets[0]["firstgid"].get<Gid>();
    const std::string symbol = id == 0                  ? cat(kind == "platformer" ? kSky : kFloor)
                               : !stated.empty()        ? stated[local]
                               : local < symbols.size() ? symbols.substr(local, 1)
                                                        : "";
    if (symbol.size() != 1 || symbol[0] <= ' ' || symbol[0] > '~') return std::nullopt;
    symbolOfName += symbol;
  }
  Level level{.tiles = mapped<char>(map.grid.cells, [&](int name) { return symbolOfName[name]; }),
              .link = propertyOf(map.frame, "tilewright:link")};
  level.kind = kind.empty() ? guessKind(level.tiles) : kindNamed(kind);
  if (!isPlatformer(level.kind)) return level;
  for (const auto& [cell, role] : marksIn(map.frame, level.tiles.bounds())) noteEnd(level.ends, role, cell);
  if (level.ends.start == Course(level.tiles).start()) level.ends.start.reset();
  return level;
}

}  // namespace tw
