// A run as text for a link. It holds only the inputs: whoever opens it plays them again, and so finds the time.
#pragma once

#include "base/level.hpp"

namespace tw {

inline constexpr std::size_t kLongestRunText = 20'000;
/// Half an hour of a platformer.
inline constexpr std::size_t kMostRunInputs = 108'000;

/// A letter from a to p for each input, and then its count unless that is 1: "c40g12c". Both throw InputError past the
/// limits.
std::string packRun(const std::vector<std::uint8_t>& inputs);
std::vector<std::uint8_t> unpackRun(std::string_view text);

struct RunResult {
  bool isWon = false;
  /// Frames of a platformer, or turns of a dungeon.
  int time = 0;
  /// Or chests.
  int coins = 0;
  int deaths = 0;
};

RunResult judgeRun(const Level& level, RuleSet rules, const std::vector<std::uint8_t>& inputs);

}  // namespace tw
