// Other people's ways to write a platformer as text.
#pragma once

#include "base/level.hpp"

namespace tw {

/// Other games share letters with the Mario AI Framework, so this wants several signs of it, and none against.
bool isSurelyMarioAi(const Grid& tiles);
/// Translates the symbols, and keeps the start and the finish as marks.
void readAsMarioAi(Level& level);

/// The Video Game Level Corpus draws a player's route in x. If this is one, it becomes sky, with a notice.
void clearRoute(Level& level);

}  // namespace tw
