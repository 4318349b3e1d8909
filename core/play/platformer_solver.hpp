// Decides whether a platformer can be won, by a few searches of the simulation (platformer_search.hpp), cheapest first.
// A win is a proof, since its inputs are replayed. A loss is claimed only when the ground alone stops the hero.
#pragma once

#include <string>

#include "play/physics.hpp"

namespace tw {

struct Proof {
  /// Empty when the budget ran out, enemies stopped every way tried, or the level is too large to try.
  std::optional<bool> completable;
  std::string reason;
  /// One input for each frame. They replay to a win, or to the farthest point reached.
  std::vector<std::uint8_t> inputs;
  /// The cells that the hero passes through.
  std::vector<Point> route;
  int jumps = 0;
};

/// The usual `effort`: the states that a search may expand, for each column of the level. With an `effort` below this,
/// the solver makes one quick search, which can only win or be undecided.
inline constexpr int kSolverEffort = 2500;

/// Searches the simulation itself for a way to the goal. See docs/platformers.md.
Proof solvePlatformer(const Grid& tiles, int effort = kSolverEffort, Ends ends = {}, RuleSet rules = RuleSet::Classic);
/// The world after playing `inputs` from the start. The level must have a start.
World replay(const Course& course, const std::vector<std::uint8_t>& inputs, std::vector<Point>* route = nullptr);

}  // namespace tw
