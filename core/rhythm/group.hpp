// A rhythm group: a rhythm, with a move of the grammar on each of its beats.
#pragma once

#include "rhythm/beats.hpp"
#include "rhythm/moves.hpp"

namespace tw {

/// The height of the ground, in tiles, is from 1 to this. A jump from there still fits under a roof.
inline constexpr int kHighestFloor = 6;
inline constexpr int kLowestBranch = 3;

struct PlacedMove {
  const RhythmMove* move;
  int x;
  /// The height of the ground where it starts.
  int floor;
  /// The column where the next move starts.
  int end;
  bool hasCoins = false;

  bool isBeat() const { return move->verb != JumpVerb::Run; }
  int floorAfter() const { return floor + move->rise; }
  int floorAt(int column) const { return column - x < static_cast<int>(move->slices.size()) ? floor : floorAfter(); }
};

using RhythmGroup = std::vector<PlacedMove>;

struct GroupStyle {
  /// They add up to 1.
  ComponentShares shares{};
  /// The chance that a group's jumps are traced by coins.
  double coins = 0;
  /// In the treetops.
  bool isAloft = false;
};

/// Gives each beat a move that lands before the next beat, and fills long runs between them.
RhythmGroup proposeGroup(const Rhythm& rhythm, int floor, const GroupStyle& style, Rng& rng);
/// Replaces the move's columns.
void drawMove(Grid& tiles, const PlacedMove& placed, bool isAloft);

}  // namespace tw
