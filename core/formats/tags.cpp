#include "formats/tags.hpp"

#include "formats/roles.hpp"

namespace tw {
namespace {

bool hasTag(const std::vector<std::string>& tags, std::string_view anyOf) {
  const auto wanted = words(anyOf);
  return std::find_first_of(tags.begin(), tags.end(), wanted.begin(), wanted.end()) != tags.end();
}

char ourSymbol(char symbol, const std::vector<std::string>& tags, Kind kind) {
  const bool solid = hasTag(tags, "solid wall void block");
  const bool hurts = hasTag(tags, "enemy damaging hazard monster");
  const bool prize = hasTag(tags, "collectable pickupable coin gold");
  if (isTopDown(kind))
    return hasTag(tags, "door") ? kDoorway : solid ? kWall : hurts ? kMonster : prize ? kTreasure : kFloor;
  const char plain = solid   ? (hasTag(tags, "breakable diggable") ? kBrick : kGround)
                     : hurts ? kEnemy
                     : prize ? kCoin
                             : kSky;
  return solid && isSolid(symbol) && (hurts || hasTag(tags, "cannon") || (symbol | 32) != 'b') ? symbol : plain;
}

}  // namespace

Legend readLegend(const Json& file) {
  Legend legend;
  for (const auto& [symbol, tags] : file.at("tiles").get_ref<const Json::object_t&>()) {
    if (symbol.size() != 1 || !tags.is_array())
      refuse("a legend gives a list of tags for each ASCII symbol, but ", quote(symbol), " is not one");
    for (const Json& tag : tags) legend[symbol[0]].push_back(tag.is_string() ? lowercase(tag.get<std::string>()) : "");
  }
  return legend;
}

void applyLegend(Level& level, const Legend& legend, std::optional<Kind> wanted) {
  const auto mentions = [&](std::string_view tags) {
    return std::any_of(legend.begin(), legend.end(), [&](const auto& entry) { return hasTag(entry.second, tags); });
  };
  level.kind = wanted.value_or(mentions("climbable") ? Kind::Any
                               : mentions("floor")   ? Kind::Dungeon
                               : mentions("solid")   ? Kind::Platformer
                                                     : level.kind);
  const Grid written = level.tiles;
  std::vector<std::string> meanings;
  for (const auto& [symbol, tags] : legend) {
    const char ours = level.kind == Kind::Any ? symbol : ourSymbol(symbol, tags, level.kind);
    if (written.count(symbol) == 0 || (ours == symbol && level.kind != Kind::Any)) continue;
    meanings.push_back(
        cat(symbol, " is ", level.kind == Kind::Any ? quote(tags.back()) : nameOfTile(ours, level.kind)));
    for (int i = 0; i < written.area(); ++i)
      level.tiles.cells[i] = written.cells[i] == symbol ? ours : level.tiles.cells[i];
  }
  if (!meanings.empty()) level.notices.push_back("by the legend, " + join(meanings));
}

void applyTags(Level& level, const Legend& legend, std::optional<Kind> wanted) {
  Legend tiles = legend;
  std::map<char, std::string> marks;
  for (const auto& [symbol, tags] : legend) {
    if (!wanted && hasTag(tags, "solid") && hasTag(tags, "passable")) wanted = Kind::Any;
    for (const std::string& tag : tags) {
      if (tag.size() > 1 && !hasTag(tags, "enemy") && (isStartRole(tag, Kind::Any) || isExitRole(tag, Kind::Any)))
        marks[symbol] = tag;
    }
  }
  const Grid written = level.tiles;
  for (const auto& mark : marks) tiles.erase(mark.first);
  applyLegend(level, tiles, wanted);
  for (int i = 0; level.kind != Kind::Any && i < written.area(); ++i) {
    const auto mark = marks.find(written.cells[i]);
    if (mark == marks.end()) continue;
    level.tiles.cells[i] = symbolOfRole(mark->second, level.kind);
    if (isPlatformer(level.kind)) noteEnd(level.ends, mark->second, written.pointAt(i));
  }
}

}  // namespace tw
