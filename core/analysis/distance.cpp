#include "analysis/distance.hpp"

#include "base/tiles.hpp"

namespace tw {

Distances walkFrom(const Grid& tiles, Point start, unsigned keys) {
  constexpr int kUnseen = -1;
  constexpr int kBlocked = -2;
  const int width = tiles.width;
  const int area = tiles.area();
  Distances result{GridOf<int>(width, tiles.height), std::vector<int>(area + 1)};
  int* steps = result.steps.cells.data();
  const char* cells = tiles.cells.data();
  for (int i = 0; i < area; ++i) steps[i] = cells[i] == kWall ? kBlocked : kUnseen;
  for (int i = 0; keys != kAllKeys && i < area; ++i) {
    if (isLock(cells[i]) && (keys >> keyNumber(cells[i]) & 1) == 0) steps[i] = kBlocked;
  }

  int* queue = result.order.data();
  int queued = 0;
  queue[queued++] = tiles.indexOf(start);
  steps[queue[0]] = 0;
  for (int head = 0; head < queued; ++head) {
    const int cell = queue[head];
    const int next = steps[cell] + 1;
    const auto visit = [&](int neighbour) {  // branch-free: whether a neighbour is new is unpredictable
      const int known = steps[neighbour];
      const int isNew = static_cast<int>(known == kUnseen);
      queue[queued] = neighbour;
      queued += isNew;
      steps[neighbour] = known + isNew * (next - kUnseen);
    };
    const int x = cell % width;
    if (x + 1 < width) visit(cell + 1);
    if (cell + width < area) visit(cell + width);
    if (x > 0) visit(cell - 1);
    if (cell >= width) visit(cell - width);
  }
  result.order.resize(queued);
  return result;
}

std::vector<Point> Distances::pathTo(Point goal) const {
  std::vector<Point> path(steps[goal] + 1, goal);
  Point heading = kDirections[0];
  for (int i = steps[goal] - 1; i >= 0; --i) {
    // Keep the heading while it works, so that the way has few turns.
    for (int turn = 0; steps.valueOr(path[i + 1] + heading, -1) != i; ++turn) heading = kDirections[turn];
    path[i] = path[i + 1] + heading;
  }
  return path;
}

std::optional<Point> findTile(const Grid& tiles, char tile) {
  const auto found = std::find(tiles.cells.begin(), tiles.cells.end(), tile);
  if (found == tiles.cells.end()) return std::nullopt;
  return tiles.pointAt(static_cast<int>(found - tiles.cells.begin()));
}

int wallsAround(const Grid& tiles, Point cell) {
  int walls = tiles[cell] == kWall ? -1 : 0;
  for (int dy = -1; dy <= 1; ++dy) {
    for (int dx = -1; dx <= 1; ++dx) walls += tiles.valueOr(cell + Point{dx, dy}, kWall) == kWall ? 1 : 0;
  }
  return walls;
}

}  // namespace tw
