// A rhythm, before it has any geometry. Time is counted in columns: the hero runs one in about a tenth of a second.
#pragma once

#include <string_view>
#include <vector>

#include "base/random.hpp"
#include "play/physics.hpp"

namespace tw {

inline constexpr double kColumnsEachSecond = 60.0 * kRunSpeed / kTile;
/// The shortest jump needs this many columns to land.
inline constexpr int kQuickestBeat = 5;

enum class RhythmType : std::uint8_t { Regular, Swing, Random };
inline constexpr std::array<std::string_view, 3> kRhythmNames{"regular", "swing", "random"};

/// The columns of a group's beats, and where the rest after them ends.
struct Rhythm {
  RhythmType type;
  std::vector<int> beats;
  int end = 0;
};

/// Beats from column `first` for about `seconds`, and a rest. Nothing passes `limit`, which must leave room for a beat.
Rhythm drawRhythm(RhythmType type, double seconds, double density, int first, int limit, Rng& rng);

}  // namespace tw
