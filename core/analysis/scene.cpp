#include "analysis/scene.hpp"

#include "base/tiles.hpp"

namespace tw {
namespace {

/// A roof is in the top 3 rows of 14, or the top 5 of a taller level.
constexpr int kRoofRows = 5;
constexpr int kLeastRoom = 7;
constexpr double kLeastRoof = 0.6;
constexpr int kMostColumns = 256;
constexpr double kLeastAloft = 0.22;
constexpr double kLeastIslands = 0.15;

/// The share of columns that `counts` accepts among those that `matters` does, from an even sample.
template <class Matters, class Counts>
double shareOfColumns(const Grid& tiles, Matters matters, Counts counts) {
  int all = 0;
  int counted = 0;
  for (int x = 0; x < tiles.width; x += 1 + tiles.width / kMostColumns) {
    if (!matters(x)) continue;
    ++all;
    counted += counts(x) ? 1 : 0;
  }
  return all == 0 ? 0 : static_cast<double>(counted) / all;
}

}  // namespace

std::optional<Scene> sceneNamed(std::string_view name) {
  const auto* found = std::find(kSceneNames.begin(), kSceneNames.end(), name);
  return found == kSceneNames.end() ? std::nullopt : std::optional(static_cast<Scene>(found - kSceneNames.begin()));
}

int roofRow(const Grid& tiles) {
  for (int y = std::min(kRoofRows, (tiles.height - kLeastRoom) / 2) - 1; y >= 0; --y) {
    const auto isDecided = [&](int x) { return tiles(x, y) != kUndecided; };
    if (shareOfColumns(tiles, isDecided, [&](int x) { return isSolid(tiles(x, y)); }) > kLeastRoof) return y;
  }
  return -1;
}

Scene sceneOf(const Grid& tiles) {
  if (roofRow(tiles) >= 0) return Scene::Underground;
  const auto hasFooting = [&](int x) {
    for (int y = tiles.height - 1; y >= std::max(0, tiles.height - kPlatformerRows); --y) {
      if (isSolid(tiles(x, y))) return true;
    }
    return false;
  };
  const auto floats = [&](int x) { return !isSolid(tiles(x, tiles.height - 1)); };
  // A level starts and ends on the ground in every scene, so that ground counts for less.
  int first = 0;
  int end = tiles.width;
  while (first < end && !floats(first)) ++first;
  while (first < end && !floats(end - 1)) --end;
  const auto isBetween = [&](int x) { return x >= first && x < end && hasFooting(x); };
  const bool isAloft =
      shareOfColumns(tiles, isBetween, floats) > 0.5 && shareOfColumns(tiles, hasFooting, floats) > kLeastAloft;
  // In the open, what floats over a pit is brick. Ground there tells even in a level that is mostly its two ends.
  const auto isIsland = [&](int x) {
    for (int y = std::max(0, tiles.height - kPlatformerRows + 3); y < tiles.height && floats(x); ++y) {
      if (tiles(x, y) == kGround) return true;
    }
    return false;
  };
  const auto any = [](int /*x*/) { return true; };
  return isAloft || shareOfColumns(tiles, any, isIsland) > kLeastIslands ? Scene::Treetops : Scene::Open;
}

}  // namespace tw
