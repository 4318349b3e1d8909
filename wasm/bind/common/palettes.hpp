// The user's own tiles, across the border. whole/palettes.cpp has these, and no_palettes.cpp a starter's refusals.
#pragma once

#include "art/painter.hpp"
#include "common/convert.hpp"

namespace tw::js {

/// Gives `level` the palette, entries and frame of `given`, which has a palette.
void paletteFromJs(const val& given, Level& level);
/// The reverse.
void paletteToJs(const Level& level, Object& out);
/// False if the palette has no pictures, and nothing was painted.
bool paintOwn(const Level& level, Style style, const Viewport& view, Image& picture);

}  // namespace tw::js
