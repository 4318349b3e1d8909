#include "finish/dig.hpp"

#include "base/tiles.hpp"

namespace tw {
namespace {

void open(Grid& tiles, Point cell) {
  if (tiles[cell] == kWall) tiles[cell] = kFloor;
}

int towards(int from, int to) { return from < to ? 1 : -1; }

/// Midpoint displacement: push the middle sideways, then do the same to each half. Appends all but `from`.
void meander(Point from, Point to, Rect limits, Rng& rng, std::vector<Point>& course) {
  if (manhattan(from, to) > 4) {
    const Point along = to - from;
    const int push = rng.between(12, 32);
    const int sideways = rng.chance(0.5) ? push : -push;
    const Point middle = limits.nearest(
        from + Point{(along.x * 50 - along.y * sideways) / 100, (along.y * 50 + along.x * sideways) / 100});
    const int longest = std::max(manhattan(from, middle), manhattan(middle, to));
    if (longest < manhattan(from, to)) {
      meander(from, middle, limits, rng, course);
      meander(middle, to, limits, rng, course);
      return;
    }
  }
  while (from != to) {
    const bool horizontal = rng.below(manhattan(from, to)) < std::abs(to.x - from.x);
    (horizontal ? from.x : from.y) += horizontal ? towards(from.x, to.x) : towards(from.y, to.y);
    course.push_back(from);
  }
}

}  // namespace

void digCorridor(Grid& tiles, Point from, Point to) {
  for (; from.x != to.x; from.x += towards(from.x, to.x)) open(tiles, from);
  for (; from.y != to.y; from.y += towards(from.y, to.y)) open(tiles, from);
  open(tiles, to);
}

void digArea(Grid& tiles, Rect area) {
  area = area.clippedTo(tiles.bounds());
  for (int i = 0; i < area.area(); ++i) open(tiles, {area.x + i % area.width, area.y + i / area.width});
}

void digStream(Grid& tiles, Point from, Point to, Rect limits, Rng& rng) {
  // Ordered so that every prefix is connected: 4 cells make a trickle, 7 a channel, 12 a pool.
  constexpr std::array<Point, 12> kBrush{
      {{0, 0}, {1, 0}, {0, 1}, {1, 1}, {-1, 0}, {0, -1}, {1, -1}, {-1, 1}, {2, 0}, {0, 2}, {2, 1}, {1, 2}}};
  std::vector<Point> course{from};
  meander(from, to, limits, rng, course);
  int flow = rng.between(3, 6);
  for (const Point centre : course) {
    flow = std::clamp(flow + rng.between(-2, 2), 3, static_cast<int>(kBrush.size()));
    for (int i = 0; i < flow; ++i) open(tiles, limits.nearest(centre + kBrush[i]));
  }
}

}  // namespace tw
