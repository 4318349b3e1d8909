#include "base/tiles.hpp"

#include <array>

#include "base/error.hpp"

namespace tw {
namespace {
constexpr std::array<std::string_view, 4> kKindNames{"dungeon", "cave", "platformer", "any"};
}

std::string_view nameOf(Kind kind) { return kKindNames[static_cast<int>(kind)]; }

std::string nameOfTile(char tile, Kind kind) {
  constexpr std::array kPlatformerNames{"sky",   "ground",         "brick",           "prize block", "coin block",
                                        "enemy", "pipe top, left", "pipe top, right", "pipe, left",  "pipe, right",
                                        "coin",  "cannon",         "cannon base"};
  constexpr std::string_view kTopDownSymbols = "#.<>$mM+";
  constexpr std::array kTopDownNames{"wall", "floor", "entrance", "exit", "treasure", "monster", "boss", "doorway"};
  if (const auto at = kPlatformerSymbols.find(tile); kind == Kind::Platformer && at != std::string_view::npos)
    return kPlatformerNames[at];
  if (const auto at = kTopDownSymbols.find(tile); isTopDown(kind) && at != std::string_view::npos)
    return kTopDownNames[at];
  if (isTopDown(kind) && (isKey(tile) || isLock(tile))) return isKey(tile) ? "key" : "lock";
  return {tile};
}

Kind kindNamed(std::string_view name) {
  for (std::size_t i = 0; i < kKindNames.size(); ++i) {
    if (kKindNames[i] == lowercase(trim(name))) return static_cast<Kind>(i);
  }
  refuse("unknown kind of level ", quote(name), "; use dungeon, cave, platformer or any");
}

std::string_view nameOf(RuleSet rules) { return rules == RuleSet::Classic ? "classic" : "arcade"; }

RuleSet ruleSetNamed(std::string_view name) {
  for (const RuleSet rules : {RuleSet::Classic, RuleSet::Arcade}) {
    if (nameOf(rules) == lowercase(trim(name))) return rules;
  }
  refuse({ErrorCode::BadValue}, "unknown rule set ", quote(name), "; use classic or arcade");
}

}  // namespace tw
