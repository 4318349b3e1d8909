// Draws the tiles of dungeons and caves. A mask of rock is made from the neighbours, its edges are shaded as walls, and
// any item is stamped on top.
#include "art/look.hpp"
#include "art/sprites.hpp"
#include "base/random.hpp"

namespace tw {
namespace {

struct Palette {
  Colour rock;
  Colour rim;
  Colour face;
  Colour floor;
  Colour growth;
};

Palette paletteOf(Style style) {
  if (style.kind == Kind::Cave) {
    return style.dark ? Palette{rgb(0x15222B), rgb(0x3F6A70), rgb(0x27424D), rgb(0x9C8A69), rgb(0x63B58C)}
                      : Palette{rgb(0x35555E), rgb(0x6F9C98), rgb(0x263F49), rgb(0xF0DFB6), rgb(0x86B96E)};
  }
  return style.dark ? Palette{rgb(0x1B1E30), rgb(0x59628F), rgb(0x383D61), rgb(0xA3937C), rgb(0x76905F)}
                    : Palette{rgb(0x424A6B), rgb(0x8792BD), rgb(0x2F3550), rgb(0xF5E8CC), rgb(0xA9BF7E)};
}

constexpr int kMargin = 6;
constexpr int kFaceHeight = 5;

/// Which pixels are rock, for the tile and a margin around it. Cave rock is rounded by blending the neighbours.
Field rockMask(Look look, bool rounded) {
  constexpr int kSide = kSpriteSize + 2 * kMargin;
  std::array<std::array<int, 3>, kSide> weights{};  // of the tiles before, at and after, out of 100
  for (int i = 0; i < kSide; ++i) {
    const int offset = 2 * (i - kMargin) + 1 - kSpriteSize;  // from the tile's centre, in half pixels
    const int t = std::abs(offset);
    const int neighbour = rounded ? 100 * t * t * (96 - 2 * t) / 32768 : t > kSpriteSize ? 100 : 0;
    weights[i][offset < 0 ? 0 : 2] = neighbour;
    weights[i][1] = 100 - neighbour;
  }
  Field mask(kSide, kSide);
  for (int y = 0; y < kSide; ++y) {
    std::array<int, 3> columns{};
    for (int i = 0; i < 9; ++i) columns[i % 3] += look.solidAt(i % 3 - 1, i / 3 - 1) ? weights[y][i / 3] : 0;
    for (int x = 0; x < kSide; ++x) {
      mask(x, y) = columns[0] * weights[x][0] + columns[1] * weights[x][1] + columns[2] * weights[x][2] > 5000 ? 1 : 0;
    }
  }
  return mask;
}

Image drawTerrain(Look look, Style style) {
  const Palette palette = paletteOf(style);
  const bool cave = style.kind == Kind::Cave;
  const Colour seam = blend(palette.floor, palette.face, 11);
  const Colour shadow = blend(palette.floor, palette.face, 28);
  const Colour brick = blend(palette.face, palette.rim, 28);
  const Field mask = rockMask(look, cave);
  Image image(kSpriteSize, kSpriteSize);
  for (int y = 0; y < kSpriteSize; ++y) {
    for (int x = 0; x < kSpriteSize; ++x) {
      const auto rock = [&](int dx, int dy) { return mask(x + dx + kMargin, y + dy + kMargin) != 0; };
      Colour& pixel = image(x, y);
      if (!rock(0, 0)) {
        pixel = rock(0, -2) || rock(-1, 0) ? shadow : !cave && (x == 15 || y == 15) ? seam : palette.floor;
      } else if (!rock(0, kFaceHeight) || !rock(0, 2)) {
        const bool mortar = cave ? (x * 7 + y / 3) % 5 < 2 : y == 13 || x % 8 == (y < 13 ? 3 : 7);
        pixel = mortar ? palette.face : brick;
      } else {
        const bool edge = !rock(0, kFaceHeight + 1) || !rock(0, -2) || !rock(-2, 0) || !rock(2, 0) ||
                          !rock(-2, kFaceHeight + 1) || !rock(2, kFaceHeight + 1);
        pixel = edge ? palette.rim : palette.rock;
      }
    }
  }
  Rng rng(look.variant);
  const bool inRock = look.solidAt(0, 0);
  for (int speck = 0; look.variant > 8 && speck < 3; ++speck) {
    const Rect spot{rng.between(2, 11), rng.between(2, 12), rng.between(1, 3), cave ? 2 : 1};
    image.fill(spot, inRock ? blend(palette.rock, palette.rim, 18) : look.variant == 15 ? palette.growth : seam);
  }
  return image;
}

/// Each pair has a letter as well as a colour.
Image keyOrLock(char tile) {
  constexpr std::array<std::uint32_t, kKeyCount> kMetals{0xFFD54A, 0x4CC9F0, 0xFF7B82, 0x5FE0A0,
                                                         0xCBA0F7, 0xFF9F45, 0xF4F4F8, 0xF7A1D4};
  Image image = sprite(isKey(tile) ? "key" : "lock", rgb(kMetals[keyNumber(tile)]));
  drawGlyph(image, tile, isKey(tile) ? Point{3, 5} : Point{5, 3}, isKey(tile) ? 1 : 2, rgb(0x1E1B2E));
  return image;
}

const char* spriteName(char tile) {
  switch (tile) {
    case kEntrance:
      return "entrance";
    case kExit:
      return "exit";
    case kTreasure:
      return "chest";
    case kMonster:
      return "monster";
    case kBoss:
      return "boss";
    case kDoorway:
      return "doorway";
    default:
      return nullptr;
  }
}

}  // namespace

Image drawTopDown(Look look, Style style) {
  Image image = drawTerrain(look, style);
  if (isKey(look.tile) || isLock(look.tile)) {
    stamp(image, keyOrLock(look.tile), {});
  } else if (const char* name = spriteName(look.tile)) {
    stamp(image, sprite(name), {});
  } else if (look.tile != kWall && look.tile != kFloor) {
    drawGlyph(image, look.tile, {5, 3}, 2, rgb(0x1E1B2E));
  }
  return image;
}

}  // namespace tw
