// Pictures as grids of packed colours. Blending and resizing use only whole numbers, so pixels are the same everywhere.
#pragma once

#include "base/grid.hpp"

namespace tw {

/// Red in the low byte and alpha in the high one, which is RGBA in memory.
using Colour = std::uint32_t;
using Image = GridOf<Colour>;

inline constexpr int kSpriteSize = 16;

constexpr Colour rgb(std::uint32_t hex) { return 0xFF000000 | (hex & 0xFF) << 16 | (hex & 0xFF00) | hex >> 16; }

/// `share` out of 100 of `b`, the rest of `a`.
inline Colour blend(Colour a, Colour b, int share) {
  Colour out = 0;
  for (int shift = 0; shift < 32; shift += 8)
    out |= ((a >> shift & 255) * (100 - share) + (b >> shift & 255) * share) / 100 << shift;
  return out;
}

/// Each new pixel is the average of the area it covers, so pixel art stays even at any size.
Image resized(const Image& source, int width, int height);
/// Copies the pixels that are not transparent.
void stamp(Image& target, const Image& sprite, Point at);

}  // namespace tw
