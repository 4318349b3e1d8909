#pragma once

#include "play/physics.hpp"

namespace tw {

/// A platformer being played: the simulation, and the coins and blocks that have no effect on it.
class Game {
 public:
  /// Throws InputError if there is nowhere to start.
  explicit Game(Grid tiles, Ends ends = {});

  void step(int input);
  /// Adds columns at the right, for endless play.
  void extend(const Grid& columns);

  const Course& course() const { return course_; }
  const World& world() const { return world_; }
  /// Without enemies, which are actors now, and without what has been collected.
  const Grid& scenery() const { return scenery_; }
  int coins() const { return coins_; }

 private:
  Grid level_;
  Grid scenery_;
  Course course_;
  World world_;
  int coins_ = 0;
};

}  // namespace tw
