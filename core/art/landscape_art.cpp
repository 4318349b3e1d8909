// Draws the tiles that belong to neither game: landscapes from a table, and any other as a coloured square with its
// symbol.
#include "art/look.hpp"
#include "art/sprites.hpp"

namespace tw {
namespace {

struct Scenery {
  char symbol;
  std::uint32_t ground;
  /// Short strokes on the ground, or 0.
  std::uint32_t strokes;
  const char* figure;
};

constexpr std::array<Scenery, 15> kScenery{{
    {'~', 0x4BA3D9, 0x7FC4EC, nullptr},
    {':', 0xF0DCA4, 0xDCC282, nullptr},
    {',', 0x8CCB6E, 0x74B65C, nullptr},
    {'=', 0xCDB28C, 0xB39770, nullptr},
    {'T', 0x8CCB6E, 0, "tree"},
    {'^', 0x8CCB6E, 0, "mountain"},
    {'H', 0x8CCB6E, 0, "house"},
    {'*', 0x8CCB6E, 0, "blossom"},
    {'\'', 0xCFE9F7, 0, nullptr},
    {'@', 0xCFE9F7, 0, "blossom"},
    {'|', 0x3F9E5A, 0x79CF7C, nullptr},
    {'%', 0x9A6547, 0x7C4D36, nullptr},
    {';', 0x3585C2, 0x4596D0, nullptr},
    {'&', 0x8F9183, 0, "mountain"},
    {'/', 0xEEF4FA, 0, "mountain"},
}};

constexpr std::array<std::uint32_t, 11> kColours{0xE76F51, 0x2A9D8F, 0x52607F, 0xE9B949, 0x8E6BBF, 0x4C9BD6,
                                                 0x7FB069, 0xD96C9D, 0xB07D4F, 0x5BC0BE, 0xC44545};

}  // namespace

Image drawLandscape(char tile, bool dark) {
  const auto* scenery =
      std::find_if(kScenery.begin(), kScenery.end(), [&](const Scenery& s) { return s.symbol == tile; });
  if (scenery == kScenery.end()) return drawSymbol(tile, dark);
  Image image(kSpriteSize, kSpriteSize, rgb(scenery->ground));
  for (const Rect stroke : {Rect{2, 4, 4, 1}, Rect{9, 11, 4, 1}})
    image.fill(stroke, rgb(scenery->strokes != 0 ? scenery->strokes : scenery->ground));
  if (scenery->figure != nullptr) stamp(image, sprite(scenery->figure), {});
  for (Colour& pixel : image.cells) pixel = blend(pixel, rgb(0x161B3D), dark ? 28 : 0);
  return image;
}

Image drawSymbol(char tile, bool dark) {
  if (tile == kFloor) return {kSpriteSize, kSpriteSize, rgb(dark ? 0x2B3048 : 0xF5ECD9)};
  const Colour colour = rgb(kColours[static_cast<unsigned char>(tile) % kColours.size()]);
  Image image(kSpriteSize, kSpriteSize, colour);
  const bool small = tile >= 'a' && tile <= 'z';
  drawGlyph(image, tile, small ? Point{6, 8} : Point{5, 3}, small ? 1 : 2, blend(colour, rgb(0), 55));
  return image;
}

}  // namespace tw
