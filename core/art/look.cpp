#include "art/look.hpp"

#include "base/random.hpp"

namespace tw {
namespace {

bool looksSolid(char tile, Kind kind) {
  return isTopDown(kind) ? tile == kWall || tile == kUndecided : tile == kGround;
}

int depthOf(const Grid& tiles, Point cell) { return cell.y * 15 / std::max(tiles.height - 1, 1); }

std::uint8_t skyVariant(const Grid& tiles, Point cell, Point origin) {
  const int depth = depthOf(tiles, cell);
  const int part = (origin.x + cell.x) % 3;
  bool isCloud = depth < 8 && hashAt(0, (origin.x + cell.x) / 3, cell.y) % 23 == 0;
  for (int i = 0; i < 3; ++i) isCloud = isCloud && tiles.valueOr(cell + Point{i - part, 0}, kSky) == kSky;
  return depth << 4 | (isCloud ? part + 1 : 0);
}

}  // namespace

Look lookAt(const Grid& tiles, Point cell, Kind kind, Point origin) {
  Look look{tiles[cell]};
  if (look.tile == kUndecided || kind == Kind::Any) return look;
  if (kind == Kind::Platformer && look.tile != kGround) return {look.tile, 0, skyVariant(tiles, cell, origin)};
  for (int i = 0; i < 9; ++i) {
    const Point neighbour = tiles.bounds().nearest(cell + Point{i % 3 - 1, i / 3 - 1});
    look.solid |= static_cast<int>(looksSolid(tiles[neighbour], kind)) << i;
  }
  if (kind == Kind::Platformer) look.variant = depthOf(tiles, cell) << 4;
  // Only plain stretches get details. That keeps the number of pictures small.
  if (isTopDown(kind) && (look.solid == 0 || look.solid == 0x1FF))
    look.variant = hashAt(0, origin.x + cell.x, origin.y + cell.y) % 16;
  return look;
}

Look plainLook(char tile, Kind kind) {
  if (kind == Kind::Platformer) return {tile, 0x1F8, 6 << 4};  // open above, and half way down the sky
  return {tile, static_cast<std::uint16_t>(looksSolid(tile, kind) ? 0x1FF : 0)};
}

Image drawLook(Look look, Style style) {
  if (look.tile == kUndecided) {
    Image image(kSpriteSize, kSpriteSize, rgb(style.dark ? 0x232739 : 0xE2E0DA));
    image.fill({7, 7, 2, 2}, rgb(style.dark ? 0x363C55 : 0xC6C3BA));
    return image;
  }
  if (style.kind == Kind::Platformer) return drawPlatformer(look, style.dark, style.scene);
  return isTopDown(style.kind) ? drawTopDown(look, style) : drawLandscape(look.tile, style.dark);
}

}  // namespace tw
