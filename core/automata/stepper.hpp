#pragma once

#include "automata/bitboard.hpp"
#include "automata/rule.hpp"

namespace tw {

/// The tuned automaton: it counts the neighbours of 128 cells at once, with one word for each bit of the counts.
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
    /// The counter's bits at the start, for floor and for rock. It starts so that its top bit is the answer.
    std::array<std::uint64_t, 8> startIfFloor;
    std::array<std::uint64_t, 8> startIfRock;
    std::uint64_t invert;
    /// For half of a Life-like rule, which lists its counts and has no bound.
    Applies applies = Applies::ToAll;
    unsigned counts = 0;
  };

 private:
  Test compile(const Condition& condition) const;
  int planeStart(int dx) const { return (dx + radius_) * planeSize_ + guard_; }

  Rule rule_;
  int radius_;
  int stride_;
  int guard_;
  int planeSize_;
  /// The board shifted by each dx, and then a plane of zeros.
  std::vector<std::uint64_t> planes_;
  std::vector<std::vector<Test>> testsOfPhase_;
};

}  // namespace tw
