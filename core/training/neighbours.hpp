// Two losses on the tiles that stand next to each other. A critic overlooks a fault in one tile of a thousand, and lets
// totals drift.
#pragma once

#include "backprop/module.hpp"
#include "training/crops.hpp"

namespace tw {

class Neighbours {
 public:
  Neighbours(const Crops& examples, int styles);

  /// Keeps pipes, and all else that the examples always draw together, in one piece. Where the examples allow only
  /// some tiles beside a tile, that tile implies one of them. The loss is by how much it is likelier than all of them,
  /// summed over a crop. So it makes pipes no rarer: it makes all parts of a pipe appear together.
  Loss implicationLoss(const Batch& odds) const;
  /// Keeps each pair of tiles as common as in the examples. A pair's price rises while recent crops have too many of
  /// it, and falls below zero while they have too few. Returns the gradient of the total price by the one-hot tiles.
  Batch priceGradient(const Choices& tiles, const Batch& like, const std::vector<int>& styles);

  State state() { return {&surplus_, &lastingPrice_}; }

 private:
  /// In a table of [style][across or down][first tile][second tile].
  int indexOf(int style, int axis, int first, int second) const {
    return ((style * 2 + axis) * tiles_ + first) * tiles_ + second;
  }
  std::vector<float> countPairs(const Choices& tiles, const Batch& like, const std::vector<int>& styles) const;

  int tiles_;
  int styles_;
  /// How often each pair occurs in an average crop of its style.
  std::vector<float> wanted_;
  /// 1 where the examples have that pair, as [neighbour] × [side][tile].
  std::vector<float> allowed_;
  /// Without a weight on rare tiles, the network has little cause to get its few pipes right.
  std::vector<float> rarity_;
  std::vector<float> surplus_;
  std::vector<float> lastingPrice_;
};

}  // namespace tw
