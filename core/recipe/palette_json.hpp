// A palette as files and links keep it. docs/formats.md describes it.
#pragma once

#include "base/json.hpp"
#include "base/palette.hpp"

namespace tw {

/// "colours", "numbers", "words" or "tiled".
std::string_view nameOf(Palette::Source source);
Json paletteJson(const Palette& palette);
/// Throws InputError.
std::shared_ptr<const Palette> readPalette(const Json& json);

}  // namespace tw
