#include "markov/tally.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/tiles.hpp"
#include "finish/footing.hpp"

namespace tw {
namespace {

constexpr int kBottomBit = 62;
constexpr std::uint64_t kEveryRow = (2ULL << kBottomBit) - 1;
constexpr int kJumpRows = 4;
/// After this many columns in the air, a jump loses a row with each.
constexpr int kColumnsAtFullHeight = 3;
/// Finishing clears the enemies from this many columns at the start.
constexpr int kCalmColumns = 8;
/// An obstacle is as bad as this many gaps, enemies or coins too few.
constexpr int kObstacleMiss = 10;

/// `rows`, and the open rows under each down to the first solid one. The sum's carry runs through them.
std::uint64_t withFalls(std::uint64_t rows, std::uint64_t open) { return (((open + rows) ^ open) & open) | rows; }

}  // namespace

ColumnFacts::ColumnFacts(const std::string& symbols)
    : enemies(static_cast<int>(std::count(symbols.begin(), symbols.end(), kEnemy))),
      coins(static_cast<int>(std::count(symbols.begin(), symbols.end(), kCoin))) {
  for (std::size_t up = 0; up < std::min<std::size_t>(symbols.size(), kBottomBit); ++up)
    solid |= static_cast<std::uint64_t>(isSolid(symbols[symbols.size() - 1 - up])) << (kBottomBit - up);
}

void ColumnTally::run(std::uint64_t solid) {
  const std::uint64_t open = ~solid & kEveryRow;
  std::uint64_t anywhere = 0;
  for (int ago = kLeap; ago >= 0; --ago) {
    std::uint64_t rows = withFalls(reach_[ago] & open, open);
    anywhere |= rows;
    if (ago >= kColumnsAtFullHeight) rows &= rows << 1;
    if (ago < kLeap) reach_[ago + 1] = rows;
  }
  if (anywhere == 0) {
    ++obstacles_;
    reach_[1] = anywhere = open;  // as if helped over, so that the next one counts too
  }
  reach_[0] = anywhere & solid >> 1;
  for (int rise = 0; rise < kJumpRows; ++rise) reach_[0] |= reach_[0] >> 1 & open;
}

void ColumnTally::add(const ColumnFacts& column) {
  const bool hasGround = (column.solid >> kBottomBit) != 0;
  const int gaps = !hasGround && !isOverGap_ ? 1 : 0;
  isOverGap_ = !hasGround;
  counts_ = {counts_.gaps + gaps, counts_.enemies + column.enemies, counts_.coins + column.coins};
  const bool isPad = x_ < kStartPad || x_ >= width_ - kGoalPad;
  doomed_ += isPad ? gaps + column.enemies + column.coins : x_ < kCalmColumns ? column.enemies : 0;
  run(column.solid);
  ++x_;
}

int ColumnTally::miss(const LevelCounts& wanted) const {
  return std::abs(counts_.gaps - wanted.gaps) + std::abs(counts_.enemies - wanted.enemies) +
         std::abs(counts_.coins - wanted.coins) + doomed_ + kObstacleMiss * obstacles_;
}

}  // namespace tw
