// Paints the visible part of a level in our own art. Each look is drawn and scaled once, and then pasted from a cache.
#pragma once

#include <optional>
#include <unordered_map>

#include "art/look.hpp"

namespace tw {

/// Where a grid lies in a picture.
struct Viewport {
  /// The pixel of the grid's top left corner.
  Point corner;
  /// Pixels to a tile. From kSmallestDrawnTile up it is rounded down to a whole number.
  double scale = kSpriteSize;
  /// The world position of the grid's corner.
  Point origin;
  /// For a grid that is only a part of a platformer, or is unfinished: the whole's scene, and the column of its flag.
  std::optional<Scene> scene;
  std::optional<int> goal;
};

/// Below this many pixels, a tile is one flat colour.
inline constexpr int kSmallestDrawnTile = 4;

/// Draws levels for the page and for exports. Its work depends on the picture's size, not the level's.
class Painter {
 public:
  /// Pixels outside the grid become transparent.
  void paint(const Grid& tiles, Style style, const Viewport& view, Image& picture);

 private:
  const Image& pictureOf(Look look);
  void paintFlat(const Grid& tiles, const Viewport& view, Image& picture);

  Style style_;
  int size_ = 0;
  std::unordered_map<std::uint32_t, Image> sprites_;
  std::unordered_map<std::uint32_t, Image> scaled_;
};

/// The whole level, at `scale` pixels to a tile.
Image paintLevel(const Grid& tiles, Style style, int scale);

}  // namespace tw
