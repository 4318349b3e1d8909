// Levels as JSON: our own "tilewright-level" files both ways, and MarioGAN's lists of numbers for reading.
#pragma once

#include "base/json.hpp"
#include "formats/file.hpp"

namespace tw {

std::string levelJson(const Level& level, bool withFloorPlan);
/// Throws InputError unless the file has this format's name and a version that this release reads.
void requireFormat(const Json& file, std::string_view format, int newest = 1);
Level readLevelJson(const Json& file);

/// MarioGAN's screens: a list of rows of whole numbers, or a list of such lists.
std::vector<GridOf<int>> readScreens(const Json& list);

}  // namespace tw
