// The figures that only a game draws. They are apart from the level's own sprites, so that a starter module lacks them.
#pragma once

#include "art/sprites.hpp"

namespace tw {

/// One of these, or else a sprite. "grown-" before a hero's name gives it a power-up's colours.
Image figure(std::string_view name);

}  // namespace tw
