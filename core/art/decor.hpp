// What a platformer's picture has that its tiles do not: the goal's flag, and trunks under the treetops.
#pragma once

#include "analysis/scene.hpp"
#include "art/look.hpp"

namespace tw {

enum Decor : std::uint8_t { kNoDecor, kTrunk, kFork, kPole, kPoleTop, kPennant };

inline constexpr Colour kFlagColour = rgb(0xE8394A);

/// The flag's pole: it stands on the lowest footing of column `x`, and stops under a roof. Empty if there is no room.
Rect flagPoleAt(const Grid& tiles, int x);

/// The decor of each cell of `area`, from its corner. `goal` is the flag's column, and may lie outside the grid.
Field decorIn(const Grid& tiles, Rect area, Scene scene, int goal);
void drawDecor(Image& image, Decor decor, bool dark);

}  // namespace tw
