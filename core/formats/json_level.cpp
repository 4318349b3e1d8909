#include "formats/json_level.hpp"

#include "base/error.hpp"
#include "formats/csv.hpp"
#include "formats/floor_plan_json.hpp"

namespace tw {
namespace {

Level readScreen(const Json& rows, std::size_t number) {
  if (!rows.is_array() || rows.empty() || !rows[0].is_array())
    refuse("screen ", number, " must be a list of rows of numbers");
  const Rect size = blankLevel(static_cast<double>(rows[0].size()), static_cast<double>(rows.size())).bounds();
  GridOf<int> numbers(size.width, size.height);
  for (int y = 0; y < size.height; ++y) {
    const std::string what = cat("screen ", number, ", row ", y + 1);
    const auto row = wholeNumbers(rows[y], -1, 1'000'000, what);
    if (static_cast<int>(row.size()) != size.width)
      refuse(what, " has ", row.size(), " tiles, but the first row has ", size.width);
    std::copy(row.begin(), row.end(), numbers.row(y));
  }
  return levelOfNumbers(numbers);
}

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

std::string levelJson(const Level& level, bool withFloorPlan) {
  const std::string text = toText(level.tiles);
  Json file{{"format", "tilewright-level"},
            {"version", 1},
            {"kind", std::string(nameOf(level.kind))},
            {"width", level.tiles.width},
            {"height", level.tiles.height},
            {"link", level.link}};
  for (const auto row : words(text)) file["rows"].push_back(std::string(row));
  if (withFloorPlan && isTopDown(level.kind)) file.update(floorPlanJson(floorPlanOf(level)));
  return dumpJson(file, 1) + '\n';
}

void requireFormat(const Json& file, std::string_view format) {
  if (textMember(file, "format", "it") != format)
    refuse("its format is ", quote(textMember(file, "format", "it")), ", not ", format);
  const int version = wholeNumber(member(file, "version", "it"), 1, INT32_MAX, "its version");
  if (version > 1)
    refuse({ErrorCode::NewerFile}, "it is version ", version, " of ", format,
           ", from a newer Tilewright; this one reads version 1");
}

Level readLevelJson(const Json& file) {
  requireFormat(file, "tilewright-level");
  const auto side = [&](const char* key) {
    return wholeNumber(member(file, key, "it"), 1, INT32_MAX, cat("its ", key));
  };
  Level level{kindNamed(textMember(file, "kind", "it")), blankLevel(side("width"), side("height"))};
  if (file.contains("link") && !file["link"].is_null()) level.link = textMember(file, "link", "it");
  const Json& rows = member(file, "rows", "it");
  if (!rows.is_array() || static_cast<int>(rows.size()) != level.tiles.height)
    refuse("its \"rows\" must be a list of ", level.tiles.height, ", as its height says");
  for (int y = 0; y < level.tiles.height; ++y) {
    const std::string row = rows[y].is_string() ? rows[y].get<std::string>() : "";
    if (static_cast<int>(row.size()) != level.tiles.width ||
        !std::all_of(row.begin(), row.end(), [](char c) { return c > ' ' && c <= '~'; })) {
      refuse("its row ", y + 1, " must be ", level.tiles.width, " visible ASCII symbols");
    }
    row.copy(level.tiles.row(y), row.size());
  }
  return level;
}

std::vector<Level> readScreens(const Json& list) {
  const bool isMany = !list.empty() && list[0].is_array() && !list[0].empty() && list[0][0].is_array();
  if (!isMany) return {readScreen(list, 1)};
  if (list.size() > kMostFiles) refuse({ErrorCode::TooLarge}, "it holds more than ", kMostFiles, " screens");
  std::vector<Level> levels;
  for (const Json& screen : list) levels.push_back(readScreen(screen, levels.size() + 1));
  return levels;
}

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

}  // namespace tw
