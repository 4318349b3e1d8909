// The grammar of rhythm: the geometry that each verb may become.
#pragma once

#include <string_view>
#include <vector>

#include "base/grid.hpp"

namespace tw {

/// Running fills the time between beats. The others are jumps, and each starts in the middle of its beat's column.
enum class JumpVerb : std::uint8_t { Run, Hop, Jump, Leap };
inline constexpr std::array<std::string_view, 4> kVerbNames{"run", "hop", "jump", "leap"};
/// For how many frames each verb holds the jump key.
inline constexpr std::array<int, 4> kFramesHeld{0, 4, 14, 27};

enum class MoveComponent : std::uint8_t { Gaps, Enemies, Steps, Pipes, Prizes };
inline constexpr std::array<const char*, 5> kComponentNames{"gaps", "enemies", "steps", "pipes", "prizes"};
using ComponentShares = std::array<double, kComponentNames.size()>;

struct RhythmMove {
  JumpVerb verb;
  MoveComponent component;
  std::string_view name;
  /// Names from patterns/catalogue.cpp, from the beat's column on. They stand on the floor that the verb starts from.
  std::string_view slices;
  /// How much higher the floor is after them.
  int rise = 0;

  // The rest is measured, by playing the move in the simulation.

  /// Columns until the hero can jump again.
  int length = 0;
  /// Rows over the floor that it needs.
  int headroom = 0;
  /// Where the hero is in the air, as columns after the beat and rows over the floor.
  std::vector<Point> flight = {};
};

/// The first is a plain hop for coins, which fits any beat.
const std::vector<RhythmMove>& rhythmMoves();

/// Replaces a column with a slice whose ground is `floor` tiles high. Aloft, there is only air under it.
void raiseSlice(Grid& tiles, int x, char slice, int floor, bool isAloft);

}  // namespace tw
