#include "art/image.hpp"

namespace tw {
namespace {

/// Resizes the rows and writes them as columns, so two passes do both axes.
Image resizeAndTranspose(const Image& source, int width) {
  Image out(source.height, width);
  for (int x = 0; x < width; ++x) {
    const int from = x * source.width;  // in units of 1/width of a source pixel
    const int to = from + source.width;
    for (int y = 0; y < source.height; ++y) {
      std::array<std::uint32_t, 4> sums{};
      for (int at = from / width; at * width < to; ++at) {
        const int covered = std::min(to, (at + 1) * width) - std::max(from, at * width);
        for (int c = 0; c < 4; ++c) sums[c] += (source(at, y) >> (8 * c) & 255) * covered;
      }
      for (int c = 0; c < 4; ++c) out(y, x) |= sums[c] / source.width << (8 * c);
    }
  }
  return out;
}

}  // namespace

Image resized(const Image& source, int width, int height) {
  return resizeAndTranspose(resizeAndTranspose(source, width), height);
}

void stamp(Image& target, const Image& sprite, Point at) {
  for (int i = 0; i < sprite.area(); ++i) {
    const Point p = at + sprite.pointAt(i);
    if (sprite.cells[i] != 0 && target.contains(p)) target[p] = sprite.cells[i];
  }
}

}  // namespace tw
