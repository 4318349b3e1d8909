#include "formats/tiled/terrain.hpp"

#include <map>
#include <set>

namespace tw {
namespace {

/// Tiled's order: from the top, clockwise. Every other one is a corner.
constexpr std::array<Point, 8> kAround{{{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};
constexpr int kSolidColour = 1;
constexpr int kOpenColour = 2;
constexpr std::uint16_t kItself = 1 << 4;

Look plainSolid(Kind kind) { return plainLook(isPlatformer(kind) ? kGround : kWall, kind); }

/// A corner shows only between two solid sides.
bool isDistinct(Look look) {
  return std::all_of(kAround.begin(), kAround.end(), [&](Point p) {
    return !look.solidAt(p.x, p.y) || (look.solidAt(p.x, 0) && look.solidAt(0, p.y));
  });
}

Json wangTile(int id, Look look) {
  Json colours = Json::array();
  for (const Point p : kAround) colours.push_back(look.solidAt(p.x, p.y) ? kSolidColour : kOpenColour);
  return {{"tileid", id}, {"wangid", colours}};
}

Json emptyTerrain(Kind kind, int solidId, std::optional<int> openId) {
  const auto colour = [&](char symbol, const char* shade, int tile) {
    return Json{{"name", nameOfTile(symbol, kind)}, {"color", shade}, {"tile", tile}, {"probability", 1}};
  };
  Json set{{"name", "terrain"}, {"type", "mixed"}, {"tile", solidId}};
  set["colors"].push_back(colour(plainSolid(kind).tile, "#ff0000", solidId));
  if (openId) set["colors"].push_back(colour(isPlatformer(kind) ? kSky : kFloor, "#00ff00", *openId));
  return set;
}

/// Where a side or a corner of a tile's picture lies in the map. Tiled transposes before it flips.
Point asPlaced(Point p, Gid id) {
  if ((id & kTransposed) != 0) p = {p.y, p.x};
  return {(id & kFlippedAcross) != 0 ? -p.x : p.x, (id & kFlippedDown) != 0 ? -p.y : p.y};
}

/// How often one tile is used in a level, and how often it has the open on each side and corner.
struct Surroundings {
  /// A side is drawn as an edge only if it nearly always is one. A tile that is used anywhere has no edges.
  static constexpr double kEdgeShare = 0.9;

  std::array<int, kAround.size()> colours(int open) const {
    const auto isEdge = [&](std::size_t i) { return timesOpen[i % kAround.size()] >= kEdgeShare * uses; };
    std::array<int, kAround.size()> around{};
    for (std::size_t i = 0; i < around.size(); ++i)
      around[i] = isEdge(i) || (i % 2 == 1 && (isEdge(i - 1) || isEdge(i + 1))) ? open : kSolidColour;
    return around;
  }

  int id = 0;
  int uses = 0;
  std::array<int, kAround.size()> timesOpen{};
};

/// Of the solid cells' tiles, or else of the open cells', commonest first.
std::vector<Surroundings> surroundingsOf(const Level& level, const GridOf<Gid>& ids, bool areSolid) {
  const auto blocks = [&](Point p) { return blocksTheWay(level.tiles[ids.bounds().nearest(p)], level.kind); };
  std::map<Gid, Surroundings> byId;
  for (int i = 0; i < ids.area(); ++i) {
    if (blocks(ids.pointAt(i)) != areSolid || (areSolid && ids.cells[i] == 0)) continue;
    Surroundings& tile = byId[ids.cells[i] & kIdBits];
    ++tile.uses;
    for (std::size_t side = 0; side < kAround.size(); ++side)
      tile.timesOpen[side] += blocks(ids.pointAt(i) + asPlaced(kAround[side], ids.cells[i])) ? 0 : 1;
  }
  std::vector<Surroundings> tiles;
  for (const auto& [id, tile] : byId) tiles.emplace_back(tile).id = static_cast<int>(id) - 1;
  std::stable_sort(tiles.begin(), tiles.end(), [](const auto& a, const auto& b) { return a.uses > b.uses; });
  return tiles;
}

}  // namespace

std::vector<Look> terrainLooks(Kind kind) {
  std::vector<Look> looks;
  for (std::uint16_t solid = 0; solid < 1 << 9; ++solid) {
    Look look = plainSolid(kind);
    if (solid == look.solid || (solid & kItself) == 0) continue;
    look.solid = solid;
    if (isDistinct(look)) looks.push_back(look);
  }
  return looks;
}

Json terrainSet(Kind kind, int solidId, int openId, int firstId) {
  Json set = emptyTerrain(kind, solidId, openId);
  set["wangtiles"].push_back(wangTile(solidId, plainSolid(kind)));
  set["wangtiles"].push_back(wangTile(openId, {}));
  for (const Look look : terrainLooks(kind)) {
    // A lone pillar has open all round, as the floor has. In the set, the brush would scatter it over the floor.
    if (look.solid != kItself) set["wangtiles"].push_back(wangTile(firstId, look));
    ++firstId;
  }
  return set;
}

std::optional<Json> learnedTerrain(const Level& level, const GridOf<Gid>& ids) {
  std::vector<Surroundings> solids = surroundingsOf(level, ids, true);
  if (solids.empty()) return std::nullopt;
  // In a layer that is mostly empty between its walls, the open is Tiled's "no colour".
  const std::vector<Surroundings> opens = surroundingsOf(level, ids, false);
  const auto openId = opens.empty() || opens.front().id < 0 ? std::nullopt : std::optional(opens.front().id);
  const int open = openId ? kOpenColour : 0;
  // The brush needs a tile for the inside of a wall.
  const auto inside = Surroundings{.uses = 1}.colours(open);
  const auto filler =
      std::find_if(solids.begin(), solids.end(), [&](const auto& tile) { return tile.colours(open) == inside; });
  if (filler == solids.end()) solids.front().timesOpen = {};
  Json set = emptyTerrain(level.kind, (filler == solids.end() ? solids.front() : *filler).id, openId);
  if (openId) set["wangtiles"].push_back(wangTile(*openId, {}));
  // The brush would scatter a second tile for the same place at random, and a lone pillar over the floor.
  std::set taken{Surroundings().colours(open)};
  for (const Surroundings& tile : solids) {
    if (taken.insert(tile.colours(open)).second)
      set["wangtiles"].push_back({{"tileid", tile.id}, {"wangid", tile.colours(open)}});
  }
  return set;
}

}  // namespace tw
