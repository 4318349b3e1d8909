#include "analysis/overlays.hpp"

#include "analysis/regions.hpp"
#include "base/error.hpp"

namespace tw {
namespace {

int openNeighbours(const Grid& tiles, Point cell) {
  int open = 0;
  for (const Point direction : kDirections) open += tiles.valueOr(cell + direction, kWall) == kWall ? 0 : 1;
  return open;
}

Overlay deadEnds(Grid tiles) {
  Overlay overlay{FieldStyle::Groups, Field(tiles.width, tiles.height), {}};
  std::vector<Point> tips;
  for (int i = 0; i < tiles.area(); ++i) {
    if (isDeadEnd(tiles, tiles.pointAt(i))) tips.push_back(tiles.pointAt(i));
  }
  overlay.legend =
      cat(countOf(static_cast<int>(tips.size()), "dead end"), ", each marked back to where it branches off.");
  while (!tips.empty()) {
    const Point cell = tips.back();
    tips.pop_back();
    overlay.field[cell] = 1;
    tiles[cell] = kWall;
    for (const Point direction : kDirections) {
      if (tiles.contains(cell + direction) && isDeadEnd(tiles, cell + direction)) tips.push_back(cell + direction);
    }
  }
  return overlay;
}

Overlay changes(const Level& level) {
  Field field(level.tiles.width, level.tiles.height);
  for (int i = 0; i < level.raw.area(); ++i) field.cells[i] = level.raw.cells[i] == level.tiles.cells[i] ? 0 : 1;
  const int changed = field.count(1);
  return {FieldStyle::Groups, std::move(field),
          cat(countOf(changed, "tile"), " changed after the method itself was done.")};
}

}  // namespace

Field distanceHeat(const Distances& distances) {
  Field field(distances.steps.width, distances.steps.height);
  const int longest = std::max(1, distances.steps[distances.farthest()]);
  for (const int cell : distances.order) field.cells[cell] = 1 + 254 * distances.steps.cells[cell] / longest;
  return field;
}

bool isDeadEnd(const Grid& tiles, Point cell) { return tiles[cell] != kWall && openNeighbours(tiles, cell) == 1; }

Overlay overlayOf(const Level& level, std::string_view name) {
  const Grid& tiles = level.tiles;
  if (name == "changes") return changes(level);
  if (name == "dead-ends") return deadEnds(tiles);
  if (name == "regions") {
    const Regions regions = findRegions(tiles);
    return {FieldStyle::Groups, regions.colours(tiles.width, tiles.height, regions.count()),
            cat(countOf(regions.count(), "region"), ". No walk leads from one to another.")};
  }
  if (name != "distance") refuse("unknown overlay ", quote(name), "; use regions, distance, dead-ends or changes");
  const auto entrance = findTile(tiles, kEntrance);
  if (!entrance) return {FieldStyle::Heat, Field(tiles.width, tiles.height), "There is no entrance to measure from."};
  const Distances distances = walkFrom(tiles, *entrance);
  return {FieldStyle::Heat, distanceHeat(distances),
          cat("Dark at the entrance, bright at ", countOf(distances.steps[distances.farthest()], "step"), " from it.")};
}

}  // namespace tw
