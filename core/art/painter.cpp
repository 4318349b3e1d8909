#include "art/painter.hpp"

#include <cmath>

namespace tw {

const Image& Painter::pictureOf(Look look) {
  const std::uint32_t key = static_cast<unsigned char>(look.tile) | look.solid << 8 | look.variant << 20;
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
  for (int y = 0; y < picture.height; ++y) {
    const int row = cellUnder(y - view.corner.y);
    if (row < 0 || row >= tiles.height) continue;
    const char* cells = tiles.row(row);
    Colour* pixels = picture.row(y);
    for (int x = 0; x < picture.width; ++x) {
      if (columns[x] < 0 || columns[x] >= tiles.width) continue;
      Colour& colour = colours[static_cast<unsigned char>(cells[columns[x]])];
      if (colour == 0) colour = pictureOf(plainLook(cells[columns[x]], style_.kind)).cells[0];
      pixels[x] = colour;
    }
  }
}

void Painter::paint(const Grid& tiles, Style style, const Viewport& view, Image& picture) {
  const int size = view.scale < kSmallestDrawnTile ? 1 : static_cast<int>(view.scale);
  if (style != style_) sprites_.clear();
  if (style != style_ || size != size_) scaled_.clear();
  style_ = style;
  size_ = size;
  picture.fill(picture.bounds(), 0);
  if (size == 1) return paintFlat(tiles, view, picture);

  const Rect visible = Rect{floorDiv(-view.corner.x, size), floorDiv(-view.corner.y, size), picture.width / size + 2,
                            picture.height / size + 2}
                           .clippedTo(tiles.bounds());
  for (int y = visible.y; y < visible.bottom(); ++y) {
    for (int x = visible.x; x < visible.right(); ++x) {
      picture.paste(pictureOf(lookAt(tiles, {x, y}, style.kind, view.origin)), view.corner + Point{x, y} * size);
    }
  }
}

Image paintLevel(const Grid& tiles, Style style, int scale) {
  Image picture(tiles.width * scale, tiles.height * scale);
  Painter().paint(tiles, style, {.scale = static_cast<double>(scale)}, picture);
  return picture;
}

}  // namespace tw
