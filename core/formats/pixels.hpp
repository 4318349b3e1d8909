// A picture in which each pixel is a tile, as wave function collapse's samples are.
#pragma once

#include "art/image.hpp"
#include "formats/names.hpp"

namespace tw {

enum class PictureKind : std::uint8_t { Pixels, Footage, Unsure };

/// By its first bytes: PNG, JPEG, GIF, BMP or WebP.
bool isPicture(std::string_view bytes);

/// Few screens of games are this small, so where there is no one to ask, such a picture is taken for a sample.
inline constexpr int kSmallPicture = 128 * 128;

/// By its size, its colours and whether it has a grid of drawn tiles.
PictureKind kindOfPicture(const Image& picture);
/// With `findsBlocks`, a picture that has been enlarged is read a block to a tile, with a notice.
NamedGrid readPixels(const Image& picture, bool findsBlocks, std::vector<std::string>& notices);

/// "#rrggbb", with "aa" after it unless it is opaque.
std::string nameOfColour(Colour colour);
/// The reverse. Anything else is clear.
Colour colourNamed(std::string_view name);

}  // namespace tw
