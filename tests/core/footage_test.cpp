// Pictures and sheets are drawn here from a known level, in made-up art, and must be read back as that level.
#include "footage/footage.hpp"

#include "base/tiles.hpp"
#include "footage/find_lattice.hpp"
#include "support.hpp"

namespace tw {
namespace {

constexpr std::string_view kShotSymbols = "-XSQ<>[]";
constexpr Colour kClearGutter = 0;
constexpr Colour kPinkGutter = rgb(0xFF00FF);

Grid shotLevel() {
  return gridOf(R"(------------------------
                   ------------------------
                   ---SQS--------SSQS------
                   ------------------------
                   ------------------------
                   --------<>---------<>---
                   --------[]---------[]---
                   XXXXXXXXXXXX---XXXXXXXXX)");
}

/// A dark line at the top and left, and 4×4 blotches. The art repeats every `period` pixels.
Image blotchySprite(char symbol, int size, int period) {
  Image sprite(size, size, rgb(0x6EA0FA));
  if (symbol == kSky) return sprite;
  Rng rng(symbol);
  const Colour light = rgb(symbol * 0x3B6D9F & 0xFFFFFF) | 0x404040;
  Image blotches(4, 4);
  for (Colour& blotch : blotches.cells) blotch = rng.chance(0.6) ? light : blend(light, rgb(0), 60);
  for (int i = 0; i < sprite.area(); ++i) {
    const int x = i % size % period;
    const int y = i / size % period;
    sprite.cells[i] = x == 0 || y == 0 ? rgb(0x141414) : blotches(x * 4 / period, y * 4 / period);
  }
  return sprite;
}

Image shotOf(const Grid& level, int size, int period) {
  Image picture(level.width * size, level.height * size);
  for (int i = 0; i < level.area(); ++i)
    picture.paste(blotchySprite(level.cells[i], size, period), level.pointAt(i) * size);
  return picture;
}

/// `trailing` pixels follow the last column and the last row.
SpriteSheet sheetOf(int columns, SheetLayout layout, int trailing, Colour gutter) {
  const int count = static_cast<int>(kShotSymbols.size());
  const int step = kSpriteSize + layout.spacing;
  const auto lengthOf = [&](int sprites) { return layout.margin + sprites * step - layout.spacing + trailing; };
  Image image(lengthOf(columns), lengthOf((count + columns - 1) / columns), gutter);
  for (int i = 0; i < count; ++i) {
    image.paste(blotchySprite(kShotSymbols[i], kSpriteSize, kSpriteSize),
                Point{i % columns, i / columns} * step + Point{layout.margin, layout.margin});
  }
  return {image, kSpriteSize, std::string(kShotSymbols)};
}

FootageReading readShot(const SpriteSheet& sheet) {
  Panorama panorama;
  panorama.add(shotOf(shotLevel(), kSpriteSize, kSpriteSize));
  return readFootage(panorama, 1, sheet, kSpriteSize);
}

}  // namespace

TEST_CASE("footage: the tile size is found, even if the art repeats inside a tile") {
  for (const auto& [size, period] : {std::pair{8, 8}, {12, 12}, {16, 16}, {24, 24}, {32, 32}, {32, 16}, {24, 8}}) {
    CAPTURE(size, period);
    const Lattice lattice = findLattice(shotOf(shotLevel(), size, period));
    CHECK(lattice.pitch == size);
    CHECK(lattice.left == 0);
    CHECK(lattice.top == 0);
  }
}

TEST_CASE("footage: a sheet's margin and spacing are found") {
  struct Case {
    int columns;
    SheetLayout layout;
    int trailing;
    Colour gutter;
  };
  for (const Case& each : {Case{8, {0, 0}, 0, kClearGutter},
                           {8, {0, 1}, 0, kClearGutter},
                           {8, {2, 0}, 2, kPinkGutter},
                           {3, {1, 2}, 1, kPinkGutter},
                           {3, {0, 2}, 2, kClearGutter},
                           {4, {0, 16}, 16, kClearGutter},
                           {2, {20, 3}, 20, kPinkGutter}}) {
    CAPTURE(each.columns, each.layout.margin, each.layout.spacing);
    const FootageReading reading = readShot(sheetOf(each.columns, each.layout, each.trailing, each.gutter));
    CHECK(toText(reading.level()) == toText(shotLevel()));
    CHECK((reading.guessedLayout == each.layout));
  }
}

TEST_CASE("footage: gutters that repeat the sprites' rims are found by the footage") {
  SpriteSheet sheet = sheetOf(8, {1, 2}, 1, kClearGutter);
  const Image plain = sheet.image;
  for (int i = 0; i < plain.area(); ++i) {
    const Point p = plain.pointAt(i);
    sheet.image[p] = plain[Rect{p.x / 18 * 18 + 1, 1, kSpriteSize, kSpriteSize}.nearest(p)];
  }
  CHECK((readShot(sheet).guessedLayout == SheetLayout{1, 2}));
}

TEST_CASE("footage: a sheet whose layout cannot be told is refused until it is stated") {
  SpriteSheet sheet = sheetOf(4, {9, 7}, 5, kClearGutter);
  Rng rng(1);
  for (Colour& pixel : sheet.image.cells) {
    if (pixel == kClearGutter) pixel = rng.chance(0.5) ? kPinkGutter : rgb(0);
  }
  CHECK_THROWS_WITH(readShot(sheet), Contains("margin and spacing cannot be told"));
  sheet.margin = 9;
  sheet.spacing = 7;
  CHECK(toText(readShot(sheet).level()) == toText(shotLevel()));
  sheet.spacing = 40;
  CHECK_THROWS_WITH(readShot(sheet), Contains("does not hold 8 sprites"));
}

}  // namespace tw
