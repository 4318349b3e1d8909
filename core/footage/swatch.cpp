#include "footage/swatch.hpp"

#include <cmath>

#include "footage/panorama.hpp"

namespace tw {
namespace {

constexpr int kSide = 6;
constexpr int kSamples = 3;
/// The rim is left out: neighbours bleed into it.
constexpr double kRim = 0.07;
constexpr float kSameTile = 15 * 15;

}  // namespace

Point Lattice::sizeIn(const Image& picture) const {
  return {static_cast<int>((picture.width - left) / pitch + 0.3),
          static_cast<int>((picture.height - top) / pitch + 0.3)};
}

Rect Lattice::pixelsOf(Point cell) const {
  const auto whole = [](double value) { return static_cast<int>(std::lround(value)); };
  return {whole(left + cell.x * pitch), whole(top + cell.y * pitch), whole(pitch), whole(pitch)};
}

Swatch swatchOf(const Image& picture, const Lattice& lattice, Point cell) {
  constexpr int kPoints = kSide * kSamples;
  std::array<Point, kPoints> places;
  for (int i = 0; i < kPoints; ++i) {
    const double within = kRim + (1 - 2 * kRim) * (i + 0.5) / kPoints;
    places[i] = picture.bounds().nearest({static_cast<int>(lattice.left + (cell.x + within) * lattice.pitch),
                                          static_cast<int>(lattice.top + (cell.y + within) * lattice.pitch)});
  }
  Swatch swatch{};
  for (int y = 0; y < kPoints; ++y) {
    for (int x = 0; x < kPoints; ++x) {
      const Colour colour = picture(places[x].x, places[y].y);
      const int opacity = channelOf(colour, 3);
      float* sums = &swatch[(y / kSamples * kSide + x / kSamples) * 4];
      for (int c = 0; c < 4; ++c)
        sums[c] += static_cast<float>(c == 3 ? opacity : channelOf(colour, c) * opacity / 255) / (kSamples * kSamples);
    }
  }
  return swatch;
}

float distanceBetween(const Swatch& a, const Swatch& b) {
  std::array<float, 4> sums{};
  for (std::size_t i = 0; i < a.size(); i += 4) {
    for (std::size_t c = 0; c < 4; ++c) sums[c] += (a[i + c] - b[i + c]) * (a[i + c] - b[i + c]);
  }
  return (sums[0] + sums[1] + sums[2]) / (3 * kSide * kSide);
}

Swatch flattened(const Swatch& swatch) {
  Swatch flat{};
  for (std::size_t i = 0; i < swatch.size(); ++i) flat[i % 4] += swatch[i] * 4 / static_cast<float>(swatch.size());
  for (std::size_t i = 4; i < swatch.size(); ++i) flat[i] = flat[i % 4];
  return flat;
}

bool isFlat(const Swatch& swatch) { return distanceBetween(swatch, flattened(swatch)) < kSameLook; }

Recurring groupTiles(const Image& picture, const Lattice& lattice, int mostColumns, std::size_t mostGroups) {
  const Point size = lattice.sizeIn(picture);
  Recurring found{GridOf<int>(std::clamp(size.x, 0, mostColumns), std::max(size.y, 0))};
  for (int i = 0; i < found.groupOf.area(); ++i) {
    const Swatch swatch = swatchOf(picture, lattice, found.groupOf.pointAt(i));
    std::size_t nearest = found.swatches.size();
    float least = kSameTile;
    for (std::size_t group = 0; group < found.swatches.size(); ++group) {
      const float distance = distanceBetween(swatch, found.swatches[group]);
      nearest = distance < least ? group : nearest;
      least = std::min(least, distance);
    }
    if (nearest == mostGroups) return {};
    if (nearest == found.swatches.size()) found.swatches.push_back(swatch);
    found.groupOf.cells[i] = static_cast<int>(nearest);
  }
  return found;
}

}  // namespace tw
