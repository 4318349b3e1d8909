// A cave being grown: noise, with a margin for what lies around it, and the steps so far.
#pragma once

#include "automata/stepper.hpp"

namespace tw {

/// What lies around a window. `Endless` is more of the same field, stepped along with it.
enum class Edge : std::uint8_t { Rock, Noise, Wrap, Endless };

struct CaveSetup {
  Rule rule;
  std::uint64_t key = 0;
  double fill = 0.5;
  int steps = 0;
  Edge edge = Edge::Rock;
};

/// A window of noise, stepped by a rule.
class Automaton {
 public:
  Automaton(const CaveSetup& setup, Rect window);

  /// The noise that an automaton with this setup and window starts from, margin included.
  static Bitboard startingNoise(const CaveSetup& setup, Rect window);
  /// Starts again from noise of the same size.
  void restart(const Bitboard& noise);
  void step();
  /// Runs the steps that remain.
  Automaton& run();

  int generation() const { return generation_; }
  const Bitboard& board() const { return board_; }
  /// Where the window lies on the board.
  Rect inner() const { return inner_; }
  Grid tiles() const { return board_.toTiles(inner_); }

 private:
  void restoreMargin();

  Edge edge_;
  int steps_;
  int generation_ = 0;
  Rect inner_;
  Bitboard start_;
  Bitboard board_;
  Bitboard inside_;
  Stepper stepper_;
};

}  // namespace tw
