// Pixel art, written as text.
#pragma once

#include <string_view>

#include "art/image.hpp"

namespace tw {

struct Drawing {
  std::string_view name;
  /// Rows of ink names, top first. '.' is transparent and '*' is the accent.
  std::string_view rows;

  /// Centred, and standing on the bottom of a sprite's square.
  Image inked(Colour accent) const;
};

Colour inkNamed(char name);

}  // namespace tw
