// How good a cave rule is: grow some small maps with it, and score their floors. Kosiński 2019 gives a point each for
// balance, escape and distance. Our graded score makes those gradual and adds more terms, so that evolution has a slope
// to climb. A row of a map is one word, so most terms are a few bit operations for each row.
#pragma once

#include "automata/automaton.hpp"
#include "base/params.hpp"

namespace tw {

/// A row of the largest map still fits one word, with its margins.
inline constexpr int kLargestScoredMap = 56;

/// Scores ring rules on the maps of one generation. See docs/caves.md for each term.
class CaveFitness {
 public:
  CaveFitness(const Settings& settings, int generation);
  /// The mean over the maps, from 0 to 1.
  double score(const Rule& rule);

  /// A map's floor: bit x of row y.
  using Floor = std::vector<std::uint64_t>;
  /// Kosiński's three points, as thirds.
  static double paperScore(const Floor& floor);
  double gradedScore(const Floor& floor) const;

 private:
  CaveSetup setup_;
  Rect window_;
  std::vector<std::uint64_t> keys_;
  /// Rules of one radius start from the same boards.
  std::vector<Bitboard> noise_;
  bool usePaper_;
  double targetOpen_;
  double precision_;
  std::vector<double> weights_;
};

}  // namespace tw
