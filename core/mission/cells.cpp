#include "mission/cells.hpp"

#include <utility>

#include "base/error.hpp"
#include "finish/dig.hpp"

namespace tw {
namespace {

Cells divide(const Grid& tiles, Point count) {
  const Point size{(tiles.width - 1) / count.x, (tiles.height - 1) / count.y};
  return {count, size, {(tiles.width - 1 - size.x * count.x) / 2, (tiles.height - 1 - size.y * count.y) / 2}};
}

/// The square of this side around a tile, moved to lie within `limits`.
Rect squareAround(Point tile, int side, Rect limits) {
  const Rect corners{limits.x, limits.y, limits.width - side + 1, limits.height - side + 1};
  const Point corner = corners.nearest(tile - Point{(side - 1) / 2, (side - 1) / 2});
  return {corner.x, corner.y, side, side};
}

/// Digs all that a square covers as it slides along x, and then along y.
void slide(Grid& tiles, Rect from, Rect to) {
  for (int i = 0; i < from.area(); ++i) {
    const Point part{i % from.width, i / from.width};
    digCorridor(tiles, from.corner() + part, to.corner() + part);
  }
}

}  // namespace

std::pair<Cells, std::vector<Placement>> findLayout(const Grid& tiles, const Mission& mission, const Brief& brief,
                                                    Rng rng) {
  const Point finest{(tiles.width - 1) / kSmallestCell, (tiles.height - 1) / kSmallestCell};
  for (Point count{1, 1};;) {
    if (count == finest || count.x * count.y * 5 >= static_cast<int>(mission.size()) * 6) {
      const Cells cells = divide(tiles, count);
      const auto cellOf = [&](std::optional<Point> tile) { return tile ? std::optional(cells.cellOf(*tile)) : tile; };
      if (auto places = layOut(mission, count, {cellOf(brief.entrance), cellOf(brief.exit)}, rng))
        return {cells, *places};
    }
    if (count == finest)
      refuse({.isLuck = true}, "a mission of ", mission.size(), " rooms does not fit in ", tiles.width, "×",
             tiles.height, " tiles", brief.exit ? " with the exit there; move it, " : "; ",
             "raise width and height, or lower rooms");
    const bool cellsAreWide = tiles.width * count.y * 5 > tiles.height * count.x * 6;
    ++(count.y == finest.y || (cellsAreWide && count.x < finest.x) ? count.x : count.y);
  }
}

void joinCells(Grid& tiles, const Cells& cells, Point from, Point to, int width, char door) {
  const auto middleOf = [&](Point cell) { return squareAround(cells.centre(cell), width, cells.inside(cell)); };
  const Rect start = middleOf(from);
  slide(tiles, start, middleOf(to));
  const Point crossing = cells.door(from, to);
  tiles.fill(from.y == to.y ? Rect{crossing.x, start.y, 1, width} : Rect{start.x, crossing.y, width, 1}, door);
}

Point moveStair(Grid& tiles, const Cells& cells, Point wanted, int width) {
  const Point cell = cells.cellOf(wanted);
  const Rect inside = cells.inside(cell);
  // An outer cell reaches to the edge of the level.
  const Rect reach = spanning({cell.x == 0 ? 0 : inside.x, cell.y == 0 ? 0 : inside.y},
                              {(cell.x + 1 == cells.count.x ? tiles.width : inside.right()) - 1,
                               (cell.y + 1 == cells.count.y ? tiles.height : inside.bottom()) - 1});
  const Point place = reach.nearest(wanted);
  const Rect withinBorder = reach.clippedTo(tiles.bounds().grown(-1));
  const Rect landing = squareAround(place, width, withinBorder);
  const Point beyond = place - withinBorder.nearest(place);
  slide(tiles, squareAround(cells.centre(cell), width, inside), landing);
  slide(tiles, landing, {landing.x + beyond.x, landing.y + beyond.y, width, width});
  tiles[place] = std::exchange(tiles[cells.centre(cell)], kFloor);
  return place;
}

}  // namespace tw
