// Cuts a sheet into sprites, and tells which of them a tile shows against its sky.
#pragma once

#include "footage/footage.hpp"
#include "footage/swatch.hpp"

namespace tw {

/// How many sprites the sheet has across and down, if it is laid out so.
Point spritesIn(const SpriteSheet& sheet, SheetLayout layout);
/// A swatch for each symbol, clear wherever it is the same as the sky's sprite. The layout must hold them all.
std::vector<Swatch> cutSheet(const SpriteSheet& sheet, SheetLayout layout);

/// A tile nearer than this to its backdrop passes for sky.
inline constexpr float kNearBackdrop = 26 * 26;

struct SpriteMatch {
  /// Past the last sprite, for none.
  int sprite;
  float distance;
};

/// The sprite that, laid over the backdrop, looks most like the tile.
SpriteMatch bestSprite(const Swatch& tile, const Swatch& backdrop, const std::vector<Swatch>& sprites);
/// The sky behind each row.
std::vector<Swatch> findBackdrops(const GridOf<Swatch>& swatches, const std::vector<Swatch>& sprites);

}  // namespace tw
