#include "art/own_painter.hpp"

#include <cmath>

#include "art/decor.hpp"

namespace tw {
namespace {

constexpr int kFarthestReach = 32;

/// Stretches `source` over `area`, taking the nearest pixel.
void drawOver(Image& picture, const Image& source, Rect area) {
  const Rect shown = area.clippedTo(picture.bounds());
  if (shown.area() == 0 || source.area() == 0) return;
  const auto sourceOf = [](std::int64_t place, int from, int to) {
    return static_cast<int>((2 * place + 1) * from / (2 * to));
  };
  std::vector<int> columns(shown.width);
  for (int x = 0; x < shown.width; ++x) columns[x] = sourceOf(shown.x + x - area.x, source.width, area.width);
  for (int y = shown.y; y < shown.bottom(); ++y) {
    const Colour* from = source.row(sourceOf(y - area.y, source.height, area.height));
    Colour* to = picture.row(y) + shown.x;
    for (int x = 0; x < shown.width; ++x) to[x] = composite(to[x], from[columns[x]]);
  }
}

/// What sets a tile of ours apart from the floor or the sky, on a clear ground.
Image figureOf(char tile, Style style) {
  Image figure = drawLook(plainLook(tile, style.kind), style);
  const Image ground = drawLook(plainLook(isPlatformer(style.kind) ? kSky : kFloor, style.kind), style);
  for (int i = 0; i < figure.area(); ++i) figure.cells[i] = figure.cells[i] == ground.cells[i] ? 0 : figure.cells[i];
  return figure;
}

int entryAt(const Level& level, Point cell) {
  return level.palette->entryShown(level.entries[cell], level.tiles[cell]);
}

}  // namespace

Colour composite(Colour under, Colour over) {
  const Colour alpha = over >> 24;
  if (alpha == 0) return under;
  if (alpha == 255 || under >> 24 == 0) return over;
  const Colour rest = (under >> 24) * (255 - alpha) / 255;
  Colour out = (alpha + rest) << 24;
  for (int shift = 0; shift < 24; shift += 8)
    out |= ((over >> shift & 255) * alpha + (under >> shift & 255) * rest) / (alpha + rest) << shift;
  return out;
}

OwnPainter::OwnPainter(OwnArt art) : art_(std::move(art)), flatColours_(art_.isMissing.size()) {
  for (const auto& [image, offset] : art_.sprites) {
    const int across = std::max(-offset.x, offset.x + image.width - art_.cell.x);
    const int down = std::max(-offset.y, offset.y + image.height - art_.cell.y);
    reach_ = std::max({reach_, (across + art_.cell.x - 1) / art_.cell.x, (down + art_.cell.y - 1) / art_.cell.y});
  }
  reach_ = std::min(reach_, kFarthestReach);
}

void OwnPainter::drawSprite(int sprite, Point corner, int size, Image& picture) {
  const auto& [image, offset] = art_.sprites[sprite];
  const auto scaled = [&](Point pixels) {
    return Point{floorDiv(pixels.x * size, art_.cell.x), floorDiv(pixels.y * size, art_.cell.y)};
  };
  const Point first = scaled(offset);
  const Point extent = scaled(offset + Point{image.width, image.height}) - first;
  const Rect area{corner.x + first.x, corner.y + first.y, extent.x, extent.y};
  if (extent.x < 1 || extent.y < 1) return;
  if (extent.x >= image.width) return drawOver(picture, image, area);
  if (size != shrunkSize_) shrunk_.clear();
  shrunkSize_ = size;
  Image& shrunk = shrunk_[sprite];
  if (shrunk.cells.empty()) shrunk = resized(image, extent.x, extent.y);
  drawOver(picture, shrunk, area);
}

Image OwnPainter::pictureOf(int entry, int size) {
  Image picture(size, size, art_.background);
  for (int layer = 0; layer < art_.spriteOf.width; ++layer) {
    if (art_.spriteOf(layer, entry) >= 0) drawSprite(art_.spriteOf(layer, entry), {}, size, picture);
  }
  return picture;
}

const Image& OwnPainter::standInAt(const Level& level, Point cell, Style style) {
  const char tile = level.tiles[cell];
  const int entry = entryAt(level, cell);
  const bool isWhole = tile == kUndecided || art_.isMissing[entry] != 0;
  const bool isFigure = !isWhole && level.palette->entries[entry].symbol != tile;
  if (style != style_) standIns_.clear();
  style_ = style;
  Image& image = standIns_[isWhole ? tile : isFigure ? -tile : 0];
  if (image.cells.empty() && (isWhole || isFigure))
    image = isWhole ? drawLook(plainLook(tile, style.kind), style) : figureOf(tile, style);
  return image;
}

void OwnPainter::paintFlat(const Level& level, Style style, const Viewport& view, Image& picture) {
  const auto cellUnder = [&](int pixel) { return static_cast<int>(std::floor((pixel + 0.5) / view.scale)); };
  for (int i = 0; i < picture.area(); ++i) {
    const Point pixel = picture.pointAt(i) - view.corner;
    const Point cell{cellUnder(pixel.x), cellUnder(pixel.y)};
    if (!level.tiles.contains(cell)) continue;
    const int entry = entryAt(level, cell);
    if (level.tiles[cell] == kUndecided || art_.isMissing[entry] != 0) {
      picture.cells[i] = standInAt(level, cell, style).cells[0];
      continue;
    }
    if (!flatColours_[entry]) flatColours_[entry] = pictureOf(entry, 1).cells[0];
    picture.cells[i] = *flatColours_[entry];
  }
}

void OwnPainter::paint(const Level& level, Style style, const Viewport& view, Image& picture) {
  picture.fill(picture.bounds(), 0);
  if (view.scale < kSmallestDrawnTile) return paintFlat(level, style, view, picture);
  const int size = static_cast<int>(view.scale);
  const Rect visible = Rect{floorDiv(-view.corner.x, size), floorDiv(-view.corner.y, size), picture.width / size + 2,
                            picture.height / size + 2}
                           .grown(reach_)
                           .clippedTo(level.tiles.bounds());
  const auto forEachCell = [&](auto visit) {
    for (int i = 0; i < visible.area(); ++i) {
      const Point cell = visible.corner() + Point{i % visible.width, i / visible.width};
      visit(cell, Rect{view.corner.x + cell.x * size, view.corner.y + cell.y * size, size, size});
    }
  };
  picture.fill({view.corner.x, view.corner.y, level.tiles.width * size, level.tiles.height * size}, art_.background);
  for (int layer = 0; layer < art_.spriteOf.width; ++layer) {
    forEachCell([&](Point cell, Rect area) {
      const int sprite = level.tiles[cell] == kUndecided ? -1 : art_.spriteOf(layer, entryAt(level, cell));
      if (sprite >= 0) drawSprite(sprite, area.corner(), size, picture);
    });
  }
  const Field flag = isPlatformer(style.kind)
                         ? decorIn(level.tiles, visible, Scene::Open, view.goal.value_or(level.tiles.width - 1))
                         : Field();
  forEachCell([&](Point cell, Rect area) {
    drawOver(picture, standInAt(level, cell, style), area);
    if (const auto part = static_cast<Decor>(flag.valueOr(cell - visible.corner(), kNoDecor)); part != kNoDecor) {
      Image image(kSpriteSize, kSpriteSize);
      drawDecor(image, part, style.dark);
      drawOver(picture, image, area);
    }
  });
}

}  // namespace tw
