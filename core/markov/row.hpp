// Chooses a whole row at once, given the rows below. From left to right it keeps one way to each tile that a cell can
// have. Keeping the likeliest gives the most probable row (Viterbi 1967). Keeping one at random, in proportion to its
// weight, gives a fair sample of whole rows.
#pragma once

#include <functional>

#include "base/palette.hpp"
#include "base/random.hpp"
#include "markov/chain.hpp"

namespace tw {

/// A row up to some cell, known by its last two tiles.
struct RowWay {
  Code left = kOutside;
  Code tile = kOutside;
  /// The heaviest way to a cell has 1.
  double weight = 1;
  /// Its place among the ways to the cell before.
  int from = 0;
};

class RowChooser {
 public:
  /// With a chain that sees two tiles to the left, there is a way to each pair of tiles. Past `mostWays` to one cell,
  /// the lightest are dropped.
  RowChooser(const ChainOf<Code>& chain, std::size_t mostWays) : chain_(chain), mostWays_(mostWays) {}

  /// The odds of a cell's tiles in a context, and a factor for them all.
  using Weigh = std::function<std::pair<const OddsOf<Code>*, double>(const ContextOf<Code>&)>;
  /// Takes the ways one cell further. Without `luck`, the likeliest are kept.
  void extend(const CodeGrid& tiles, Point cell, const Weigh& weigh, Rng* luck = nullptr);
  /// Writes the likeliest way so far, or one that is drawn, into row y.
  void write(CodeGrid& tiles, int y, Rng* luck = nullptr) const;

  /// To the last cell, heaviest first.
  std::span<const RowWay> ways() const { return std::span(ways_).subspan(starts_.back()); }
  bool hasDroppedWays() const { return hasDropped_; }

 private:
  void addWay(const RowWay& way, Rng* luck);

  const ChainOf<Code>& chain_;
  std::size_t mostWays_;
  /// The empty row, and then the ways to each cell, which begin at its entry in `starts_`.
  std::vector<RowWay> ways_{RowWay()};
  std::vector<std::size_t> starts_{0};
  /// The ways to the next cell as they are found. Those that end in one tile are a list: `latestTo_` has the place of
  /// the latest for each tile, `earlier_` the one before it for each way, and -1 ends it.
  std::vector<RowWay> next_;
  std::vector<int> latestTo_;
  std::vector<int> earlier_;
  bool hasDropped_ = false;
};

}  // namespace tw
