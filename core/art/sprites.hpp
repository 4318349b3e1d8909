// The art that is written out pixel by pixel: figures, with a letter for each colour, and a tiny font.
#pragma once

#include <string_view>

#include "art/image.hpp"

namespace tw {

/// A 16×16 figure on a transparent ground. `accent` colours the parts that vary, such as a key's metal.
Image sprite(std::string_view name, Colour accent = 0);
/// Draws a symbol 3×5 pixels large, times `scale`. Letters are capitals.
void drawGlyph(Image& target, char symbol, Point at, int scale, Colour colour);

}  // namespace tw
