// Sampling a chain around pinned tiles. Amirjan and Dorrigiv 2021 write the chain as a probabilistic program, and pins
// as evidence are our use of their idea. Likelihoods are passed back from each pin, down its column and leftwards along
// the row, so that the tiles drawn before it lead up to it.
#pragma once

#include "markov/chain.hpp"
#include "recipe/edits.hpp"

namespace tw {

/// How well a tile in a cell would suit the pins that are still to come. It is exact along a row, given the row below.
/// Pins in higher rows reach down their own column only, which makes sampling with it approximate.
template <class Tile>
class EvidenceOf {
 public:
  using Tiles = std::basic_string<Tile>;

  /// Throws InputError for a pin that the corpus has no such tile for. Pins outside `size` are ignored.
  EvidenceOf(const ChainOf<Tile>& chain, Tiles alphabet, Point size, const std::vector<Edit>& pins);

  /// Works back from the right end of row y. The rows below it must be decided.
  void prepareRow(const GridOf<Tile>& tiles, int y);
  /// A weight for each symbol of the alphabet, at a cell of the prepared row.
  std::vector<double> weightsAt(const GridOf<Tile>& tiles, Point cell) const;
  /// Whether any pin bears on this cell of the prepared row. Elsewhere the plain sampler can run.
  bool isNear(int x) const { return near_[x] != 0; }
  /// A weight for each symbol, from the pins in and above this cell alone. Empty if there are none.
  std::vector<double> fromAbove(Point cell) const { return fromAbove_.valueOr(cell, {}); }

 private:
  void require(Point cell, Tile tile);
  /// Half a pipe implies its other half, which needs ground under it too.
  void requireCertainNeighbours(const Edit& pin);
  std::vector<double> weigh(ContextOf<Tile> context, int x) const;

  const ChainOf<Tile>& chain_;
  Tiles alphabet_;
  /// For each cell, a weight for each symbol; empty where no pin stands in or above it.
  GridOf<std::vector<double>> fromAbove_;
  std::vector<std::vector<double>> fromRight_;
  std::vector<char> near_;
};

extern template class EvidenceOf<char>;
extern template class EvidenceOf<char16_t>;
using Evidence = EvidenceOf<char>;

}  // namespace tw
