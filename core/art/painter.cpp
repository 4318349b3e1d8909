#include "art/painter.hpp"

#include <cmath>

#include "art/decor.hpp"

namespace tw {

namespace {

int goalOf(const Grid& tiles, const Viewport& view) { return view.goal.value_or(tiles.width - 1); }

void paintFlatFlag(Rect pole, const Viewport& view, Image& picture) {
  if (pole.height == 0) return;
  const auto pixels = [&](int tiles) { return static_cast<int>(tiles * view.scale); };
  const Point top = view.corner + Point{pixels(pole.x), pixels(pole.y)};
  picture.fill({top.x, top.y, 1, pixels(pole.height)}, kFlagColour);
  picture.fill({top.x - pixels(2), top.y, pixels(2), pixels(2)}, kFlagColour);
}

}  // namespace

const Image& Painter::pictureOf(Look look) {
  // From the low end: 8 bits of tile, 12 for the neighbours, 8 of variant and 4 of decor.
  const std::uint32_t key = static_cast<unsigned char>(look.tile) | look.solid << 8 | look.variant << 20 |
                            static_cast<std::uint32_t>(look.decor) << 28;
  Image& scaled = scaled_[key];
  if (scaled.cells.empty()) {
    Image& sprite = sprites_[key];
    if (sprite.cells.empty()) sprite = drawLook(look, style_);
    scaled = resized(sprite, size_, size_);
  }
  return scaled;
}

void Painter::paintFlat(const Grid& tiles, const Viewport& view, Image& picture) {
  std::array<Colour, 256> colours{};
  const auto cellUnder = [&](int pixel) { return static_cast<int>(std::floor((pixel + 0.5) / view.scale)); };
  std::vector<int> columns(picture.width);
  for (int x = 0; x < picture.width; ++x) columns[x] = cellUnder(x - view.corner.x);
  const auto firstAt = [&](int column) {
    return static_cast<int>(std::lower_bound(columns.begin(), columns.end(), column) - columns.begin());
  };
  const int left = firstAt(0);
  const int right = firstAt(tiles.width);
  for (int y = 0; y < picture.height; ++y) {
    const int row = cellUnder(y - view.corner.y);
    if (row < 0 || row >= tiles.height) continue;
    const char* cells = tiles.row(row);
    Colour* pixels = picture.row(y);
    if (y > 0 && row == cellUnder(y - 1 - view.corner.y)) {
      std::copy_n(picture.row(y - 1), picture.width, pixels);
      continue;
    }
    for (int x = left; x < right; ++x) {
      Colour& colour = colours[static_cast<unsigned char>(cells[columns[x]])];
      if (colour == 0) colour = pictureOf(plainLook(cells[columns[x]], style_.kind)).cells[0];
      pixels[x] = colour;
    }
  }
  if (style_.kind == Kind::Platformer) paintFlatFlag(flagPoleAt(tiles, goalOf(tiles, view)), view, picture);
}

void Painter::paint(const Grid& tiles, Style style, const Viewport& view, Image& picture) {
  const int size = view.scale < kSmallestDrawnTile ? 1 : static_cast<int>(view.scale);
  const bool isSideView = style.kind == Kind::Platformer;
  if (isSideView) style.scene = view.scene ? *view.scene : sceneOf(tiles);
  if (style != style_) sprites_.clear();
  if (style != style_ || size != size_) scaled_.clear();
  style_ = style;
  size_ = size;
  picture.fill(picture.bounds(), 0);
  if (size == 1) return paintFlat(tiles, view, picture);

  const Rect visible = Rect{floorDiv(-view.corner.x, size), floorDiv(-view.corner.y, size), picture.width / size + 2,
                            picture.height / size + 2}
                           .clippedTo(tiles.bounds());
  const Field decor = isSideView ? decorIn(tiles, visible, style.scene, goalOf(tiles, view)) : Field();
  for (int y = visible.y; y < visible.bottom(); ++y) {
    for (int x = visible.x; x < visible.right(); ++x) {
      Look look = lookAt(tiles, {x, y}, style.kind, view.origin);
      look.decor = decor.valueOr({x - visible.x, y - visible.y}, kNoDecor);
      picture.paste(pictureOf(look), view.corner + Point{x, y} * size);
    }
  }
}

Image paintLevel(const Grid& tiles, Style style, int scale) {
  Image picture(tiles.width * scale, tiles.height * scale);
  Painter().paint(tiles, style, {.scale = static_cast<double>(scale)}, picture);
  return picture;
}

}  // namespace tw
