// The two writers of Tiled maps. Both build JSON, which tmx.hpp can turn into XML.
#pragma once

#include "base/json.hpp"
#include "formats/export.hpp"

namespace tw {

struct TiledFiles {
  Json map;
  /// Tile sets and pictures.
  std::vector<File> beside;
};

/// A finite map with a tile set of our making, whose picture is the file `imageName`.
TiledFiles plainMap(const Level& level, const std::string& imageName);
/// For a level whose palette came from Tiled: a map with the user's tile sets and layers.
TiledFiles ownMap(const Level& level, const ExportOptions& options);

}  // namespace tw
