// Scores a platformer one column at a time, quickly enough for thousands of roll-outs.
#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace tw {

/// Gaps and enemies are counted as analysis/platformer_metrics.hpp counts them.
struct LevelCounts {
  int gaps = 0;
  int enemies = 0;
  int coins = 0;
};

/// What a tally needs to know of a column.
struct ColumnFacts {
  /// `symbols` are from the top down.
  explicit ColumnFacts(const std::string& symbols);

  /// The lowest 62 rows, with the bottom one as bit 62. So a fall goes towards the higher bits.
  std::uint64_t solid = 0;
  int enemies = 0;
  int coins = 0;
};

class ColumnTally {
 public:
  explicit ColumnTally(int width) : width_(width) {}
  void add(const ColumnFacts& column);
  /// How far the level is from what is wanted. 0 is a perfect one.
  int miss(const LevelCounts& wanted) const;

  const LevelCounts& counts() const { return counts_; }
  /// Places that a rough model of a player cannot pass.
  int obstacles() const { return obstacles_; }

 private:
  void run(std::uint64_t solid);

  /// The widest gap that the player crosses.
  static constexpr int kLeap = 5;

  int width_;
  int x_ = 0;
  LevelCounts counts_;
  bool isOverGap_ = false;
  /// What is counted at either end, where finishing would clear it away.
  int doomed_ = 0;
  int obstacles_ = 0;
  /// The rows where the player can be in the last column, by how many columns ago it left its footing.
  std::array<std::uint64_t, kLeap + 1> reach_{~0ULL};
};

}  // namespace tw
