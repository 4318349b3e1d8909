// Drawing a tile has two steps. Its surroundings are boiled down to a small `Look`, and the picture is drawn from that
// and the style alone. So cells that look alike can share one picture.
#pragma once

#include "art/image.hpp"
#include "base/tiles.hpp"

namespace tw {

enum class Scene : std::uint8_t;

/// All that decides a tile's picture.
struct Look {
  char tile = 0;
  /// Bit (dy + 1) * 3 + dx + 1 is set where that neighbour is solid.
  std::uint16_t solid = 0;
  std::uint8_t variant = 0;
  /// What stands behind it in a platformer. See art/decor.hpp.
  std::uint8_t decor = 0;

  bool solidAt(int dx, int dy) const { return (solid >> ((dy + 1) * 3 + dx + 1) & 1) != 0; }
};

struct Style {
  Kind kind = Kind::Dungeon;
  bool dark = false;
  /// Of a platformer. The painter reads it from the tiles.
  Scene scene{};
  friend bool operator==(Style, Style) = default;
};

/// `origin` is the world position of the grid's corner, so that details stay put as an endless level scrolls.
Look lookAt(const Grid& tiles, Point cell, Kind kind, Point origin);
/// A tile as a tile set shows it, with no neighbours.
Look plainLook(char tile, Kind kind);
Image drawLook(Look look, Style style);

/// The variant's high half is the depth in the level, and its low half the part of a cloud.
Image drawPlatformer(Look look, bool dark, Scene scene = {});
Image drawTopDown(Look look, Style style);
/// The tiles of the built-in samples: water, sand, grass, trees and so on.
Image drawLandscape(char tile, bool dark);
/// A tile with no art of its own: a colour and its symbol.
Image drawSymbol(char tile, bool dark);

}  // namespace tw
