// What a tile is to the rules. A legend gives a role as one of our symbols, or in a word that suits either kind of
// level.
#pragma once

#include <map>
#include <optional>

#include "base/level.hpp"

namespace tw {

/// A role by a tile's name. The name "other" stands for all that have no role.
using Roles = std::map<std::string, std::string, std::less<>>;
inline constexpr std::string_view kOtherTiles = "other";
/// Takes a role away.
inline constexpr std::string_view kNoRole = "none";

/// From "1=#,0=floor". Throws InputError, naming the words for roles.
Roles parseLegend(std::string_view text);
bool isRoleWord(std::string_view word);

char symbolOfRole(std::string_view role, Kind kind);
bool isStartRole(std::string_view role, Kind kind);
bool isExitRole(std::string_view role, Kind kind);
bool isSolidRole(std::string_view role);
bool isOpenRole(std::string_view role);
/// The kind of level that has these roles: Any if they have no rules or contradict, and empty if they suit either.
std::optional<Kind> kindOfRoles(const std::vector<std::string>& roles);

/// Notes a platformer's cell if its role is a mark. The leftmost start and the rightmost finish count.
void noteEnd(Ends& ends, std::string_view role, Point cell);

/// The one word or symbol for a role in this kind of level, such as "wall" for "#", or "start" for "spawn".
std::string usualRole(std::string_view role, Kind kind);

}  // namespace tw
