#include "rhythm/beats.hpp"

namespace tw {
namespace {

constexpr int kSlowestBeat = 13;
constexpr int kShortestRest = 4;
constexpr int kLongestRest = 7;

/// The columns from one beat to the next. Swing is long, short, long, short, at two to one.
int intervalAfter(int beat, RhythmType type, int pulse, Rng& rng) {
  if (type == RhythmType::Regular) return pulse;
  if (type == RhythmType::Swing) return std::max(kQuickestBeat, pulse * 2 / 3) * (beat % 2 == 0 ? 2 : 1);
  return rng.between(kQuickestBeat, std::max(2 * pulse - kQuickestBeat, pulse + 2));
}

}  // namespace

Rhythm drawRhythm(RhythmType type, double seconds, double density, int first, int limit, Rng& rng) {
  // Groups differ a little in their pulse and their length.
  const int pulse = kQuickestBeat + static_cast<int>((1 - density) * (kSlowestBeat - kQuickestBeat) + rng.unit());
  const int columns = static_cast<int>(seconds * kColumnsEachSecond * (0.75 + rng.unit() / 2));
  Rhythm rhythm{type, {}};
  for (int x = first; x < first + columns && x + kQuickestBeat <= limit;) {
    rhythm.beats.push_back(x);
    x += intervalAfter(static_cast<int>(rhythm.beats.size()) - 1, type, pulse, rng);
  }
  rhythm.end = rhythm.beats.back() + pulse + rng.between(kShortestRest, kLongestRest);
  if (rhythm.end + kQuickestBeat > limit) rhythm.end = limit;
  return rhythm;
}

}  // namespace tw
