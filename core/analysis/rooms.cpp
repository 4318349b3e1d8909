#include "analysis/rooms.hpp"

#include "analysis/bodies.hpp"
#include "analysis/regions.hpp"

namespace tw {
namespace {

constexpr int kNone = -1;
constexpr double kPinchedShare = 0.01;

bool isDoorTile(char tile) { return tile == kDoorway || isLock(tile); }

Rect around(Rect area, Point cell) {
  if (area.area() == 0) return cellAt(cell);
  return spanning({std::min(area.x, cell.x), std::min(area.y, cell.y)},
                  {std::max(area.right() - 1, cell.x), std::max(area.bottom() - 1, cell.y)});
}

/// Whether the corridors fit a body of this side. A few drawn tiles may pinch them, if a larger body meets far more.
bool corridorsFit(const Grid& tiles, int side) {
  const Grid places = placesFor(tiles, side);
  const int walls = tiles.count(kWall);
  const int tooNarrow = coveredFrom(places, side).count(kWall) - walls;
  return tooNarrow == 0 || (tooNarrow <= kPinchedShare * (tiles.area() - walls) &&
                            findRegions(placesFor(tiles, side + 1)).count() >= 3 * findRegions(places).count());
}

int corridorWidth(const Grid& tiles) {
  int width = kWidestCorridor;
  while (width > 1 && !corridorsFit(tiles, width)) --width;
  return width;
}

/// Numbers each cell by the region of `places` from which a body covers it.
GridOf<int> numberCells(const Grid& places, int side, Rect bounds) {
  GridOf<int> numbers(bounds.width, bounds.height, kNone);
  for (const Run& run : findRegions(places).runs)
    numbers.fill({run.left, run.y, run.right - run.left + side - 1, side}, run.region);
  return numbers;
}

/// Where a body fits that is too large for the corridors, and its side.
std::pair<Grid, int> roomyPlaces(const Grid& tiles) {
  Grid floor = tiles;
  std::replace_if(floor.cells.begin(), floor.cells.end(), isDoorTile, kWall);
  int side = corridorWidth(tiles) + 1;
  while (side > 2 && placesFor(floor, side).count(kFloor) == 0) --side;
  return {placesFor(floor, side), side};
}

GridOf<int> numberRooms(const Grid& tiles) {
  const auto [places, side] = roomyPlaces(tiles);
  return numberCells(places, side, tiles.bounds());
}

std::vector<Room> describeRooms(const GridOf<int>& roomOf) {
  std::vector<Room> rooms(*std::max_element(roomOf.cells.begin(), roomOf.cells.end()) + 1);
  for (int i = 0; i < roomOf.area(); ++i) {
    if (roomOf.cells[i] == kNone) continue;
    Room& room = rooms[roomOf.cells[i]];
    room = {around(room.bounds, roomOf.pointAt(i)), roomOf.pointAt(i), room.cells + 1};
  }
  for (int i = 0; i < roomOf.area(); ++i) {
    if (roomOf.cells[i] == kNone) continue;
    Room& room = rooms[roomOf.cells[i]];
    const Point middle = room.bounds.centre();
    if (manhattan(roomOf.pointAt(i), middle) < manhattan(room.centre, middle)) room.centre = roomOf.pointAt(i);
  }
  return rooms;
}

/// What makes a cell part of a door. Neighbours that agree on all of it are one door.
struct Threshold {
  char tile = 0;
  int ownRoom = kNone;
  std::vector<int> rooms;

  friend bool operator==(const Threshold&, const Threshold&) = default;
};

/// Where two rooms touch with no passage between, the door lies in the later one.
Threshold thresholdAt(const Grid& tiles, const GridOf<int>& roomOf, Point cell) {
  if (tiles.valueOr(cell, kWall) == kWall) return {};
  Threshold found{.tile = isDoorTile(tiles[cell]) ? tiles[cell] : kFloor, .ownRoom = roomOf[cell]};
  for (const Point direction : kDirections) {
    const int room = roomOf.valueOr(cell + direction, kNone);
    if (room != kNone && (found.ownRoom == kNone || room < found.ownRoom)) found.rooms.push_back(room);
  }
  if (found.rooms.empty() && found.tile == kFloor) return {};
  if (found.ownRoom != kNone) found.rooms.push_back(found.ownRoom);
  std::sort(found.rooms.begin(), found.rooms.end());
  found.rooms.erase(std::unique(found.rooms.begin(), found.rooms.end()), found.rooms.end());
  return found;
}

std::vector<Door> findDoors(const Grid& tiles, const GridOf<int>& roomOf) {
  Grid narrow = tiles;
  for (int i = 0; i < tiles.area(); ++i) narrow.cells[i] = roomOf.cells[i] == kNone ? tiles.cells[i] : kWall;
  const GridOf<int> passageOf = numberCells(narrow, 1, tiles.bounds());
  int passages = *std::max_element(passageOf.cells.begin(), passageOf.cells.end()) + 1;

  std::vector<int> cellsOfPassage(passages);
  for (const int passage : passageOf.cells) {
    if (passage != kNone) ++cellsOfPassage[passage];
  }

  std::vector<Door> doors;
  Field seen(tiles.width, tiles.height);
  for (int i = 0; i < tiles.area(); ++i) {
    const Threshold first = seen.cells[i] == 0 ? thresholdAt(tiles, roomOf, tiles.pointAt(i)) : Threshold();
    if (first.tile == 0) continue;
    Door& door = doors.emplace_back(Door{.type = isLock(first.tile)       ? "lock"
                                                 : first.tile == kDoorway ? "doorway"
                                                                          : "opening",
                                         .key = isLock(first.tile) ? cat(keyTile(keyNumber(first.tile))) : "",
                                         .rooms = first.rooms,
                                         .passage = first.ownRoom == kNone ? passageOf.cells[i] : passages++});
    int cells = 0;
    for (std::vector<Point> stack{tiles.pointAt(i)}; !stack.empty();) {
      const Point cell = stack.back();
      stack.pop_back();
      if (seen.valueOr(cell, 1) != 0 || thresholdAt(tiles, roomOf, cell) != first) continue;
      seen[cell] = 1;
      ++cells;
      door.bounds = around(door.bounds, cell);
      for (const Point direction : kDirections) stack.push_back(cell + direction);
    }
    const bool isDent = first.tile == kFloor && first.rooms.size() == 1 && cells == cellsOfPassage[door.passage];
    if (isDent) doors.pop_back();
  }
  return doors;
}

}  // namespace

int countRooms(const Grid& tiles) { return findRegions(roomyPlaces(tiles).first).count(); }

FloorPlan floorPlanOf(const Level& level) {
  if (!isTopDown(level.kind) || level.tiles.cells.empty()) return {};
  const GridOf<int> roomOf = numberRooms(level.tiles);
  return {describeRooms(roomOf), findDoors(level.tiles, roomOf)};
}

}  // namespace tw
