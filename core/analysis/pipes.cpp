#include "analysis/pipes.hpp"

#include "base/tiles.hpp"

namespace tw {

bool isBrokenPipe(const Grid& tiles, Point cell) {
  const char tile = tiles[cell];
  if (!isPipe(tile)) return false;
  const bool isLeft = tile == '<' || tile == '[';
  const bool isTop = tile == '<' || tile == '>';
  const char partner = (isTop ? "><" : "][")[isLeft ? 0 : 1];
  const char above = tiles.valueOr(cell + Point{0, -1}, tile);
  return tiles.valueOr(cell + Point{isLeft ? 1 : -1, 0}, kSky) != partner ||
         !isSolid(tiles.valueOr(cell + Point{0, 1}, kGround)) ||
         (!isTop && above != tile && above != (isLeft ? '<' : '>'));
}

}  // namespace tw
