// A picture in which each pixel is a tile, as wave function collapse's samples are.
#pragma once

#include "art/image.hpp"
#include "formats/names.hpp"

namespace tw {

enum class PictureKind : std::uint8_t { Pixels, Footage, Unsure };

/// By its size, its colours and whether it has a grid of drawn tiles.
PictureKind kindOfPicture(const Image& picture);
/// A large picture whose pixels come in square blocks is read a block to a tile, with a notice.
NamedGrid readPixels(const Image& picture, std::vector<std::string>& notices);

/// "#rrggbb", with "aa" after it unless it is opaque.
std::string nameOfColour(Colour colour);
/// The reverse. Anything else is clear.
Colour colourNamed(std::string_view name);

}  // namespace tw
