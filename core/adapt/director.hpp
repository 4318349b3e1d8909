// Steers the difficulty of endless play by a weighted staircase (Kaernbach 1991): a step up for each stretch that is
// cleared, and two down for each death. It rests where the steps cancel, which is where one try in three fails,
// whoever is playing. It needs no model of the player.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace tw {

enum class Sign : std::uint8_t { Cleared, Died, TooEasy, TooHard };

/// Difficulty is a whole number from 0 to this.
inline constexpr int kHardest = 100;

struct DirectorTurn {
  Sign sign;
  /// After it.
  int difficulty;
  std::string reason;
};

class Director {
 public:
  static constexpr int kFirstDifficulty = 30;

  int difficulty() const { return turns_.empty() ? kFirstDifficulty : turns_.back().difficulty; }
  void note(Sign sign);
  const std::vector<DirectorTurn>& turns() const { return turns_; }

 private:
  std::vector<DirectorTurn> turns_;
};

}  // namespace tw
