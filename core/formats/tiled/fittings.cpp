#include "formats/tiled/fittings.hpp"

#include <set>

#include "formats/tiled/terrain.hpp"

namespace tw {
namespace {

/// Covers the marked cells with rectangles, each as wide and then as tall as it can be.
std::vector<Rect> boxesOver(Field marked) {
  std::vector<Rect> boxes;
  for (int i = 0; i < marked.area(); ++i) {
    if (marked.cells[i] == 0) continue;
    Rect box = cellAt(marked.pointAt(i));
    while (marked.valueOr({box.right(), box.y}, 0) != 0) ++box.width;
    while (marked.window({box.x, box.bottom(), box.width, 1}).count(0) == 0) ++box.height;
    marked.fill(box, 0);
    boxes.push_back(box);
  }
  return boxes;
}

class Fitter {
 public:
  Fitter(const Level& level, const Entries& entries, const TiledPalette& tiled, Point cell)
      : level_(level), entries_(entries), tiled_(tiled), cell_(cell) {
    for (std::size_t entry = 0; entry < tiled.stacks.size(); ++entry) {
      for (const Gid id : tiled.stacks[entry]) {
        if (!isSolidEntry(entry)) sometimesOpen_.insert(id & kIdBits);
        if (hasOwnShape(tiled.stacks[entry])) besideOwnShape_.insert(id & kIdBits);
      }
    }
  }

  Fittings fit() {
    std::vector<char> collides(tiled_.stacks.size());
    for (std::size_t entry = 0; entry < collides.size(); ++entry)
      collides[entry] = static_cast<char>(isSolidEntry(entry) && makeCollide(entry));
    Field isBare(entries_.width, entries_.height);
    for (int i = 0; i < isBare.area(); ++i) {
      const bool hasRole = !level_.palette->entries[entries_.cells[i]].role.empty();
      isBare.cells[i] = static_cast<std::uint8_t>(hasRole && blocksTheWay(level_.tiles.cells[i], level_.kind) &&
                                                  collides[entries_.cells[i]] == 0);
    }
    for (int set = 0; set < static_cast<int>(tiled_.sets.size()); ++set) addTerrain(set);
    fittings_.boxes = boxesOver(std::move(isBare));
    return std::move(fittings_);
  }

 private:
  bool isSolidEntry(std::size_t entry) const {
    const Palette::Entry& known = level_.palette->entries[entry];
    return !known.role.empty() && blocksTheWay(known.symbol, level_.kind);
  }

  bool hasOwnShape(Gid id) const {
    return !listIn(tiled_.tileOf(id).value("objectgroup", Json::object()), "objects").empty();
  }

  bool hasOwnShape(const Stack& stack) const {
    return std::any_of(stack.begin(), stack.end(), [&](Gid id) { return hasOwnShape(id); });
  }

  /// A tile of a set that was found, and that is solid wherever it lies.
  bool isAlwaysSolid(Gid id) const {
    const int set = tiled_.setOf(id);
    return set >= 0 && !tiled_.sets[set]["content"].empty() && !sometimesOpen_.contains(id & kIdBits);
  }

  Json& contentOf(int set) { return fittings_.sets.try_emplace(set, tiled_.sets[set]["content"]).first->second; }

  Json& tileToChange(Gid id) {
    const int set = tiled_.setOf(id);
    const Gid place = (id & kIdBits) - tiled_.sets[set]["firstgid"].get<Gid>();
    Json& tiles = contentOf(set)["tiles"];
    if (!tiles.is_array()) tiles = Json::array();
    const auto next =
        std::find_if(tiles.begin(), tiles.end(), [&](const Json& tile) { return numberIn(tile, "id") >= place; });
    return next != tiles.end() && numberIn(*next, "id") == place ? *next : *tiles.insert(next, Json{{"id", place}});
  }

  /// Gives the entry's highest fit tile a shape, and returns whether it now has any.
  bool makeCollide(std::size_t entry) {
    const Stack& stack = tiled_.stacks[entry];
    if (hasOwnShape(stack)) return true;
    // A square under a slope that the user drew would undo it.
    const auto top = std::find_if(stack.rbegin(), stack.rend(),
                                  [&](Gid id) { return isAlwaysSolid(id) && !besideOwnShape_.contains(id & kIdBits); });
    if (top == stack.rend()) return false;
    Json& tile = tileToChange(*top);
    if (propertyOf(tile, "collides").empty()) tile["properties"].push_back(property("collides", true));
    // A tile stands on its cell's bottom left corner, however large it is.
    const Json& set = contentOf(tiled_.setOf(*top));
    const Json offset = set.value("tileoffset", Json::object());
    const int height = placeIn(tile, "imageheight", placeIn(set, "tileheight", cell_.y));
    tile["objectgroup"] =
        collisionShape({-placeIn(offset, "x"), height - cell_.y - placeIn(offset, "y"), cell_.x, cell_.y});
    return true;
  }

  /// A terrain is painted in one layer, so it is learned from the one with the most of the set's solid tiles.
  void addTerrain(int set) {
    const Json& content = tiled_.sets[set]["content"];
    if (!listIn(content, "wangsets").empty() || !listIn(content, "terrains").empty()) return;
    const Gid first = tiled_.sets[set]["firstgid"].get<Gid>();
    std::vector<int> uses(tiled_.stacks.size());
    for (const int entry : entries_.cells) ++uses[entry];
    std::vector<int> solidTiles(tiled_.layers.size());
    for (std::size_t entry = 0; entry < uses.size(); ++entry) {
      for (std::size_t slot = 0; slot < solidTiles.size(); ++slot) {
        const Gid id = tiled_.stacks[entry][slot];
        if (id != 0 && tiled_.setOf(id) == set && isAlwaysSolid(id)) solidTiles[slot] += uses[entry];
      }
    }
    const auto fullest = std::max_element(solidTiles.begin(), solidTiles.end());
    if (fullest == solidTiles.end() || *fullest == 0) return;
    std::vector<Gid> idOfEntry;
    for (std::size_t entry = 0; entry < uses.size(); ++entry) {
      const Gid id = tiled_.stacks[entry][fullest - solidTiles.begin()];
      const bool counts = tiled_.setOf(id) == set && (isAlwaysSolid(id) || !isSolidEntry(entry));
      idOfEntry.push_back(counts ? id - first + 1 : 0);
    }
    if (auto terrain = learnedTerrain(level_, mapped<Gid>(entries_, [&](int entry) { return idOfEntry[entry]; })))
      contentOf(set)["wangsets"] = Json::array({std::move(*terrain)});
  }

  const Level& level_;
  const Entries& entries_;
  const TiledPalette& tiled_;
  Point cell_;
  std::set<Gid> sometimesOpen_;
  std::set<Gid> besideOwnShape_;
  Fittings fittings_;
};

}  // namespace

Fittings fittingsFor(const Level& level, const Entries& entries, const TiledPalette& tiled, Point cell) {
  return Fitter(level, entries, tiled, cell).fit();
}

}  // namespace tw
