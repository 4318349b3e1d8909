// Importing has two steps. Each file is read into drafts, and then all drafts together are given their meaning.
#pragma once

#include <set>

#include "formats/import.hpp"
#include "formats/names.hpp"
#include "formats/roles.hpp"
#include "formats/tags.hpp"
#include "formats/tiled/read.hpp"

namespace tw {

struct Draft {
  /// Its level is whole for our own formats, has the symbols as written for text, and is otherwise still empty.
  ImportedLevel imported;
  /// For a picture or a table.
  std::optional<NamedGrid> grid = {};
  std::optional<TiledMap> map = {};
  /// For text: by the symbol that each stands in for.
  std::map<std::string, char> standIns = {};

  NamedGrid& names() { return map ? map->grid : grid.value(); }
};

/// What one file holds.
struct FileContent {
  std::vector<Draft> drafts;
  Legend tags;
  std::optional<Project> project;
};

/// `mustLookLikeLevel` refuses what could be read as a grid but is more likely prose or figures. Throws InputError.
FileContent readContent(const File& file, const ImportOptions& options, References& references, bool mustLookLikeLevel);

/// What the user has said, and what comes of it.
struct Meanings {
  const ImportOptions& options;
  Roles legend = parseLegend(options.legend);
  /// The names in `legend` that some tile has.
  std::set<std::string> matched = {};
  std::vector<TileMeaning> tiles = {};
  std::set<std::string> listed = {};
  std::vector<std::string> notices = {};

  /// Adds to `tiles`, unless that name is there.
  void list(TileMeaning tile) {
    if (listed.insert(tile.name).second) tiles.push_back(std::move(tile));
  }
};

/// For a draft that is in symbols: applies its dialect or the tags beside it, and then the user's legend.
void interpretSymbols(Draft& draft, const Legend& tags, Meanings& meanings);
/// For drafts of one source: gives them one palette with roles, and makes their levels.
void interpretNames(const std::vector<Draft*>& drafts, std::vector<Palette::Asset> assets, Meanings& meanings);

}  // namespace tw
