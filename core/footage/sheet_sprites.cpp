#include "footage/sheet_sprites.hpp"

#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr float kOpaque = 250;

}  // namespace

Point spritesIn(const SpriteSheet& sheet, SheetLayout layout) {
  const int step = sheet.tileSize + layout.spacing;
  const auto along = [&](int length) {
    // The far margin may be missing. Where it is there, it is no sprite, however wide.
    const int betweenMargins = length - 2 * layout.margin + layout.spacing;
    const bool hasFarMargin = betweenMargins > 0 && betweenMargins % step == 0;
    return std::max(0, hasFarMargin ? betweenMargins : betweenMargins + layout.margin) / step;
  };
  return {along(sheet.image.width), along(sheet.image.height)};
}

std::vector<Swatch> cutSheet(const SpriteSheet& sheet, SheetLayout layout) {
  const int size = sheet.tileSize;
  const int columns = spritesIn(sheet, layout).x;
  const auto spriteAt = [&](int index) {
    const Point corner = Point{index % columns, index / columns} * (size + layout.spacing);
    return sheet.image.window({layout.margin + corner.x, layout.margin + corner.y, size, size});
  };
  const auto sky = static_cast<int>(sheet.symbols.find(kSky));
  const Image backdrop = sky < 0 ? Image(size, size) : spriteAt(sky);
  std::vector<Swatch> sprites;
  sprites.reserve(sheet.symbols.size());
  for (int index = 0; index < static_cast<int>(sheet.symbols.size()); ++index) {
    Image sprite = spriteAt(index);
    for (int i = 0; i < sprite.area(); ++i) {
      if (sprite.cells[i] == backdrop.cells[i]) sprite.cells[i] = 0;
    }
    sprites.push_back(swatchOf(sprite, {static_cast<double>(size)}, {0, 0}));
  }
  return sprites;
}

SpriteMatch bestSprite(const Swatch& tile, const Swatch& backdrop, const std::vector<Swatch>& sprites) {
  std::size_t best = sprites.size();
  float least = distanceBetween(tile, backdrop) / 2;  // clouds and hills are backdrop too, so a sprite must win clearly
  for (std::size_t k = 0; k < sprites.size(); ++k) {
    Swatch shown = sprites[k];
    for (std::size_t i = 0; i < shown.size(); ++i) shown[i] += backdrop[i] * (1 - sprites[k][i | 3] / 255);
    const float distance = distanceBetween(tile, shown);
    best = distance < least ? k : best;
    least = std::min(least, distance);
  }
  return {static_cast<int>(best), least};
}

/// The sky may change colour with height, so each row has its own: the median of its flat tiles.
/// A plain roof or floor is flat too, so a tile that is just like an opaque sprite does not count.
std::vector<Swatch> findBackdrops(const GridOf<Swatch>& swatches, const std::vector<Swatch>& sprites) {
  std::vector<Swatch> blocks;
  std::copy_if(sprites.begin(), sprites.end(), std::back_inserter(blocks),
               [](const Swatch& sprite) { return flattened(sprite)[3] > kOpaque; });
  const auto isBackdrop = [&](const Swatch& tile) {
    const auto isLike = [&](const Swatch& other) { return distanceBetween(tile, other) < kSameLook; };
    return isFlat(tile) && std::none_of(blocks.begin(), blocks.end(), isLike);
  };
  std::vector<Swatch> backdrops;
  for (int y = 0; y < swatches.height; ++y) {
    std::vector<Swatch> flats;
    std::copy_if(swatches.row(y), swatches.row(y) + swatches.width, std::back_inserter(flats), isBackdrop);
    std::sort(flats.begin(), flats.end(),
              [](const Swatch& a, const Swatch& b) { return a[0] + a[1] + a[2] < b[0] + b[1] + b[2]; });
    const Swatch above = y > 0 ? backdrops.back() : flattened(swatches(0, 0));
    const Swatch own = flats.empty() ? above : flattened(flats[flats.size() / 2]);
    const bool isFlatGround = y * 2 > swatches.height && distanceBetween(own, above) > 2 * kNearBackdrop;
    backdrops.push_back(isFlatGround ? above : own);
  }
  return backdrops;
}

}  // namespace tw
