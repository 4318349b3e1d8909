// What comes next in play: the next level, or a stretch of an endless one at a wanted difficulty. A generator that
// declares its easiest and hardest settings is set between them. Any other makes candidates, and one is chosen by rank.
#pragma once

#include "adapt/endless_run.hpp"
#include "generators/registry.hpp"

namespace tw {

/// The next seed, without what was drawn on this level.
Recipe nextLevel(Recipe recipe);

/// Finished, so it starts and ends on safe ground. Throws InputError if the recipe makes no platformers of a set
/// length.
EndlessStretch makeStretch(const Recipe& recipe, StretchOrder order, Library& library);

struct SimulatedPlayer {
  /// See Bot.
  double shakiness = 0;
  bool adapts = true;
  /// It plays until it has cleared or died this often.
  int tries = 0;
};

/// Lets a bot play endlessly, just as the page would run it. Returns what the director noted.
std::vector<DirectorTurn> simulateEndless(const Recipe& recipe, SimulatedPlayer player, Library& library);

}  // namespace tw
