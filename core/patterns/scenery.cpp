#include "patterns/scenery.hpp"

#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr int kRoofRow = 2;
constexpr int kJumpColumns = 3;
constexpr int kGroundedEnds = 6;
constexpr int kHighestLift = 5;
constexpr int kHighestStep = 2;
/// The tallest that a lifted slice may stand, so that the top rows stay sky.
constexpr int kCanopy = 11;
constexpr char kPitSlice = '.';

std::string_view tilesOf(char name) {
  return std::find_if(slices().begin(), slices().end(), [&](const Slice& slice) { return slice.name == name; })->tiles;
}

int heightOf(char name) { return static_cast<int>(tilesOf(name).size()); }

/// How high the player stands on it, or 0 over a pit.
int groundOf(char name) {
  const std::string_view tiles = tilesOf(name);
  return static_cast<int>(std::find_if_not(tiles.begin(), tiles.end(), isSolid) - tiles.begin());
}

/// Opens a pit in each rest between patterns, and one after the start and before the goal.
std::string partedByPits(const SliceLevel& level, Rng& rng) {
  std::string names = level.slices;
  const int width = static_cast<int>(names.size());
  std::vector<bool> isTaken(width);
  for (const Occurrence& found : level.found) std::fill_n(isTaken.begin() + found.at, found.length, true);
  const auto isRest = [&](int x) { return x < width - kGroundedEnds && names[x] == kFlatSlice && !isTaken[x]; };
  for (int x = kGroundedEnds - 1; x < width; ++x) {
    if (!isRest(x)) continue;
    const int columns = rng.between(2, 3);
    for (int i = 0; i < columns && isRest(x); ++i) names[x++] = kPitSlice;
    x += rng.between(3, 5);
  }
  return names;
}

void raisePlatforms(Grid& tiles, const std::string& names, Rng& rng) {
  // A platform ends at a pit with plain ground, or a wall, on both sides. Pits inside a pattern keep its shape.
  const auto startsPlatform = [&](int x) { return groundOf(names[x]) > 0 && names[x - 1] == kPitSlice; };
  int lift = 0;
  int lastGround = 1;
  for (int first = 0, end = 1; first < tiles.width; first = end++) {
    while (end < tiles.width && !startsPlatform(end)) ++end;
    int tallest = 0;
    for (int x = first; x < end; ++x) tallest = std::max(tallest, heightOf(names[x]));
    const int highest = std::min({kHighestLift, kCanopy - tallest, lastGround + kHighestStep - groundOf(names[first])});
    const int wanted = std::max(1, lift + rng.between(-2, 3));
    lift = first == 0 || end == tiles.width ? 0 : std::max(0, std::min(wanted, highest));
    for (int x = first; x < end; ++x) {
      drawSlice(tiles, x, names[x], lift);
      if (groundOf(names[x]) > 0) lastGround = lift + groundOf(names[x]);
    }
  }
}

}  // namespace

void drawSlice(Grid& tiles, int x, char name, int lift) {
  int y = tiles.height - 1 - lift;
  for (const char tile : tilesOf(name)) tiles.fill({x, y--, 1, 1}, tile);
}

void hangRoof(Grid& tiles, const std::vector<int>& heights, Rng& rng) {
  tiles.fill({0, 0, tiles.width, kRoofRow}, kGround);
  tiles.fill({0, kRoofRow, tiles.width, 1}, kBrick);
  for (int x = rng.between(4, 10); x < tiles.width - kGroundedEnds; x += rng.between(4, 14)) {
    const int columns = rng.between(3, 7);
    const int depth = rng.between(1, 4);
    for (int i = 0; i < columns && x < tiles.width - kGroundedEnds; ++i, ++x) {
      int tallest = 0;
      for (int near = std::max(0, x - kJumpColumns); near <= x + kJumpColumns; ++near)
        tallest = std::max(tallest, heights[near]);
      const int room = tiles.height - kRoofRow - 1 - kRoofHeadroom - tallest;
      tiles.fill({x, kRoofRow + 1, 1, std::max(0, std::min({depth, room, i + 1, columns - i}))}, kBrick);
    }
  }
}

Grid drawScenery(const SliceLevel& level, Scene scene, Rng rng) {
  Grid tiles(static_cast<int>(level.slices.size()), kPlatformerRows, kSky);
  if (scene == Scene::Treetops) {
    raisePlatforms(tiles, partedByPits(level, rng), rng);
    return tiles;
  }
  for (int x = 0; x < tiles.width; ++x) drawSlice(tiles, x, level.slices[x], 0);
  if (scene != Scene::Underground) return tiles;
  std::vector<int> heights(tiles.width);
  std::transform(level.slices.begin(), level.slices.end(), heights.begin(), heightOf);
  hangRoof(tiles, heights, rng);
  return tiles;
}

}  // namespace tw
