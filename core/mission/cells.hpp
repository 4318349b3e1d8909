// Where a mission's rooms lie among the tiles.
#pragma once

#include "finish/brief.hpp"
#include "mission/layout.hpp"

namespace tw {

inline constexpr int kSmallestCell = 4;

/// The coarse grid of room cells. Neighbours share a wall.
struct Cells {
  Point count;
  Point size;
  Point offset;

  Rect inside(Point cell) const {
    return {offset.x + cell.x * size.x + 1, offset.y + cell.y * size.y + 1, size.x - 1, size.y - 1};
  }
  Point centre(Point cell) const { return inside(cell).centre(); }
  /// Where the line between two neighbours' centres crosses their wall.
  Point door(Point from, Point to) const { return inside(from).grown(1).nearest(centre(to)); }
  /// The cell that a tile lies in, or nearest to.
  Point cellOf(Point tile) const {
    return Rect{0, 0, count.x, count.y}.nearest({(tile.x - offset.x) / size.x, (tile.y - offset.y) / size.y});
  }
};

/// Tries ever finer grids, so that the rooms are as large as the mission allows. Throws InputError if none fits.
std::pair<Cells, std::vector<Placement>> findLayout(const Grid& tiles, const Mission& mission, const Brief& brief,
                                                    Rng rng);

/// Digs a corridor of this width between two neighbours, with `door` across it.
void joinCells(Grid& tiles, const Cells& cells, Point from, Point to, int width, char door);
/// Moves the stair from the middle of its cell to `wanted`, and digs to it. A wall between two cells must stay whole,
/// or a lock could be walked around, so a stair there stops just short. Returns where it is.
Point moveStair(Grid& tiles, const Cells& cells, Point wanted, int width);

}  // namespace tw
