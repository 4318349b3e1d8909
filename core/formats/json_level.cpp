#include "formats/json_level.hpp"

#include "base/error.hpp"
#include "formats/floor_plan_json.hpp"
#include "recipe/palette_json.hpp"

namespace tw {
namespace {

GridOf<int> readScreen(const Json& rows, std::size_t number) {
  if (!rows.is_array() || rows.empty() || !rows[0].is_array())
    refuse("screen ", number, " must be a list of rows of numbers");
  const Rect size = blankLevel(static_cast<double>(rows[0].size()), static_cast<double>(rows.size())).bounds();
  GridOf<int> numbers(size.width, size.height);
  for (int y = 0; y < size.height; ++y) {
    const std::string what = cat("screen ", number, ", row ", y + 1);
    const auto row = wholeNumbers(rows[y], -1'000'000'000, 1'000'000'000, what);
    if (static_cast<int>(row.size()) != size.width)
      refuse(what, " has ", row.size(), " tiles, but the first row has ", size.width);
    std::copy(row.begin(), row.end(), numbers.row(y));
  }
  return numbers;
}

std::optional<Point> markIn(const Json& file, const char* key, const Grid& tiles) {
  if (!file.contains(key)) return std::nullopt;
  const auto place = [&](const char* axis, int size) {
    return wholeNumber(member(file[key], axis, cat("its ", key)), 0, size - 1, cat("the ", axis, " of its ", key));
  };
  return Point{place("x", tiles.width), place("y", tiles.height)};
}

void readEntries(const Json& file, Level& level) {
  level.palette = readPalette(file["palette"]);
  const auto numbers =
      wholeNumbers(member(file, "entries", "it"), 0, static_cast<int>(level.palette->entries.size()) - 1, "an entry");
  if (static_cast<int>(numbers.size()) != level.tiles.area())
    refuse("its \"entries\" must be a list of ", level.tiles.area(), ", one for each tile");
  level.entries = Entries(level.tiles.width, level.tiles.height);
  std::copy(numbers.begin(), numbers.end(), level.entries.cells.begin());
  level.frame = textIn(file, "frame");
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
  for (const auto& [key, cell] : {std::pair("start", level.ends.start), std::pair("finish", level.ends.finish)}) {
    if (cell) file[key] = {{"x", cell->x}, {"y", cell->y}};
  }
  if (!level.doubt.empty()) file["doubt"] = level.doubt;
  if (!level.palette) return dumpJson(file, 1) + '\n';
  file["palette"] = paletteJson(*level.palette);
  file["entries"] = entriesShown(level).cells;
  if (!level.frame.empty()) file["frame"] = level.frame;
  return dumpJson(file) + '\n';
}

void requireFormat(const Json& file, std::string_view format, int newest) {
  if (textMember(file, "format", "it") != format)
    refuse("its format is ", quote(textMember(file, "format", "it")), ", not ", format);
  const int version = wholeNumber(member(file, "version", "it"), 1, INT32_MAX, "its version");
  if (version > newest)
    refuse({ErrorCode::NewerFile}, "it is version ", version, " of ", format,
           ", from a newer Tilewright; this one reads version ", newest);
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
  level.ends = {markIn(file, "start", level.tiles), markIn(file, "finish", level.tiles)};
  level.doubt = textIn(file, "doubt");
  if (file.contains("palette")) readEntries(file, level);
  return level;
}

std::vector<GridOf<int>> readScreens(const Json& list) {
  const bool isMany = !list.empty() && list[0].is_array() && !list[0].empty() && list[0][0].is_array();
  if (!isMany) return {readScreen(list, 1)};
  if (list.size() > kMostFiles) refuse({ErrorCode::TooLarge}, "it holds more than ", kMostFiles, " screens");
  std::vector<GridOf<int>> screens;
  for (const Json& screen : list) screens.push_back(readScreen(screen, screens.size() + 1));
  return screens;
}

}  // namespace tw
