// What the symbols of a text level mean.
#include "formats/dialects.hpp"
#include "formats/draft.hpp"
#include "formats/text_level.hpp"

namespace tw {
namespace {

void applyConventions(Draft& draft, const Legend& tags, const Meanings& meanings) {
  Level& level = draft.imported.level;
  const ImportOptions& options = meanings.options;
  if (draft.imported.format != "text" || options.readAs == "plain") return;
  if (!tags.contains('x') && !meanings.legend.contains("x") && options.kind != Kind::Any) clearRoute(level);
  const bool mayBeDialect = options.kind.value_or(Kind::Platformer) == Kind::Platformer && tags.empty();
  if (options.readAs == "mario-ai" || (mayBeDialect && isSurelyMarioAi(level.tiles))) {
    readAsMarioAi(level);
    draft.imported.format = "Mario AI Framework text";
    level.notices.emplace_back("its symbols were taken for the Mario AI Framework's; --read-as plain keeps them");
  } else if (!tags.empty()) {
    applyTags(level, tags, options.kind);
  } else if (mayBeDialect && isMarioAiDialect(level.tiles)) {
    level.notices.emplace_back("it shares letters with the Mario AI Framework; --read-as mario-ai takes them so");
  }
}

/// One M and one F among a platformer's symbols are its start and its finish, in whatever dialect.
void readLoneMarks(Level& level) {
  if (!isPlatformer(level.kind) || level.tiles.count('M') != 1 || level.tiles.count('F') != 1) return;
  for (int i = 0; i < level.tiles.area(); ++i) {
    char& tile = level.tiles.cells[i];
    if (tile != 'M' && tile != 'F') continue;
    noteEnd(level.ends, cat(tile), level.tiles.pointAt(i));
    tile = kSky;
  }
  level.notices.emplace_back("M and F were taken for its start and its finish");
}

/// For each symbol as it was written: its name, which is that of what it stands in for, if anything.
std::map<char, std::string> namesOfSymbols(const Grid& written, const Draft& draft) {
  std::map<char, std::string> names;
  for (const char symbol : symbolsIn(written)) names[symbol] = cat(symbol);
  for (const auto& [name, standIn] : draft.standIns) {
    if (names.contains(standIn)) names[standIn] = name;
  }
  return names;
}

void giveRole(Level& level, const Grid& written, char symbol, const std::string& role) {
  const char ours = role == kNoRole ? symbol : symbolOfRole(role, level.kind);
  const bool isMark = isPlatformer(level.kind) && (isStartRole(role, level.kind) || isExitRole(role, level.kind));
  for (int i = 0; i < written.area(); ++i) {
    if (written.cells[i] != symbol) continue;
    level.tiles.cells[i] = ours;
    if (isMark) noteEnd(level.ends, role, written.pointAt(i));
  }
}

void applyUsersLegend(Level& level, const Grid& written, const std::map<char, std::string>& names, Meanings& meanings) {
  std::map<char, std::string> roles;
  for (const auto& [symbol, name] : names) {
    const auto found = meanings.legend.find(meanings.legend.contains(name) ? name : cat(symbol));
    if (found == meanings.legend.end()) continue;
    meanings.matched.insert(found->first);
    roles[symbol] = found->second;
  }
  const auto other = meanings.legend.find(kOtherTiles);
  if (roles.empty() && other == meanings.legend.end()) return;
  std::vector<std::string> said;
  said.reserve(roles.size());
  for (const auto& role : roles) said.push_back(role.second);
  // A word or two about a level that is plainly of one kind does not make it the other.
  if (!meanings.options.kind && (level.kind == Kind::Any || roles.size() * 2 > names.size()))
    level.kind = kindOfRoles(said).value_or(level.kind == Kind::Any ? Kind::Dungeon : level.kind);
  const Grid before = level.tiles;
  for (const auto& named : names) {
    const auto first = std::find(written.cells.begin(), written.cells.end(), named.first) - written.cells.begin();
    const auto found = roles.find(named.first);
    const bool isOther = other != meanings.legend.end() && nameOfTile(before.cells[first], level.kind).size() == 1;
    if (found != roles.end() || isOther)
      giveRole(level, written, named.first, found != roles.end() ? found->second : other->second);
  }
}

}  // namespace

void interpretSymbols(Draft& draft, const Legend& tags, Meanings& meanings) {
  Level& level = draft.imported.level;
  const Grid written = level.tiles;
  applyConventions(draft, tags, meanings);
  level.kind = meanings.options.kind.value_or(level.kind);
  if (draft.imported.format == "text" && meanings.options.readAs != "plain") readLoneMarks(level);
  const auto names = namesOfSymbols(written, draft);
  applyUsersLegend(level, written, names, meanings);
  for (const auto& named : names) {
    const auto first = std::find(written.cells.begin(), written.cells.end(), named.first) - written.cells.begin();
    const Point cell = written.pointAt(static_cast<int>(first));
    const bool hasRule = nameOfTile(level.tiles[cell], level.kind).size() > 1;
    const std::string role = cell == level.ends.start    ? "start"
                             : cell == level.ends.finish ? "exit"
                             : hasRule                   ? usualRole(cat(level.tiles[cell]), level.kind)
                                                         : "";
    meanings.list({named.second, role, level.tiles[cell]});
  }
}

}  // namespace tw
