#include "finish/mend.hpp"

#include "analysis/pipes.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

bool standsOnSolid(const Grid& tiles, Point cell) { return isSolid(tiles.valueOr(cell + Point{0, 1}, kGround)); }
bool isCannonPart(char tile) { return tile == kCannon || tile == kCannonBase; }
bool lacksBarrel(const Grid& tiles, Point cell) {
  return tiles[cell] == kCannonBase && !isCannonPart(tiles.valueOr(cell + Point{0, -1}, kSky));
}

/// Rebuilds the pipe whose parts start at `top`, if that takes at most `mostChanges` and fewer than removing it.
void completePipe(Grid& tiles, Field& settled, Point top, int mostChanges) {
  const auto isPart = [&](int side, int y) {
    const char tile = tiles(top.x + side, y);
    return settled(top.x + side, y) == 0 && (tile == "[]"[side] || (tile == "<>"[side] && y <= top.y + 1));
  };
  int parts = 0;
  int bottom = top.y;
  for (; bottom < tiles.height && (isPart(0, bottom) || isPart(1, bottom)); ++bottom)
    parts += (isPart(0, bottom) ? 1 : 0) + (isPart(1, bottom) ? 1 : 0);
  if (parts == 0) return;
  while (!standsOnSolid(tiles, {top.x, bottom - 1}) || !standsOnSolid(tiles, {top.x + 1, bottom - 1})) ++bottom;

  const bool fromCeiling = top.y == 0 && tiles[top] == '[';
  const auto wanted = [&](int i) { return (i < 2 && !fromCeiling ? "<>" : "[]")[i % 2]; };
  const auto cellOf = [&](int i) { return top + Point{i % 2, i / 2}; };
  const int cells = 2 * (bottom - top.y);
  int changes = 0;
  for (int i = 0; i < cells; ++i)
    changes += settled[cellOf(i)] != 0 ? tiles.area() : tiles[cellOf(i)] == wanted(i) ? 0 : 1;
  if (changes > std::min(parts, mostChanges)) return;
  for (int i = 0; i < cells; ++i) {
    tiles[cellOf(i)] = wanted(i);
    settled[cellOf(i)] = 1;
  }
}

}  // namespace

void mendPipesAndCannons(Grid& tiles) {
  Field settled(tiles.width, tiles.height);
  for (const int mostChanges : {0, tiles.height}) {  // whole pipes first, so that no scrap takes their cells
    for (int i = 0; i < tiles.area(); ++i) {
      if (i % tiles.width + 1 < tiles.width && (isPipe(tiles.cells[i]) || isPipe(tiles.cells[i + 1])))
        completePipe(tiles, settled, tiles.pointAt(i), mostChanges);
    }
  }
  for (int i = tiles.area() - 1; i >= 0; --i) {
    const Point cell = tiles.pointAt(i);
    const bool isScrap =
        isPipe(tiles[cell]) ? settled[cell] == 0 : isCannonPart(tiles[cell]) && !standsOnSolid(tiles, cell);
    if (isScrap) tiles[cell] = cell.y == tiles.height - 1 ? kGround : kSky;
    if (lacksBarrel(tiles, cell)) tiles[cell] = kCannon;
  }
}

void petrifyBrokenParts(Grid& tiles) {
  for (bool changed = true; changed;) {
    changed = false;
    for (int i = 0; i < tiles.area(); ++i) {
      const Point cell = tiles.pointAt(i);
      if (!isBrokenPipe(tiles, cell) &&
          !(isCannonPart(tiles[cell]) && (!standsOnSolid(tiles, cell) || lacksBarrel(tiles, cell))))
        continue;
      tiles[cell] = kGround;
      changed = true;
    }
  }
}

}  // namespace tw
