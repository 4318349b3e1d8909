// Finds the tile sets and pictures that maps refer to. A file is kept only if it is what the reference calls for.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>

#include "base/json.hpp"
#include "base/palette.hpp"
#include "formats/file.hpp"

namespace tw {

/// Gives the file at a path, which runs from where the files' names do, or nothing.
using Fetch = std::function<std::optional<std::string>(const std::string& path)>;

/// Empty unless it is a tile set, in either of Tiled's forms.
std::optional<Json> tileSetIn(std::string_view bytes);
/// Where an export keeps its copy of an asset: inside its own folder, and under a name that says what it is.
std::string copyPathOf(const Palette::Asset& asset);

/// Calls `visit` for the set or layer, and each of its tiles, that has a picture in a file.
void forEachPicture(Json& owner, const std::function<void(Json& owner)>& visit);

class References {
 public:
  explicit References(const std::vector<File>& given);

  /// Starts on another map. `fetch` may be empty.
  void startAt(const std::string& mapName, Fetch fetch);
  /// From an entry of the map's "tilesets" to one of a palette's `sets`, without its numbers.
  Json followTileSet(Json entry);
  /// Keeps the picture of an image layer, and rewrites its path as the asset's.
  void followPictures(Json& owner, const std::string& folder = "", const std::string& foundIn = "");

  bool uses(const File& file) const { return used_.contains(&file); }

  std::vector<Palette::Asset> assets;
  /// About the current map.
  std::vector<std::string> notices;

 private:
  /// `near` is the folder of the file that refers to it. The result is named for where it was.
  std::optional<File> find(const std::string& reference, const std::string& near);
  /// Returns its path among the assets, which differs if another file has that one.
  std::string keep(const std::string& path, std::string bytes);

  std::multimap<std::string, const File*> givenByName_;
  std::set<const File*> used_;
  std::string mapFolder_;
  Fetch fetch_;
  std::size_t bytesKept_ = 0;
  int filesFollowed_ = 0;
  /// By the folder of the map and the reference, so that a thousand maps read their tile set once.
  std::map<std::pair<std::string, std::string>, Json> knownSets_;
};

}  // namespace tw
