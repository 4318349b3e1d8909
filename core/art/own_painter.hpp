// Draws a level in the user's own pictures, layer by layer as Tiled does, so that a tall tile overhangs its neighbours.
#pragma once

#include "art/painter.hpp"
#include "base/palette.hpp"

namespace tw {

/// The pictures of a palette.
struct OwnArt {
  struct Sprite {
    Image image;
    /// From the cell's top left corner.
    Point offset;
  };

  /// The size of a cell in the sprites' pixels.
  Point cell{1, 1};
  Colour background = 0;
  std::vector<Sprite> sprites;
  /// A row for each entry, and a column for each layer from the bottom up. -1 is nothing.
  GridOf<int> spriteOf;
  /// For each entry: its picture was not given, so its symbol is drawn.
  std::vector<char> isMissing;
};

/// `over` on top of `under`.
Colour composite(Colour under, Colour over);

class OwnPainter {
 public:
  explicit OwnPainter(OwnArt art);

  /// A palette of numbers, or a map without its tile sets, has none. The usual painter then draws the symbols.
  bool hasPictures() const { return !art_.sprites.empty(); }
  int cellWidth() const { return art_.cell.x; }
  void paint(const Level& level, Style style, const Viewport& view, Image& picture);
  /// An entry as it fills one cell, with whatever overhangs cut off.
  Image pictureOf(int entry, int size);

 private:
  void drawSprite(int sprite, Point corner, int size, Image& picture);
  void paintFlat(const Level& level, Style style, const Viewport& view, Image& picture);
  /// Our own art for what the palette has no picture of, or an empty image.
  const Image& standInAt(const Level& level, Point cell, Style style);

  OwnArt art_;
  /// How many cells the largest sprite reaches beyond its own.
  int reach_ = 0;
  int shrunkSize_ = 0;
  std::unordered_map<int, Image> shrunk_;
  std::vector<std::optional<Colour>> flatColours_;
  Style style_;
  std::unordered_map<int, Image> standIns_;
};

}  // namespace tw
