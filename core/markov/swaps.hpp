// Metropolis sampling on a Markov random field (Snodgrass and Ontañón 2017): swap two tiles, and score
// again only the ten cells that can tell.
#pragma once

#include <functional>

#include "base/random.hpp"
#include "markov/field.hpp"

namespace tw {

/// A map under a random field, whose tiles can be swapped. `surprises_` always has each cell's present surprise.
class SwapBoard {
 public:
  SwapBoard(const RandomField& field, CodeGrid tiles);

  /// Swaps two cells, unless that raises the sum of the surprises by more than `allowance`. Says whether it did.
  bool trySwap(Point a, Point b, double allowance);
  /// Tries as many random swaps as there are cells, and returns how many it kept. `onTry` may be empty.
  int sweep(double temperature, Rng& rng, const std::function<void(Point a, Point b, bool isKept)>& onTry);

  const CodeGrid& tiles() const { return tiles_; }
  const GridOf<double>& surprises() const { return surprises_; }
  /// What the last swap that was kept added to the sum.
  double lastRise() const { return lastRise_; }

 private:
  double surpriseAt(Point cell);

  struct Known {
    /// The four neighbours, in 16 bits each, and then the row and the tile.
    std::uint64_t around = 0;
    std::uint64_t own = 0;
    double surprise = 0;
  };

  const RandomField& field_;
  CodeGrid tiles_;
  GridOf<double> surprises_;
  /// The latest crosses, each in the place that its hash gives. The same few come up again and again.
  std::vector<Known> known_;
  std::vector<double> allowances_;
  double lastRise_ = 0;
};

}  // namespace tw
