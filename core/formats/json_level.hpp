#pragma once

#include <map>

#include "base/json.hpp"
#include "formats/file.hpp"

namespace tw {

std::string levelJson(const Level& level, bool withFloorPlan);
/// Throws InputError unless the file has this format's name and a version that this release reads.
void requireFormat(const Json& file, std::string_view format);
Level readLevelJson(const Json& file);

/// MarioGAN's screens: a list of rows of whole numbers, or a list of such lists.
std::vector<Level> readScreens(const Json& list);

/// The Video Game Level Corpus's legend: the tags of each symbol.
using Legend = std::map<char, std::vector<std::string>>;
Legend readLegend(const Json& file);
/// Rewrites a level in our symbols if the legend describes a game that we can play. Otherwise it names the symbols.
void applyLegend(Level& level, const Legend& legend, std::optional<Kind> wanted);

}  // namespace tw
