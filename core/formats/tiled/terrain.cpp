#include "formats/tiled/terrain.hpp"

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
  const auto colour = [&](char symbol, const char* shade, int tile) {
    return Json{{"name", nameOfTile(symbol, kind)}, {"color", shade}, {"tile", tile}, {"probability", 1}};
  };
  Json set{{"name", "terrain"}, {"type", "mixed"}, {"tile", solidId}};
  set["colors"].push_back(colour(plainSolid(kind).tile, "#ff0000", solidId));
  set["colors"].push_back(colour(isPlatformer(kind) ? kSky : kFloor, "#00ff00", openId));
  set["wangtiles"].push_back(wangTile(solidId, plainSolid(kind)));
  set["wangtiles"].push_back(wangTile(openId, {}));
  for (const Look look : terrainLooks(kind)) {
    // A lone pillar has open all round, as the floor has. In the set, the brush would scatter it over the floor.
    if (look.solid != kItself) set["wangtiles"].push_back(wangTile(firstId, look));
    ++firstId;
  }
  return set;
}

}  // namespace tw
