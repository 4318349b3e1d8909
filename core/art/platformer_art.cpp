// Draws a platformer's tiles in code, from back to front: the scene's backdrop, its decor, and the tile itself.
#include "art/decor.hpp"
#include "art/look.hpp"
#include "art/sprites.hpp"

namespace tw {
namespace {

constexpr Colour kOutline = rgb(0x1E1B2E);

/// The top and the bottom of each scene's backdrop, by day and by night. A cave darkens downwards, so that its pits
/// show.
constexpr std::array<std::array<std::uint32_t, 4>, 3> kBackdrops{{{0x8FCBF2, 0xFDF3DC, 0x161B3D, 0x4A3F7A},
                                                                  {0x1F2440, 0x30375C, 0x0C0E1C, 0x262C4A},
                                                                  {0xFFE9B8, 0x9FDCC8, 0x12283A, 0x1F4D4A}}};

Image drawSky(Look look, bool dark, Scene scene) {
  const std::uint32_t* backdrop = &kBackdrops[static_cast<int>(scene)][dark ? 2 : 0];
  const int depth = look.variant >> 4;
  const int detail = look.variant & 15;
  Image image(kSpriteSize, kSpriteSize);
  for (int y = 0; y < kSpriteSize; ++y) {
    const int share = (depth * kSpriteSize + y) * 100 / (16 * kSpriteSize);
    image.fill({0, y, kSpriteSize, 1}, blend(rgb(backdrop[0]), rgb(backdrop[1]), share));
  }
  if (detail == 0) return image;
  if (scene == Scene::Underground) {  // the far wall's stones
    image.fill({2, detail * 3, 11, 5}, blend(image(0, 8), rgb(0xFFFFFF), 7));
    return image;
  }
  const Colour white = blend(image(0, 8), rgb(0xFFFFFF), dark ? 55 : 65);
  if (dark) {
    image.fill({detail * 4, detail * 5 - 3, 1, 1}, white);
    return image;
  }
  for (const Rect puff :
       {Rect{4, 9, 40, 5}, Rect{2, 11, 44, 2}, Rect{10, 5, 22, 5}, Rect{15, 2, 12, 4}, Rect{31, 7, 8, 3}}) {
    image.fill({puff.x - (detail - 1) * kSpriteSize, puff.y, puff.width, puff.height}, white);
  }
  return image;
}

void drawRock(Image& image, Look look) {
  const Colour edge = rgb(0x594559);
  image.fill(image.bounds(), rgb(0x9C8189));
  for (const Rect stone : {Rect{1, 4, 6, 4}, Rect{9, 10, 6, 4}}) {
    image.fill(stone, rgb(0xB59AA0));
    image.fill({stone.x + 1, stone.bottom(), stone.width, 2}, rgb(0x75596A));
  }
  for (const Rect crack : {Rect{10, 4, 4, 2}, Rect{2, 13, 3, 2}}) image.fill(crack, rgb(0x7F6473));
  if (!look.solidAt(0, -1)) image.fill({0, 0, 16, 3}, rgb(0xE6CFCB));
  if (!look.solidAt(-1, 0)) image.fill({0, 0, 1, 16}, edge);
  if (!look.solidAt(1, 0)) image.fill({15, 0, 1, 16}, edge);
  if (!look.solidAt(0, 1)) image.fill({0, 14, 16, 2}, edge);
}

void drawLeaves(Image& image, Look look) {
  for (int x = 0; x < kSpriteSize; ++x) {
    const int fromEnd = std::min(look.solidAt(-1, 0) ? 9 : x, look.solidAt(1, 0) ? 9 : kSpriteSize - 1 - x);
    const int rounding = std::max(0, 2 - fromEnd);
    const int top = look.solidAt(0, -1) ? 0 : rounding;
    const int scallop = x % 8 == 0 || x % 8 == 7 ? 3 : x % 8 == 1 || x % 8 == 6 ? 1 : 0;
    const int bottom = kSpriteSize - (look.solidAt(0, 1) ? 0 : scallop + rounding);
    image.fill({x, top, 1, bottom - top}, rgb(fromEnd == 0 ? 0x1F6247 : 0x3C9E5B));
    if (!look.solidAt(0, 1)) image.fill({x, bottom - 3, 1, 3}, rgb(0x1F6247));
    if (!look.solidAt(0, -1)) image.fill({x, top, 1, 3}, rgb(0x93D86C));
  }
  for (const Rect leaf : {Rect{3, 6, 3, 2}, Rect{10, 8, 3, 2}}) image.fill(leaf, rgb(0x66C067));
}

void drawSoil(Image& image, Look look) {
  const Colour edge = rgb(0x5E3B2E);
  image.fill(image.bounds(), rgb(0x9A6547));
  for (const Rect pebble : {Rect{3, 8, 3, 2}, Rect{10, 12, 3, 2}, Rect{11, 3, 2, 1}}) image.fill(pebble, rgb(0x84533B));
  if (!look.solidAt(-1, 0)) image.fill({0, 0, 1, 16}, edge);
  if (!look.solidAt(1, 0)) image.fill({15, 0, 1, 16}, edge);
  if (!look.solidAt(0, 1)) image.fill({0, 14, 16, 2}, edge);
  if (look.solidAt(0, -1)) return;
  for (int x = 0; x < kSpriteSize; ++x) {
    const int depth = 4 + (x % 8 < 5 ? 1 : 0) + (x % 8 == 2 ? 1 : 0);
    image.fill({x, 0, 1, depth + 1}, rgb(0x2C7A55));
    image.fill({x, 0, 1, depth - 1}, rgb(0x57B865));
    image(x, 0) = rgb(0xA5E07A);
  }
}

void drawBevelled(Image& image, Rect area, Colour colour) {
  image.fill(area, blend(colour, kOutline, 55));
  image.fill({area.x, area.y, area.width - 1, area.height - 1}, blend(colour, rgb(0xFFFFFF), 35));
  image.fill(area.grown(-1), colour);
}

void drawPipe(Image& image, char tile) {
  const bool isTop = tile == '<' || tile == '>';
  const int shift = tile == '<' || tile == '[' ? 0 : -kSpriteSize;
  const auto band = [&](int inset, int y, int height) {
    image.fill({shift + inset, y, 32 - 2 * inset, height}, rgb(0x5A2A22));
    image.fill({shift + inset + 1, y, 30 - 2 * inset, height}, rgb(0xD9713F));
    image.fill({shift + inset + 4, y, 4, height}, rgb(0xF7B27E));
    image.fill({shift + 23 - inset, y, 8, height}, rgb(0xAD4F2E));
  };
  band(2, 0, kSpriteSize);
  if (!isTop) return;
  band(0, 0, 7);
  for (const int y : {0, 7}) image.fill({0, y, kSpriteSize, 1}, rgb(0x5A2A22));
  for (const int x : {2, 11, 19, 28}) image.fill({shift + x, 3, 2, 2}, rgb(0x5A2A22));
}

}  // namespace

Image drawPlatformer(Look look, bool dark, Scene scene) {
  Image image = drawSky(look, dark, scene);
  drawDecor(image, static_cast<Decor>(look.decor), dark);
  if (look.tile == kGround) {
    const bool isAloft = scene == Scene::Treetops && look.variant >> 4 < 15;
    (scene == Scene::Underground ? drawRock : isAloft ? drawLeaves : drawSoil)(image, look);
  } else if (look.tile == kBrick) {
    for (const Rect stone : {Rect{0, 0, 16, 8}, Rect{0, 8, 8, 8}, Rect{8, 8, 8, 8}})
      drawBevelled(image, stone, rgb(0x8089B3));
  } else if (isPrizeBlock(look.tile)) {
    drawBevelled(image, image.bounds(), rgb(look.tile == '?' ? 0xE86FA8 : 0xF5B73B));
    for (int y = -4; y <= 4; ++y) image.fill({4 + std::abs(y), 8 + y, 8 - 2 * std::abs(y), 1}, rgb(0xFFFFFF));
    if (look.tile == 'Q') image.fill({7, 7, 2, 3}, rgb(0xB5731C));
  } else if (isPipe(look.tile)) {
    drawPipe(image, look.tile);
  } else if (look.tile == kCannonBase) {
    drawBevelled(image, {2, 0, 12, 16}, rgb(0x565D7A));
  } else if (look.tile == kEnemy || look.tile == kCoin || look.tile == kCannon) {
    stamp(image, sprite(look.tile == kEnemy ? "beetle" : look.tile == kCoin ? "coin" : "cannon"), {});
  } else if (look.tile != kSky) {
    return drawSymbol(look.tile, dark);
  }
  return image;
}

}  // namespace tw
