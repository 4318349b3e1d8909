// One step of a cellular automaton (Johnson, Yannakakis and Togelius 2010): every cell counts the rock around it, and
// becomes rock if a condition holds for that count. `stepPlainly` says just that, and `Stepper` does it fast.
#pragma once

#include "automata/bitboard.hpp"
#include "automata/rule.hpp"

namespace tw {

/// Runs step `number` of the rule, a cell at a time. Cells nearer to the edge than the rule's radius become floor.
Bitboard stepPlainly(const Bitboard& board, const Rule& rule, int number);

/// Counts for 128 cells at once, by bit slicing: one word holds bit 0 of all their counts, the next holds bit 1, and so
/// on. Adding a neighbour to them all then takes a few ANDs and XORs, as in a circuit.
class Stepper {
 public:
  /// For boards of the size of `shape`.
  Stepper(const Rule& rule, const Bitboard& shape);

  /// Runs step `number` of the rule. Cells nearer to the board's edge than the rule's radius end up undefined.
  void step(Bitboard& board, int number);

  /// A condition as "the count reaches a bound", or the opposite.
  struct Test {
    /// Where each neighbour's word lies in `planes_`, in groups of eight.
    std::vector<int> offsets;
    /// The counter's bits at the start, for floor and for rock, each as a word of all zeros or all ones. It starts
    /// `bound` short of its top bit, which so comes on just when the count reaches the bound.
    std::array<std::uint64_t, 8> startIfFloor;
    std::array<std::uint64_t, 8> startIfRock;
    /// All ones if the condition holds below the bound, and else 0.
    std::uint64_t invert;
    /// For half of a Life-like rule, which lists its counts and has no bound.
    Applies applies = Applies::ToAll;
    unsigned counts = 0;
  };

 private:
  Test compile(const Condition& condition) const;
  void shiftIntoPlanes(int wordCount);
  int planeStart(int dx) const { return (dx + radius_) * planeSize_ + guard_; }
  int zerosStart() const { return planeStart(radius_ + 1); }
  int resultStart() const { return planeStart(radius_ + 2); }

  Rule rule_;
  int radius_;
  /// Words in a row.
  int stride_;
  /// Spare words before and after each plane, so that a neighbour past the board can be read with no check.
  int guard_;
  int planeSize_;
  /// Copies of the board, moved sideways by each dx from −radius to radius, then one of zeros, and one for the result.
  /// Invariant: the neighbours at (dx, dy) of word i are word i + dy · stride of plane dx.
  std::vector<std::uint64_t> planes_;
  std::vector<std::vector<Test>> testsOfPhase_;
};

}  // namespace tw
