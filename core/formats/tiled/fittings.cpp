#include "formats/tiled/fittings.hpp"

#include <set>

#include "formats/tiled/objects.hpp"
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
      : level_(level), entries_(entries), tiled_(tiled), cell_(cell), layerHasOpenTiles_(tiled.layers.size()) {
    for (std::size_t entry = 0; entry < tiled.stacks.size(); ++entry) {
      for (std::size_t slot = 0; slot < tiled.layers.size(); ++slot) {
        const Gid id = tiled.stacks[entry][slot];
        if (id == 0) continue;
        if (id > kIdBits) sometimesFlipped_.insert(id & kIdBits);
        if (isSolidEntry(entry)) continue;
        sometimesOpen_.insert(id & kIdBits);
        layerHasOpenTiles_[slot] = 1;
        if (!level.palette->entries[entry].role.empty()) takeBackShape(id);
      }
    }
    for (const Stack& stack : tiled.stacks) {
      if (!shapedTileOf(stack)) continue;
      for (const Gid id : stack) besideShape_.insert(id & kIdBits);
    }
  }

  Fittings fit() {
    std::vector<char> collides(tiled_.stacks.size());
    // Stacks with no choice go first, so that a torch on a wall finds the wall solid already.
    for (const bool hasChoice : {false, true}) {
      for (std::size_t entry = 0; entry < collides.size(); ++entry) {
        const Stack& stack = tiled_.stacks[entry];
        if (isSolidEntry(entry) && (candidatesIn(stack).size() > 1) == hasChoice)
          collides[entry] = static_cast<char>(makeCollide(stack));
      }
    }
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

  Json shapesOf(Gid id) const { return listIn(tiled_.tileOf(id).value("objectgroup", Json::object()), "objects"); }

  /// The one that came with a shape. A shape on a tile that is also floor tells no wall from that floor.
  std::optional<Gid> shapedTileOf(const Stack& stack) const {
    const auto found =
        std::find_if(stack.begin(), stack.end(), [&](Gid id) { return isAlwaysSolid(id) && !shapesOf(id).empty(); });
    return found == stack.end() ? std::nullopt : std::optional(*found);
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

  /// An earlier export may have made a tile solid that the legend now calls open.
  void takeBackShape(Gid id) {
    const Json shapes = shapesOf(id);
    if (shapes.size() != 1 || !isOurBox(shapes[0])) return;
    Json& tile = tileToChange(id);
    tile.erase("objectgroup");
    setProperty(tile, "collides", "");
  }

  /// Where its cell lies in a tile's picture. A tile stands on the cell's bottom left corner, however large it is.
  Rect cellInPicture(Gid id) const {
    const Json offset = tiled_.sets[tiled_.setOf(id)]["content"].value("tileoffset", Json::object());
    return {-placeIn(offset, "x"), pictureSize(id).y - cell_.y - placeIn(offset, "y"), cell_.x, cell_.y};
  }

  Point pictureSize(Gid id) const {
    const Json& set = tiled_.sets[tiled_.setOf(id)]["content"];
    return {placeIn(tiled_.tileOf(id), "imagewidth", placeIn(set, "tilewidth", cell_.x)),
            placeIn(tiled_.tileOf(id), "imageheight", placeIn(set, "tileheight", cell_.y))};
  }

  /// The tiles that could take a square, best first: those in a layer of walls alone, and then the lowest.
  Stack candidatesIn(const Stack& stack) const {
    Stack candidates;
    for (const char hasOpenTiles : {char{0}, char{1}}) {
      for (std::size_t slot = 0; slot < stack.size(); ++slot) {
        const Gid id = stack[slot] & kIdBits;
        // A square under a slope that the user drew would undo it.
        if (layerHasOpenTiles_[slot] != hasOpenTiles || !isAlwaysSolid(id) || besideShape_.contains(id)) continue;
        // A shape flips with its picture, which moves it off the cell unless the two are one.
        const bool fillsCell = pictureSize(id) == cell_ && cellInPicture(id).corner() == Point{};
        if (fillsCell || !sometimesFlipped_.contains(id)) candidates.push_back(id);
      }
    }
    return candidates;
  }

  void sayItCollides(Gid id) {
    if (propertyOf(tiled_.tileOf(id), "collides").empty() && marked_.insert(id & kIdBits).second)
      tileToChange(id)["properties"].push_back(property("collides", true));
  }

  /// Returns whether one of its tiles now has a shape.
  bool makeCollide(const Stack& stack) {
    if (const auto shaped = shapedTileOf(stack)) {
      sayItCollides(*shaped);
      return true;
    }
    const Stack candidates = candidatesIn(stack);
    if (candidates.empty()) return false;
    if (std::any_of(candidates.begin(), candidates.end(), [&](Gid id) { return squared_.contains(id); })) return true;
    const Gid id = candidates.front();
    Json shape = collisionShape(cellInPicture(id));
    signBox(shape["objects"][0]);
    tileToChange(id)["objectgroup"] = std::move(shape);
    sayItCollides(id);
    squared_.insert(id);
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
  std::vector<char> layerHasOpenTiles_;
  // These hold ids without flips.
  std::set<Gid> sometimesOpen_;
  std::set<Gid> sometimesFlipped_;
  std::set<Gid> besideShape_;
  std::set<Gid> squared_;
  std::set<Gid> marked_;
  Fittings fittings_;
};

}  // namespace

Fittings fittingsFor(const Level& level, const Entries& entries, const TiledPalette& tiled, Point cell) {
  return Fitter(level, entries, tiled, cell).fit();
}

}  // namespace tw
