// Tiled has an XML form and a JSON form of the same maps and tile sets. All our other code works on the JSON one.
#pragma once

#include "base/json.hpp"

namespace tw {

/// `root` is "map" or "tileset". Throws InputError.
Json fromTmx(std::string text, const char* root = "map");
std::string toTmx(const Json& map, const char* root = "map");

/// Rewrites the JSON of Tiled before 1.2, whose properties and tiles were objects, as today's.
void modernise(Json& owner);

/// A picture that a file holds inside itself is named by this, and then its bytes in base64.
inline constexpr std::string_view kEmbeddedPicture = "data:image/png;base64,";

}  // namespace tw
