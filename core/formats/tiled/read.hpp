// Reads Tiled maps in two steps: each alone, and then all together, so that one tile is one entry in all of them.
#pragma once

#include "formats/names.hpp"
#include "formats/roles.hpp"
#include "formats/tiled/objects.hpp"
#include "formats/tiled/palette.hpp"
#include "formats/tiled/references.hpp"

namespace tw {

/// A map in its own numbering. Its frame (see palette.hpp) still holds whole `sets` as its "tilesets".
struct TiledMap {
  Json frame;
  Json layers;
  /// Names are stacks.
  NamedGrid grid;
  std::vector<std::string> notices;
};

/// Throws InputError.
TiledMap readTiledMap(Json map, References& references);
/// Our own export is a level of symbols, unless tiles or layers have been added to it.
std::optional<Level> asPlainLevel(const TiledMap& map);

/// Renumbers their grids and frames, and returns `Palette::tiled`.
std::string mergeMaps(std::vector<TiledMap*> maps);

}  // namespace tw
