// Reads a Tiled map as release 1 did, with all layers flattened into one grid of symbols. Its links name examples by a
// fingerprint of their tiles, so the results must not change.
#include <map>

#include "base/error.hpp"
#include "formats/released/import_1.hpp"
#include "formats/text_level.hpp"
#include "formats/tiled/parts.hpp"

namespace tw {
namespace {

/// Upper layers cover lower ones.
void flatten(const Json& owner, std::vector<std::uint32_t>& ids, int& layerCount) {
  for (const Json& layer : listIn(owner, "layers")) {
    flatten(layer, ids, layerCount);
    if (textIn(layer, "type") != "tilelayer") continue;
    if (1.0 * ++layerCount * static_cast<double>(ids.size()) > kMostTotalCells)
      refuse({ErrorCode::TooLarge}, "its layers hold more than ", kMostTotalCells, " tiles");
    const auto upper = idsOf(layer, layer, ids.size());
    for (std::size_t i = 0; i < ids.size(); ++i) ids[i] = (upper[i] & kIdBits) != 0 ? upper[i] & kIdBits : ids[i];
  }
}

/// From each tile's "symbol" property, or from the map's list if the tile set was moved to a file of its own.
std::map<std::uint32_t, char> statedSymbols(const Json& map) {
  std::map<std::uint32_t, char> symbols;
  std::string listed = propertyOf(map, "tilewright:symbols");
  for (const Json& set : listIn(map, "tilesets")) {
    const std::uint32_t first = wholeNumber(member(set, "firstgid", "a tile set"), 1, kIdBits, "firstgid");
    for (std::size_t i = 0; set.contains("source") && i < listed.size(); ++i) symbols[first + i] = listed[i];
    if (set.contains("source") || set.contains("tiles")) listed.clear();
    for (const Json& tile : listIn(set, "tiles")) {
      const std::string symbol = propertyOf(tile, "symbol");
      if (symbol.size() == 1)
        symbols[first + wholeNumber(member(tile, "id", "a tile"), 0, kIdBits, "a tile's id")] = symbol[0];
    }
  }
  std::erase_if(symbols, [](const auto& entry) { return entry.second <= ' ' || entry.second > '~'; });
  return symbols;
}

}  // namespace

Level readTiledMapAsRelease1(const Json& map) {
  if (map.contains("infinite") && map["infinite"] == true) refuse("it is an infinite Tiled map");
  const auto side = [&](const char* key) {
    return wholeNumber(member(map, key, "the map"), 1, INT32_MAX, cat("the map's ", key));
  };
  Level level{.tiles = blankLevel(side("width"), side("height")), .link = propertyOf(map, "tilewright:link")};
  std::vector<std::uint32_t> ids(level.tiles.area());
  int layerCount = 0;
  flatten(map, ids, layerCount);
  if (layerCount == 0) refuse("the map has no tile layer");

  const std::string kind = propertyOf(map, "tilewright:kind");
  auto symbols = statedSymbols(map);
  const bool isOurs = !symbols.empty();
  symbols[0] = kind == "platformer" ? kSky : kFloor;
  std::string spare(kPlainSymbols);
  for (const auto& entry : symbols) std::erase(spare, entry.second);
  for (const std::uint32_t id : ids) symbols.try_emplace(id, 0);
  for (auto& [id, symbol] : symbols) {
    if (symbol != 0) continue;
    if (spare.empty()) refuse({ErrorCode::TooLarge}, "it uses more than ", kPlainSymbols.size(), " different tiles");
    const std::size_t own = id < kPlainSymbols.size() ? spare.find(kPlainSymbols[id]) : std::string::npos;
    symbol = own == std::string::npos ? spare.back() : spare[own];
    std::erase(spare, symbol);
  }
  std::transform(ids.begin(), ids.end(), level.tiles.cells.begin(), [&](std::uint32_t id) { return symbols[id]; });
  level.kind = !kind.empty() ? kindNamed(kind) : isOurs ? guessKind(level.tiles) : Kind::Any;
  return level;
}

}  // namespace tw
