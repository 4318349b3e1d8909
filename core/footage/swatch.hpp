// Small summaries of a picture's tiles, by which two tiles can be told alike in spite of a video's noise.
#pragma once

#include "art/image.hpp"

namespace tw {

/// A tile boiled down to 6×6 colours, which blur and compression hardly change. Each has red, green, blue and alpha.
using Swatch = std::array<float, 144>;

/// Where a picture's tiles lie, in pixels.
struct Lattice {
  double pitch = 16;
  double left = 0;
  double top = 0;

  /// How many tiles lie mostly inside the picture.
  Point sizeIn(const Image& picture) const;
  Rect pixelsOf(Point cell) const;
};

Swatch swatchOf(const Image& picture, const Lattice& lattice, Point cell);
/// The mean squared difference of a colour channel.
float distanceBetween(const Swatch& a, const Swatch& b);
/// Swatches nearer than this differ only by noise.
inline constexpr float kSameLook = 8 * 8;
/// All in its mean colour.
Swatch flattened(const Swatch& swatch);
bool isFlat(const Swatch& swatch);

/// Tiles that look alike.
struct Recurring {
  GridOf<int> groupOf;
  std::vector<Swatch> swatches;
};

/// Gives up, with an empty result, past `mostGroups`.
Recurring groupTiles(const Image& picture, const Lattice& lattice, int mostColumns, std::size_t mostGroups);

}  // namespace tw
