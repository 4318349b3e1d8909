#include "adapt/endless_run.hpp"

namespace tw {
namespace {

/// As late as can be, so that the choice knows the most, yet beyond the edge of a wide screen.
constexpr int kColumnsOfNotice = 36;
/// The hero never gets nearer than this to the end of what is made, where the simulation has its goal.
constexpr int kColumnsOfReserve = 4;
constexpr std::size_t kDeathsOnOneStretch = 3;
constexpr std::size_t kMostStretchesKept = 30;

}  // namespace

std::optional<StretchOrder> EndlessRun::order() const {
  if (ahead_) return std::nullopt;
  const bool isWanted = !attempt_ ? true
                        : isDying_
                            ? isRejected_
                            : attempt_->game().world().cell().x + kColumnsOfNotice >= attempt_->game().course().width();
  if (!isWanted) return std::nullopt;
  return StretchOrder{nextNumber_, adapts_ ? std::optional(director_.difficulty()) : std::nullopt};
}

void EndlessRun::deliver(EndlessStretch stretch) {
  if (!order() || stretch.order.number != nextNumber_) return;
  if (!attempt_) {
    attempt_.emplace(Game(stretch.tiles, {}, rules_), false);
    enter(std::move(stretch));
  } else {
    if (!isDying_) attempt_->extend(stretch.tiles);
    ahead_ = std::move(stretch);
  }
  ++nextNumber_;
}

void EndlessRun::step(int input) {
  if (!attempt_) return;
  if (isDying_) {
    if (--pauseFrames_ <= 0 && (!isRejected_ || ahead_)) restart();
    return;
  }
  const Game& game = attempt_->game();
  if (game.world().cell().x + kColumnsOfReserve >= game.course().width()) return;
  attempt_->step(input);
  if (attempt_->isDying()) return die(attempt_->deaths().back());
  const int end = left_ + played_.back().tiles.width;
  if (game.world().cell().x < end || !ahead_) return;
  director_.note(Sign::Cleared);
  ++cleared_;
  bankedCoins_ = coins();
  coinsAtStretch_ = game.coins();
  left_ = end;
  enter(*std::exchange(ahead_, std::nullopt));
}

void EndlessRun::vote(Sign sign) {
  director_.note(sign);
  if (!isDying_) isRejected_ = sign == Sign::TooHard;
}

void EndlessRun::giveUp() {
  if (attempt_ && !isDying_) die(attempt_->game().world().cell());
}

void EndlessRun::enter(EndlessStretch stretch) {
  if (played_.size() == kMostStretchesKept) played_.pop_front();
  played_.push_back(std::move(stretch));
  isRejected_ = false;
}

void EndlessRun::die(Point cell) {
  EndlessStretch& current = played_.back();
  current.deaths.push_back(current.tiles.bounds().nearest(cell - Point{left_, 0}));
  director_.note(Sign::Died);
  ++deaths_;
  isRejected_ = isRejected_ || current.deaths.size() >= kDeathsOnOneStretch;
  isDying_ = true;
  pauseFrames_ = kDeathFrames;
  // What was made or ordered before this death is too hard now.
  ahead_.reset();
  ++nextNumber_;
}

void EndlessRun::restart() {
  if (ahead_) enter(*std::exchange(ahead_, std::nullopt));
  attempt_.emplace(Game(played_.back().tiles, {}, rules_), false);
  isDying_ = false;
  left_ = coinsAtStretch_ = 0;
}

}  // namespace tw
