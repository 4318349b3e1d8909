// A platformer as a player meets it, on top of physics.hpp. It logs each change of scenery, so that it can go back to a
// saved moment without copying the level.
#pragma once

#include "play/physics.hpp"

namespace tw {

/// A platformer being played: the simulation, and the coins and scenery that have no effect on it.
class Game {
 public:
  /// What `restore` goes back to.
  struct Saved {
    World world;
    std::size_t changes;
    int coins;
  };

  /// Throws InputError if there is nowhere to start.
  explicit Game(Grid tiles, Ends ends = {}, RuleSet rules = RuleSet::Classic);

  void step(int input);
  /// Adds columns at the right, for endless play.
  void extend(const Grid& columns);

  Saved save() const { return {world_, changes_.size(), coins_}; }
  /// What was saved must not have been undone since, by restoring something earlier.
  void restore(const Saved& saved);

  const Course& course() const { return course_; }
  const World& world() const { return world_; }
  /// Without enemies, which are actors now, and without what has been collected.
  const Grid& scenery() const { return scenery_; }
  int coins() const { return coins_; }

 private:
  void change(Point cell, char tile);
  void emptyClassicBlock();

  Grid level_;
  Grid scenery_;
  Course course_;
  World world_;
  int coins_ = 0;
  /// Each cell of the scenery that has changed, with what it was, oldest first.
  std::vector<std::pair<Point, char>> changes_;
};

}  // namespace tw
