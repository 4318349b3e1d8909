// Gives drafts one palette, and its entries their roles: first by a guess, and then by the user's legend.
#include "formats/guess.hpp"
#include "formats/sheet.hpp"
#include "formats/stand_ins.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostRolesListed = 13;

/// For each entry, the names that a legend may call it by, from the one that counts most. A stack goes by its whole
/// name, and then from the top down by each tile's id and its layer's name.
std::vector<std::vector<std::string>> legendNamesOf(const Palette& palette) {
  std::vector<std::vector<std::string>> names;
  for (const Palette::Entry& entry : palette.entries) {
    names.push_back({entry.name});
    if (palette.source == Palette::Source::Colours) names.back().push_back(entry.name.substr(1));
  }
  if (palette.source != Palette::Source::Tiled) return names;
  const TiledPalette tiled(palette);
  for (std::size_t i = 0; i < names.size(); ++i) {
    for (std::size_t slot = tiled.layers.size(); slot-- > 0;) {
      const Gid id = tiled.stacks[i][slot] & kIdBits;
      if (id != 0 && numberIn(tiled.layers[slot], "visible") != 0) names[i].push_back(cat(id));
      if (id != 0) names[i].push_back(textIn(tiled.layers[slot], "name"));
    }
    if (tiled.visibleIds(tiled.stacks[i]).empty()) names[i].insert(names[i].end(), {"0", std::string(kBlankName)});
  }
  return names;
}

/// Whether a name in the legend, which may be a range such as "10-19", covers a tile's.
bool covers(std::string_view key, const std::string& name) {
  const std::size_t dash = key.find('-', 1);
  const auto number = parseInt(name);
  if (!number || dash == std::string_view::npos)
    return key == name || (name.size() > 5 && lowercase(key) == lowercase(name));
  const auto first = parseInt(key.substr(0, dash));
  return first && *first <= *number && number <= parseInt(key.substr(dash + 1));
}

/// The role that the user gives each entry, or empty.
std::vector<std::string> rolesByLegend(const Palette& palette, Meanings& meanings) {
  std::vector<std::string> roles(palette.entries.size());
  if (meanings.legend.empty()) return roles;
  const auto names = legendNamesOf(palette);
  // The page's legend may name thousands of tiles exactly, so only ranges and capitals are searched through.
  std::vector<std::string> loose;
  for (const auto& [key, role] : meanings.legend) {
    if (key.find('-', 1) != std::string::npos || key != lowercase(key)) loose.push_back(key);
  }
  for (std::size_t i = 0; i < roles.size(); ++i) {
    for (const std::string& name : names[i]) {
      const auto covering =
          std::find_if(loose.begin(), loose.end(), [&](const auto& key) { return covers(key, name); });
      const auto found =
          meanings.legend.find(meanings.legend.contains(name) || covering == loose.end() ? name : *covering);
      if (found == meanings.legend.end()) continue;
      meanings.matched.insert(found->first);
      if (roles[i].empty()) roles[i] = found->second;
    }
  }
  return roles;
}

void mentionGuess(const Palette& palette, const Guess& guess, const std::vector<std::string>& said,
                  Meanings& meanings) {
  std::vector<std::string> listed;
  for (std::size_t i = 0; i < said.size(); ++i) {
    const Palette::Entry& entry = palette.entries[i];
    if (said[i].empty() && !guess.roles[i].empty() && !entry.role.empty())
      listed.push_back(entry.name + " for " + entry.role);
  }
  if (meanings.legend.contains(kOtherTiles)) return;  // it left nothing to guess
  if (guess.reason.empty() || (listed.empty() && !meanings.legend.empty())) return;
  if (listed.empty()) return meanings.notices.push_back(guess.reason);
  const std::string more = listed.size() > kMostRolesListed ? " and so on" : "";
  listed.resize(std::min(listed.size(), kMostRolesListed));
  meanings.notices.push_back(cat("took ", join(listed), more, ", ", guess.reason, "; --legend corrects that"));
}

/// For roles that suit either kind: a level that is open above and solid below is seen from the side.
Kind kindByShape(const Entries& cells, const std::vector<std::string>& roles) {
  const auto solidIn = [&](int y) {
    return std::count_if(cells.row(y), cells.row(y) + cells.width,
                         [&](int entry) { return isSolidRole(roles[entry]); });
  };
  return solidIn(0) * 4 < cells.width && solidIn(cells.height - 1) * 2 > cells.width ? Kind::Platformer : Kind::Dungeon;
}

