#include "play/walker.hpp"

#include "analysis/distance.hpp"
#include "analysis/regions.hpp"
#include "base/error.hpp"
#include "base/tiles.hpp"

namespace tw {

Point startingCell(const Grid& tiles) {
  if (const auto entrance = findTile(tiles, kEntrance)) return *entrance;
  const Regions regions = findRegions(tiles);
  const int largest = regions.largest();
  const Point middle = tiles.bounds().centre();
  std::optional<Point> best;
  for (const Run& run : regions.runs) {
    const Point cell = run.area().nearest(middle);
    if (run.region == largest && (!best || manhattan(cell, middle) < manhattan(*best, middle))) best = cell;
  }
  if (!best) refuse("the level has no floor to stand on");
  return *best;
}

Move tryMove(Walker walker, int direction, char ahead) {
  if (walker.won || ahead == kWall || ahead == kUndecided) return {walker};
  if (isLock(ahead) && (walker.keys >> keyNumber(ahead) & 1) == 0)
    return {walker, false, cat("Door ", ahead, " is locked. Find key ", ahead, ".")};
  walker.at = walker.at + kDirections[direction & 3];
  ++walker.steps;
  if (ahead == kExit) {
    walker.won = true;
    return {walker, false, cat("You found the exit in ", countOf(walker.steps, "step"), "!")};
  }
  if (isKey(ahead)) {
    walker.keys |= 1 << keyNumber(ahead);
    return {walker, true, cat("You pick up key ", lockTile(keyNumber(ahead)), ".")};
  }
  if (isLock(ahead)) return {walker, true, cat("Key ", ahead, " opens the door.")};
  if (ahead == kTreasure) {
    ++walker.treasure;
    return {walker, true, "Treasure!"};
  }
  if (ahead == kMonster || ahead == kBoss) {
    ++walker.foes;
    return {walker, true, ahead == kBoss ? "You defeat the boss!" : "You chase a monster off."};
  }
  return {walker};
}

Field fieldOfView(const Grid& tiles, Point eye, int radius) {
  Field seen(tiles.width, tiles.height);
  const auto blocks = [&](Point cell) { return tiles[cell] == kWall || isLock(tiles[cell]); };
  // A cell is seen if a straight line reaches it, rounding either way where the line runs between two cells.
  const auto reaches = [&](Point offset, int bias) {
    const int length = std::max(std::abs(offset.x), std::abs(offset.y));
    const auto along = [&](int whole, int i) {
      return floorDiv(4 * whole * i + 2 * length + bias * length, 4 * length);
    };
    for (int i = 1; i < length; ++i) {
      if (blocks(eye + Point{along(offset.x, i), along(offset.y, i)})) return false;
    }
    return true;
  };
  const Rect area = cellAt(eye).grown(radius).clippedTo(tiles.bounds());
  for (int i = 0; tiles.contains(eye) && i < area.area(); ++i) {
    const Point offset = Point{area.x + i % area.width, area.y + i / area.width} - eye;
    if (offset.x * offset.x + offset.y * offset.y <= radius * (radius + 1) &&
        (reaches(offset, -1) || reaches(offset, 1)))
      seen[eye + offset] = 1;
  }
  return seen;
}

}  // namespace tw
