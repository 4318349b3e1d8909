// The Video Game Level Corpus's legend: a JSON file that gives the tags of each symbol.
#pragma once

#include <map>
#include <optional>

#include "base/json.hpp"
#include "base/level.hpp"

namespace tw {

using Legend = std::map<char, std::vector<std::string>>;

Legend readLegend(const Json& file);
/// Rewrites a level in our symbols if the legend describes a game that we can play. Otherwise it names the symbols.
void applyLegend(Level& level, const Legend& legend, std::optional<Kind> wanted);
/// The same, but it also honours starts and exits, and leaves alone a game whose platforms we would get wrong.
void applyTags(Level& level, const Legend& legend, std::optional<Kind> wanted);

}  // namespace tw
