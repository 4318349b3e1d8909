// One go at a platformer, from the first key to the flag, with its deaths and checkpoints. It is a pure function of its
// inputs, so they are all that a shared run needs.
#pragma once

#include "play/events.hpp"
#include "play/game.hpp"

namespace tw {

/// Just long enough to see what went wrong. The clock runs on.
inline constexpr int kDeathFrames = 24;
inline constexpr int kColumnsBetweenCheckpoints = 50;

class Attempt {
 public:
  explicit Attempt(Game game, bool hasCheckpoints = true);

  /// One frame. Returns false once it is won, when no more time passes.
  bool step(int input);
  void extend(const Grid& columns) { game_.extend(columns); }

  const Game& game() const { return game_; }
  int frames() const { return frames_; }
  /// At the start, and after a death. The page holds the clock there until a key is down.
  bool isWaiting() const { return isWaiting_; }
  bool isDying() const { return dyingFrames_ > 0; }
  /// Where the hero died, each time.
  const std::vector<Point>& deaths() const { return deaths_; }
  const std::vector<Point>& checkpoints() const { return checkpoints_; }
  std::vector<PlayEvent> takeEvents() { return events_.take(); }

 private:
  void tellWhatChanged(const Game::Saved& before);
  void plantCheckpointIfDue();

  Game game_;
  Game::Saved restart_;
  bool hasCheckpoints_;
  bool isWaiting_ = true;
  int frames_ = 0;
  int dyingFrames_ = 0;
  std::vector<Point> deaths_;
  std::vector<Point> checkpoints_;
  PlayEvents events_;
};

}  // namespace tw
