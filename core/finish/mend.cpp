// Mending pipes and cannons, by a method of our own: a scrap of pipe is completed if that changes no more tiles than it
// has.
//
//   -<>--[-        -<>----     The first scrap has three tiles of a pipe, and one change completes it.
//   -[-----   to   -[]----     The second is one tile, and would need three more, so it goes.
//   XXXXXXX        XXXXXXX
#include "finish/mend.hpp"

#include <optional>

#include "analysis/pipes.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

/// A pipe's two tiles in a row, indexed by side: 0 is left and 1 is right.
constexpr std::string_view kPipeMouth = "<>";
constexpr std::string_view kPipeShaft = "[]";
constexpr int kPipeSides = 2;

/// Below the level lies ground, so the bottom row always stands.
bool standsOnSolid(const Grid& tiles, Point cell) { return isSolid(tiles.valueOr(cell + Point{0, 1}, kGround)); }
bool isCannonPart(char tile) { return tile == kCannon || tile == kCannonBase; }
bool isFloatingCannon(const Grid& tiles, Point cell) {
  return isCannonPart(tiles[cell]) && !standsOnSolid(tiles, cell);
}
bool lacksBarrel(const Grid& tiles, Point cell) {
  return tiles[cell] == kCannonBase && !isCannonPart(tiles.valueOr(cell + Point{0, -1}, kSky));
}

/// The whole pipe that some parts suggest. It is two columns wide, and both stand on something solid.
struct PipePlan {
  Rect area;
  /// The pipe tiles that are there already, which is what removing it would change.
  int parts = 0;
  /// A pipe that comes in through the top of the level has none.
  bool hasMouth = true;

  Point cell(int index) const { return area.corner() + Point{index % kPipeSides, index / kPipeSides}; }
  char tile(int index) const { return (hasMouth && index < kPipeSides ? kPipeMouth : kPipeShaft)[index % kPipeSides]; }
};

/// How many of the two tiles in row `y` could belong to a pipe whose top left is `top`.
int pipePartsInRow(const Grid& tiles, const Field& inAcceptedPipe, Point top, int y) {
  const bool mayBeMouth = y <= top.y + 1;  // the halves of a mouth may be a row apart
  int parts = 0;
  for (int side = 0; side < kPipeSides; ++side) {
    const Point cell{top.x + side, y};
    const bool suits = tiles[cell] == kPipeShaft[side] || (mayBeMouth && tiles[cell] == kPipeMouth[side]);
    if (suits && inAcceptedPipe[cell] == 0) ++parts;
  }
  return parts;
}

/// Follows the parts down from `top` until a row has none, and goes on down to solid ground.
std::optional<PipePlan> planPipe(const Grid& tiles, const Field& inAcceptedPipe, Point top) {
  int parts = 0;
  int bottom = top.y;  // the row under the pipe
  for (; bottom < tiles.height; ++bottom) {
    const int inRow = pipePartsInRow(tiles, inAcceptedPipe, top, bottom);
    if (inRow == 0) break;
    parts += inRow;
  }
  if (parts == 0) return std::nullopt;
  while (!standsOnSolid(tiles, {top.x, bottom - 1}) || !standsOnSolid(tiles, {top.x + 1, bottom - 1})) ++bottom;
  const bool fromCeiling = top.y == 0 && tiles[top] == kPipeShaft[0];  // the left half decides
  return PipePlan{{top.x, top.y, kPipeSides, bottom - top.y}, parts, !fromCeiling};
}

/// Whether it keeps clear of accepted pipes, changes at most `mostChanges` tiles, and no more than removing it would.
bool isWorthBuilding(const PipePlan& pipe, const Grid& tiles, const Field& inAcceptedPipe, int mostChanges) {
  int changes = 0;
  for (int i = 0; i < pipe.area.area(); ++i) {
    if (inAcceptedPipe[pipe.cell(i)] != 0) return false;
    if (tiles[pipe.cell(i)] != pipe.tile(i)) ++changes;
  }
  return changes <= std::min(pipe.parts, mostChanges);
}

/// Tries each place as a pipe's top left, from the top down. Invariant: the pipes accepted so far are whole, and no
/// later one changes their cells.
void completePipes(Grid& tiles, Field& inAcceptedPipe, int mostChanges) {
  for (int y = 0; y < tiles.height; ++y) {
    for (int x = 0; x + 1 < tiles.width; ++x) {
      if (!isPipe(tiles(x, y)) && !isPipe(tiles(x + 1, y))) continue;
      const auto pipe = planPipe(tiles, inAcceptedPipe, {x, y});
      if (!pipe || !isWorthBuilding(*pipe, tiles, inAcceptedPipe, mostChanges)) continue;
      for (int i = 0; i < pipe->area.area(); ++i) tiles[pipe->cell(i)] = pipe->tile(i);
      inAcceptedPipe.fill(pipe->area, 1);
    }
  }
}

/// Removes floating cannons and the pipe tiles not accepted, and makes a bare cannon base a barrel. It works from the
/// bottom up, so a cannon that stood on a scrap goes with it.
void clearScraps(Grid& tiles, const Field& inAcceptedPipe) {
  for (int i = tiles.area() - 1; i >= 0; --i) {
    const Point cell = tiles.pointAt(i);
    const bool isScrap = isPipe(tiles[cell]) ? inAcceptedPipe[cell] == 0 : isFloatingCannon(tiles, cell);
    if (isScrap) tiles[cell] = cell.y == tiles.height - 1 ? kGround : kSky;  // so as to open no pit
    if (lacksBarrel(tiles, cell)) tiles[cell] = kCannon;
  }
}

bool isBrokenPart(const Grid& tiles, Point cell) {
  return isBrokenPipe(tiles, cell) || isFloatingCannon(tiles, cell) || lacksBarrel(tiles, cell);
}

}  // namespace

void mendPipesAndCannons(Grid& tiles) {
  Field inAcceptedPipe(tiles.width, tiles.height);
  // Whole pipes first, so that no scrap takes their cells. After that, a repair may change one column's worth of tiles.
  // That limit seldom decides, but links depend on it.
  completePipes(tiles, inAcceptedPipe, /*mostChanges=*/0);
  completePipes(tiles, inAcceptedPipe, /*mostChanges=*/tiles.height);
  clearScraps(tiles, inAcceptedPipe);
}

void petrifyBrokenParts(Grid& tiles) {
  // A part that turns to ground may leave its neighbour broken, so repeat until none does.
  for (bool changed = true; changed;) {
    changed = false;
    for (int i = 0; i < tiles.area(); ++i) {
      if (!isBrokenPart(tiles, tiles.pointAt(i))) continue;
      tiles.cells[i] = kGround;
      changed = true;
    }
  }
}

}  // namespace tw
