#include "adapt/bot.hpp"

#include <cmath>

namespace tw {
namespace {

constexpr int kFramesOfForesight = 22;
constexpr int kFramesBetweenLooks = 4;
constexpr int kLongestFlight = 110;
constexpr int kFramesOfBraking = 8;
constexpr int kFramesBetweenTakeOffs = 2;
constexpr int kTakeOffs = 14;
/// How much a take-off is worth for each that also works, this many places to either side of it.
constexpr std::array kMarginWeights{5, 4, 3, 2, 1};

/// In frames: run, then hold the jump, and brake in the air after `flight`.
struct Leap {
  int run;
  int hold;
  int flight;

  int inputAt(int frame) const {
    const int sinceJump = frame - run;
    const int steering = sinceJump < flight ? kRight : sinceJump < flight + kFramesOfBraking ? kLeft : 0;
    return steering | (sinceJump >= 0 && sinceJump < hold ? kJump : 0);
  }
};

bool isAlive(const World& w) { return w.outcome == Outcome::Playing || w.outcome == Outcome::Won; }
bool isFlying(const World& w) { return w.outcome == Outcome::Playing && w.airborne > 0; }

/// Whether a hero who has just landed could stop there.
bool canStop(World w, const Course& course) {
  for (int frame = 0; frame < 2 * kFramesOfBraking; ++frame) advance(w, course, w.vx > 0 ? kLeft : 0);
  return isAlive(w) && !isFlying(w);
}

/// Where running on would end at a wall, an enemy or a pit, if it would soon.
std::optional<int> troubleAhead(World w, const Course& course) {
  int lastFooting = w.x;
  for (int frame = 0; frame < kLongestFlight && (frame < kFramesOfForesight || isFlying(w)); ++frame) {
    advance(w, course, kRight);
    if (!isAlive(w)) return lastFooting;
    if (w.airborne == 0) lastFooting = w.x;
    if (w.vx == 0 && w.airborne == 0) return w.x;
  }
  return std::nullopt;
}

/// Plays it to the landing. Returns how many frames that took.
int fly(World& w, const Course& course, Leap leap) {
  int frame = 0;
  for (; frame < kLongestFlight && (frame <= leap.run || isFlying(w)); ++frame) advance(w, course, leap.inputAt(frame));
  return frame;
}

bool getsPast(int trouble, World w, const Course& course, Leap leap) {
  fly(w, course, leap);
  return isAlive(w) && w.x > trouble + kTile / 3 && canStop(w, course);
}

/// The leap with the widest margin for a late or an early take-off.
std::optional<Leap> safestLeap(int trouble, const World& w, const Course& course) {
  std::optional<Leap> best;
  int bestMargin = 0;
  for (const int hold : {27, 14, 6}) {
    for (const int flight : {kLongestFlight, 30, 20, 10}) {
      std::array<bool, kTakeOffs> works{};
      for (int i = 0; i < kTakeOffs; ++i)
        works[i] = getsPast(trouble, w, course, {i * kFramesBetweenTakeOffs, hold, flight});
      for (int i = 0; i < kTakeOffs; ++i) {
        int margin = 0;
        for (int away = 0; works[i] && away < static_cast<int>(kMarginWeights.size()); ++away)
          margin += kMarginWeights[away] * (works[std::max(i - away, 0)] + works[std::min(i + away, kTakeOffs - 1)]);
        if (margin <= bestMargin) continue;
        best = {i * kFramesBetweenTakeOffs, hold, flight};
        bestMargin = margin;
      }
    }
  }
  return best;
}

bool survives(World w, const Course& course, const std::vector<std::uint8_t>& inputs) {
  for (const std::uint8_t input : inputs) advance(w, course, input);
  for (int frame = 0; frame < kLongestFlight && isFlying(w); ++frame) advance(w, course, 0);
  return isAlive(w);
}

}  // namespace

int Bot::inputFor(const World& world, const Course& course) {
  if (plan_.empty()) {
    plan_ = decide(world, course);
    std::reverse(plan_.begin(), plan_.end());
  }
  const int input = plan_.back();
  plan_.pop_back();
  return input;
}

int Bot::shaken(int frames) { return frames + static_cast<int>(std::floor(rng_.normal() * shakiness_ + 0.5)); }

std::vector<std::uint8_t> Bot::decide(const World& world, const Course& course) {
  using Inputs = std::vector<std::uint8_t>;
  const auto trouble = troubleAhead(world, course);
  if (!trouble || world.jumpHeld) return Inputs(trouble ? 1 : kFramesBetweenLooks, kRight);
  if (auto leap = safestLeap(*trouble, world, course)) {
    leap->run = std::max(0, shaken(leap->run));
    leap->hold = std::max(1, shaken(leap->hold));
    leap->flight = shaken(leap->flight);
    World trial = world;
    Inputs inputs(fly(trial, course, *leap));
    for (int frame = 0; frame < static_cast<int>(inputs.size()); ++frame) inputs[frame] = leap->inputAt(frame);
    return inputs;
  }
  // Nothing works from here. It tries another place or moment.
  const int frames = rng_.between(kFramesBetweenLooks, kFramesOfForesight);
  std::array<std::uint8_t, 5> moves{kLeft, kLeft, 0, kJump, kLeft | kJump};
  rng_.shuffle(moves);
  for (const std::uint8_t move : moves) {
    if (Inputs inputs(frames, move); survives(world, course, inputs)) return inputs;
  }
  return Inputs(frames, kRight | kJump);
}

}  // namespace tw
