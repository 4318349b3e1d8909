// A platformer with no end. It orders each stretch shortly before the hero gets there, at the director's difficulty of
// that moment. Someone else makes them (generators/stretches.hpp), so that the page can do so in a worker.
#pragma once

#include <deque>

#include "adapt/director.hpp"
#include "play/attempt.hpp"

namespace tw {

inline constexpr int kStretchColumns = 64;

struct StretchOrder {
  /// Counts from 1, and gives the stretch its seed.
  int number = 0;
  /// Empty in a run that does not adapt.
  std::optional<int> difficulty;
};

struct EndlessStretch {
  StretchOrder order;
  Grid tiles;
  /// How the difficulty was met, in words.
  std::string method;
  std::vector<Point> deaths = {};
};

class EndlessRun {
 public:
  EndlessRun(RuleSet rules, bool adapts) : rules_(rules), adapts_(adapts) {}

  /// The stretch that is wanted now, if any. It stays wanted until it is delivered, or a death outdates it.
  std::optional<StretchOrder> order() const;
  /// One that is no longer wanted is dropped.
  void deliver(EndlessStretch stretch);
  /// One frame. Time stands still while a stretch is overdue.
  void step(int input);
  /// Sign::TooEasy or Sign::TooHard.
  void vote(Sign sign);
  /// Counts as a death. For a hero who is stuck.
  void giveUp();

  /// Null before the first stretch. It begins anew after each death, with the stretch to try.
  Attempt* attempt() { return attempt_ ? &*attempt_ : nullptr; }
  const Director& director() const { return director_; }
  /// The latest of those that the hero has entered. The last is the current one.
  const std::deque<EndlessStretch>& played() const { return played_; }
  bool isDying() const { return isDying_; }
  int cleared() const { return cleared_; }
  int deaths() const { return deaths_; }
  int coins() const { return bankedCoins_ + (attempt_ ? attempt_->game().coins() - coinsAtStretch_ : 0); }

 private:
  void enter(EndlessStretch stretch);
  void die(Point cell);
  void restart();

  RuleSet rules_;
  bool adapts_;
  Director director_;
  std::optional<Attempt> attempt_;
  std::deque<EndlessStretch> played_;
  std::optional<EndlessStretch> ahead_;
  int nextNumber_ = 1;
  /// The current stretch's first column in the attempt.
  int left_ = 0;
  /// The next death ends the current stretch, and a new one takes its place.
  bool isRejected_ = false;
  bool isDying_ = false;
  int pauseFrames_ = 0;
  int cleared_ = 0;
  int deaths_ = 0;
  int bankedCoins_ = 0;
  int coinsAtStretch_ = 0;
};

}  // namespace tw
