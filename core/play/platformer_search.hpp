// Weighted A* over the simulation itself. A state is a whole World, and a move holds one input for a few frames.
// platformer_solver.hpp turns such searches into a verdict.
#pragma once

#include "play/physics.hpp"

namespace tw {

struct SearchLimits {
  /// The most states to expand.
  int budget = 0;
  /// The most in a row that get no farther.
  int patience = 0;
};

struct SearchedWay {
  bool isWon = false;
  /// Every state was tried, so more budget would not help.
  bool isExhausted = false;
  /// How far along the hero stood, in the simulation's units.
  int farthest = 0;
  /// One for each frame, from the start to the win, or else to that farthest place.
  std::vector<std::uint8_t> inputs;
};

SearchedWay searchCourse(const Course& course, const World& start, SearchLimits limits);

}  // namespace tw
