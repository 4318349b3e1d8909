#pragma once

#include "base/json.hpp"
#include "formats/file.hpp"

namespace tw {

/// A finite map in Tiled's JSON form, with an embedded tile set whose picture is the file `imageName`.
Json tiledMap(const Level& level, const std::string& imageName);
std::string tileSetPng(const Level& level);
Level readTiledMap(const Json& map);

/// TMX is the same map as XML.
std::string toTmx(const Json& map);
Json fromTmx(std::string text);

}  // namespace tw
