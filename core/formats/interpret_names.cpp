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
  for (std::size_t i = 0; i < roles.size(); ++i) {
    for (const std::string& name : names[i]) {
      auto found = meanings.legend.find(name);
      if (found == meanings.legend.end())
        found =
            std::find_if(meanings.legend.begin(), found, [&](const auto& entry) { return covers(entry.first, name); });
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
  if (guess.reason.empty() || (listed.empty() && !meanings.legend.empty())) return;
  if (listed.empty()) return meanings.notices.push_back(guess.reason);
  const std::string more = listed.size() > kMostRolesListed ? " and so on" : "";
  listed.resize(std::min(listed.size(), kMostRolesListed));
  meanings.notices.push_back(cat("took ", join(listed), more, ", ", guess.reason, "; --legend corrects that"));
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
  const Guess guess = guessRoles(palette, drafts, saidRoles.empty() ? asked : asked.value_or(Kind::Dungeon));
  const Kind kind = asked.value_or(guess.kind == Kind::Any && !saidRoles.empty() ? Kind::Dungeon : guess.kind);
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

/// Objects that mark a start, an exit, or in a dungeon anything else that has a rule.
void placeMarks(Level& level, const Json& frame) {
  for (const auto& [cell, role] : marksIn(frame, level.tiles.bounds())) {
    const char symbol = symbolOfRole(role, level.kind);
    if (isPlatformer(level.kind)) noteEnd(level.ends, role, cell);
    // Where the user has a tile for the role, the symbol would be drawn and exported as that tile.
    if (level.tiles[cell] == (isPlatformer(level.kind) ? kSky : kFloor) && level.palette->usualEntry(symbol) < 0)
      level.tiles[cell] = symbol;
  }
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
