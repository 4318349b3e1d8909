#include "play/attempt.hpp"

namespace tw {
namespace {

/// Nearer to the goal than this, a checkpoint would save nothing.
constexpr int kLeastColumnsAfterCheckpoint = 16;
/// Enemies this near do not come back with the hero.
constexpr int kCalmColumns = 4;

/// The hero at rest in its cell, with all that it has won, and with the enemies ahead asleep again.
World restingWorld(const World& now, const Course& course) {
  World rested(now.cell());
  const auto isBehind = [&](Point enemy) { return enemy.x <= now.cell().x + kCalmColumns; };
  const auto firstAhead = std::partition_point(course.enemies.begin(), course.enemies.end(), isBehind);
  rested.nextEnemy = static_cast<int>(firstAhead - course.enemies.begin());
  rested.frame = now.frame;
  rested.jumps = now.jumps;
  rested.stomps = now.stomps;
  rested.isGrown = now.isGrown;
  rested.blockCoins = now.blockCoins;
  rested.struck = now.struck;
  return rested;
}

}  // namespace

Attempt::Attempt(Game game, bool hasCheckpoints)
    : game_(std::move(game)), restart_(game_.save()), hasCheckpoints_(hasCheckpoints) {}

bool Attempt::step(int input) {
  const World& world = game_.world();
  if (world.outcome == Outcome::Won) return false;
  isWaiting_ = false;
  ++frames_;
  if (isDying()) {
    isWaiting_ = --dyingFrames_ == 0;
    if (isWaiting_) game_.restore(restart_);
    return true;
  }
  const Game::Saved before = game_.save();
  game_.step(input);
  tellWhatChanged(before);
  if (world.outcome == Outcome::Fell || world.outcome == Outcome::Hurt) {
    deaths_.push_back(Rect{0, 0, game_.course().width(), game_.course().height()}.nearest(world.cell()));
    dyingFrames_ = kDeathFrames;
    events_.add("death", deaths_.back());
  } else if (hasCheckpoints_) {
    plantCheckpointIfDue();
  }
  return true;
}

void Attempt::tellWhatChanged(const Game::Saved& before) {
  const World& was = before.world;
  const World& now = game_.world();
  const auto tellIf = [&](bool happened, const char* type, Point cell) {
    if (happened) events_.add(type, cell);
  };
  const bool hasStruck = now.struck.size() > was.struck.size();
  const Point block = hasStruck ? now.struck.back() : bumpedCell(now, game_.course());
  tellIf(now.jumps > was.jumps, "jump", was.cell());
  tellIf(now.airborne == 0 && was.airborne > 1, "land", now.cell());
  tellIf(now.bumpedHead, hasStruck && game_.course().materialAt(block) == Material::Brick ? "break" : "bump", block);
  tellIf(game_.coins() > before.coins, "coin", now.bumpedHead ? block + Point{0, -1} : now.cell());
  tellIf(now.powerUp && !was.powerUp, "sprout", block + Point{0, -1});
  tellIf(now.isGrown != was.isGrown, now.isGrown ? "grow" : "hurt", now.cell());
  tellIf(now.stomps > was.stomps, "defeat", now.cell() + Point{0, 1});
  tellIf(now.outcome == Outcome::Won, "win", now.cell());
}

/// It goes where the hero first stands, far enough on. So it is always somewhere that can be reached.
void Attempt::plantCheckpointIfDue() {
  const Course& course = game_.course();
  const Point cell = game_.world().cell();
  const int due = kColumnsBetweenCheckpoints * (static_cast<int>(checkpoints_.size()) + 1);
  const int goal = course.ends.finish ? course.ends.finish->x : course.width() - 1;
  const bool standsFirmly = game_.world().airborne == 0 && isSolid(game_.scenery().valueOr(cell + Point{0, 1}, kSky));
  if (!standsFirmly || std::abs(goal - cell.x) < kLeastColumnsAfterCheckpoint) return;
  // Measured towards the goal, which a file may have at the left.
  if (std::abs(goal - course.start().value().x) - std::abs(goal - cell.x) < due) return;
  restart_ = game_.save();
  restart_.world = restingWorld(game_.world(), course);
  checkpoints_.push_back(cell);
  events_.add("checkpoint", cell);
}

}  // namespace tw
