// PNG pictures, through stb. A picture can carry a note, which is how an exported one holds its own level.
#pragma once

#include <optional>
#include <string>

#include "art/image.hpp"

namespace tw {

inline constexpr int kMostPixels = 40 << 20;

/// `note` is UTF-8 text to carry along, in an iTXt chunk with the keyword "Tilewright".
std::string encodePng(const Image& image, std::string_view note = {});
bool isPng(std::string_view bytes);
std::optional<std::string> noteInPng(std::string_view bytes);
Image decodePng(std::string_view bytes);

}  // namespace tw
