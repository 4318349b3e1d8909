// Tiles that the user draws, kept as text in the recipe. A level is made around its pins, and its edits go on last.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/grid.hpp"
#include "base/params.hpp"

namespace tw {

/// A tile that the user put in a place, with the brush or as a pin.
struct Edit {
  Point cell;
  char tile = 0;
  /// For one of the user's own tiles: its code (see base/palette.hpp). `tile` is then its role, once that is known.
  char16_t ownCode = 0;

  char16_t code() const { return ownCode != 0 ? ownCode : tile & 127; }
};

/// Runs along a row, as "x.y.length.code" joined by "_", where the code is the tile's ASCII number or `ownCode`.
std::vector<Edit> parseEdits(std::string_view text);
Edit editOf(Point cell, int code);
/// Later edits of a cell replace earlier ones, and tile 0 erases them.
std::string formatEdits(std::vector<Edit> edits);
/// Returns how many edits lay outside the grid.
int applyEdits(Grid& tiles, const std::vector<Edit>& edits);

Param editsParam();
Param pinsParam();

}  // namespace tw