/// Returns the levels' kind.
Kind giveRoles(Palette& palette, const std::vector<Draft*>& drafts, bool& isOurs, Meanings& meanings) {
  const std::vector<std::string> said = rolesByLegend(palette, meanings);
  std::vector<std::string> saidRoles;
  std::copy_if(said.begin(), said.end(), std::back_inserter(saidRoles), [](const auto& role) { return !role.empty(); });
  const auto other = meanings.legend.find(kOtherTiles);
  std::string otherRole = other != meanings.legend.end() ? other->second : "";
  if (!otherRole.empty()) saidRoles.push_back(otherRole);
  const auto asked = meanings.options.kind ? meanings.options.kind : kindOfRoles(saidRoles);
  const Kind likely = kindByShape(drafts.front()->names().cells, said);
  const Guess guess = guessRoles(palette, drafts, saidRoles.empty() ? asked : asked.value_or(likely));
  const bool goesByShape = !asked && guess.kind == Kind::Any && !saidRoles.empty();
  const Kind kind = goesByShape ? likely : asked.value_or(guess.kind);
  if (goesByShape)
    meanings.notices.push_back(cat("by its shape, it was taken for a ", nameOf(kind), "; --kind corrects that"));
  isOurs = guess.isOurs && saidRoles.empty();

  const auto saysAny = [&](bool (*test)(std::string_view)) {
    return std::any_of(saidRoles.begin(), saidRoles.end(), test);
  };
  if (otherRole.empty() && kind != Kind::Any && saysAny(isSolidRole) && !saysAny(isOpenRole) &&
      guess.kind == Kind::Any) {
    otherRole = "open";
    meanings.notices.emplace_back("the legend names no open tile, so all that it leaves out were taken for open");
  }
  for (std::size_t i = 0; i < said.size(); ++i) {
    const bool keepsGuess = !guess.roles[i].empty() && other == meanings.legend.end();
    const std::string& role = !said[i].empty() ? said[i] : keepsGuess ? guess.roles[i] : otherRole;
    // A guess's wall and floor stay solid and open when the user says that the level is seen from the side.
    const bool isGuessedFloor = said[i].empty() && keepsGuess && role == "floor";
    if (!role.empty() && role != kNoRole) palette.entries[i].role = usualRole(isGuessedFloor ? "open" : role, kind);
  }
  mentionGuess(palette, guess, said, meanings);
  return kind;
}

/// Objects that mark a start, an exit, or anything else that has a rule.
void placeMarks(Level& level, const Json& frame) {
  Grid& tiles = level.tiles;
  for (auto [cell, role] : marksIn(frame, tiles.bounds())) {
    const char symbol = symbolOfRole(role, level.kind);
    // A point that is snapped to the grid lies on the top edge of the ground.
    if (isPlatformer(level.kind) && isSolid(tiles[cell]) && cell.y > 0) --cell.y;
    if (isPlatformer(level.kind)) noteEnd(level.ends, role, cell);
    const bool hasRoom = isPlatformer(level.kind) ? tiles[cell] == kSky
                                                  : tiles[cell] == kFloor || symbol == kEntrance || symbol == kExit;
    // Where the user has a tile for the role, the symbol would be drawn and exported as that tile.
    if (hasRoom && level.palette->usualEntry(symbol) < 0) tiles[cell] = symbol;
  }
  if (hasSolidObjects(frame)) level.doubt = "some of its walls are objects, which do not count here";
}

void makeLevel(Draft& draft, const std::shared_ptr<const Palette>& palette, Kind kind) {
  Level& level = draft.imported.level;
  level.kind = kind;
  level.palette = palette;
  level.entries = std::move(draft.names().cells);
  level.tiles = palette->symbolsOf(level.entries);
  for (int i = 0; isPlatformer(kind) && i < level.entries.area(); ++i) {
    const std::string& role = palette->entries[level.entries.cells[i]].role;
    if (role == "start" || role == "exit") noteEnd(level.ends, role, level.entries.pointAt(i));
  }
  if (!draft.map) return;
  level.frame = dumpJson(draft.map->frame);
  if (textIn(draft.map->frame, "orientation") != "orthogonal") level.kind = Kind::Any;
  if (level.kind != Kind::Any) trustingShape("a map", [&] { placeMarks(level, draft.map->frame); });
}

}  // namespace

void interpretNames(const std::vector<Draft*>& drafts, std::vector<Palette::Asset> assets, Meanings& meanings) {
  std::vector<TiledMap*> maps;
  std::vector<NamedGrid*> grids;
  for (Draft* draft : drafts) {
    if (draft->map) maps.push_back(&*draft->map);
    grids.push_back(&draft->names());
  }
  const std::string tiled = maps.empty() ? "" : mergeMaps(maps);
  Palette palette = sharePalette(grids);
  palette.tiled = tiled;
  palette.assets = std::move(assets);
  std::sort(palette.assets.begin(), palette.assets.end(), [](const auto& a, const auto& b) { return a.path < b.path; });
  bool isOurs = false;
  const Kind kind = giveRoles(palette, drafts, isOurs, meanings);
  chooseSymbols(palette, kind);
  for (int entry = 0; entry < static_cast<int>(palette.entries.size()); ++entry) {
    const auto& [name, role, symbol] = palette.entries[entry];
    meanings.list({name, role, symbol, isOurs ? -1 : entry});
  }
  const auto shared = std::make_shared<const Palette>(std::move(palette));
  for (Draft* draft : drafts) {
    makeLevel(*draft, shared, kind);
    if (!isOurs) continue;
    draft->imported.level.palette = nullptr;
    draft->imported.level.entries = {};
  }
}

}  // namespace tw
