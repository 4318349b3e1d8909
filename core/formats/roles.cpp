#include "formats/roles.hpp"

#include "base/error.hpp"

namespace tw {
namespace {

struct RoleWord {
  /// Parted by spaces. The first is the usual one.
  std::string_view words;
  char topDown;
  char sideView;
  /// The kind that it speaks for, or Any.
  Kind hint;
};

constexpr std::array<RoleWord, 15> kRoleWords{{
    {"wall", kWall, kGround, Kind::Dungeon},
    {"floor", kFloor, kGround, Kind::Dungeon},
    {"ground", kFloor, kGround, Kind::Platformer},
    {"sky air", kFloor, kSky, Kind::Platformer},
    {"solid", kWall, kGround, Kind::Any},
    {"open empty", kFloor, kSky, Kind::Any},
    {"start entrance spawn player", kEntrance, kSky, Kind::Any},
    {"exit finish goal", kExit, kSky, Kind::Any},
    {"treasure", kTreasure, kCoin, Kind::Any},
    {"coin", kTreasure, kCoin, Kind::Any},
    {"monster", kMonster, kEnemy, Kind::Any},
    {"enemy", kMonster, kEnemy, Kind::Any},
    {"boss", kBoss, kEnemy, Kind::Any},
    {"doorway door", kDoorway, kSky, Kind::Any},
    {"brick", kWall, kBrick, Kind::Any},
}};

const RoleWord* findRoleWord(std::string_view word) {
  if (word.size() < 2) return nullptr;
  const auto* found = std::find_if(kRoleWords.begin(), kRoleWords.end(), [&](const RoleWord& role) {
    const auto all = words(role.words);
    return std::find(all.begin(), all.end(), word) != all.end();
  });
  return found == kRoleWords.end() ? nullptr : found;
}

bool isWordFor(std::string_view role, char symbol) {
  const RoleWord* word = findRoleWord(role);
  return word != nullptr && word->topDown == symbol;
}

}  // namespace

bool isRoleWord(std::string_view word) { return findRoleWord(word) != nullptr; }

Roles parseLegend(std::string_view text) {
  return blaming({ErrorCode::BadValue, "legend"}, [&] {
    Roles roles;
    for (const auto& [name, value] : assignmentsIn(text)) {
      const std::string role = value.size() == 1 ? std::string(value) : lowercase(value);
      if (role.size() == 1 ? role[0] <= ' ' || role[0] > '~' : !isRoleWord(role) && role != kNoRole) {
        std::vector<std::string> known;
        known.reserve(kRoleWords.size());
        for (const RoleWord& word : kRoleWords) known.emplace_back(words(word.words)[0]);
        refuse("in the legend, ", quote(value), " is no role; use one symbol, or ", join(known), " or ", kNoRole);
      }
      roles[std::string(name)] = role;
    }
    return roles;
  });
}

char symbolOfRole(std::string_view role, Kind kind) {
  if (const RoleWord* word = findRoleWord(role)) return isPlatformer(kind) ? word->sideView : word->topDown;
  const char symbol = role[0];
  if (isTopDown(kind)) return symbol == kGround ? kWall : symbol == kSky ? kFloor : symbol;
  if (!isPlatformer(kind)) return symbol;
  return symbol == kWall ? kGround : symbol == kFloor || symbol == 'M' || symbol == 'F' ? kSky : symbol;
}

bool isStartRole(std::string_view role, Kind kind) {
  return isWordFor(role, kEntrance) || role == (isPlatformer(kind) ? "M" : "<");
}

bool isExitRole(std::string_view role, Kind kind) {
  return isWordFor(role, kExit) || role == (isPlatformer(kind) ? "F" : ">");
}

bool isSolidRole(std::string_view role) {
  return isWordFor(role, kWall) || role == "#" || role == "X" || role == "ground";
}

bool isOpenRole(std::string_view role) {
  return (isWordFor(role, kFloor) && role != "ground") || role == "." || role == "-";
}

std::optional<Kind> kindOfRoles(const std::vector<std::string>& roles) {
  bool isFromAbove = false;
  bool isFromSide = false;
  bool hasRules = false;
  bool hasSky = false;
  for (const std::string& role : roles) {
    const RoleWord* word = findRoleWord(role);
    isFromAbove = isFromAbove || role == "#" || role == "." || (word != nullptr && word->hint == Kind::Dungeon);
    isFromSide = isFromSide || role == "X" || role == "-" || (word != nullptr && word->hint == Kind::Platformer);
    hasSky = hasSky || role == "-" || role == "sky" || role == "air";
    hasRules = hasRules || word != nullptr || role == kNoRole || role == "<" || role == ">";
  }
  if (isFromAbove && isFromSide) return hasSky ? Kind::Platformer : Kind::Dungeon;
  if (isFromAbove || isFromSide) return isFromAbove ? Kind::Dungeon : Kind::Platformer;
  return hasRules || roles.empty() ? std::nullopt : std::optional(Kind::Any);
}

void noteEnd(Ends& ends, std::string_view role, Point cell) {
  if (isStartRole(role, Kind::Platformer) && (!ends.start || cell.x <= ends.start->x)) ends.start = cell;
  if (isExitRole(role, Kind::Platformer) && (!ends.finish || cell.x >= ends.finish->x)) ends.finish = cell;
}

std::string usualRole(std::string_view role, Kind kind) {
  if (kind != Kind::Any && (isStartRole(role, kind) || isExitRole(role, kind)))
    return isStartRole(role, kind) ? "start" : "exit";
  const char symbol = symbolOfRole(role, kind);
  const std::string name = nameOfTile(symbol, kind);
  return isRoleWord(name) ? name : cat(symbol);
}

}  // namespace tw
