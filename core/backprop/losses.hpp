// What it costs a network to be wrong, and which way each of its outputs should move to cost less.
#pragma once

#include <cstdint>

#include "backprop/batch.hpp"

namespace tw {

/// For each cell of a batch, the channel that stands for its tile.
using Choices = std::vector<std::uint8_t>;

/// A mean, and its gradient by each of the numbers that it was worked out from.
struct Loss {
  double value = 0;
  Batch gradient;
};

/// Turns each cell's scores into odds that add up to 1. A higher temperature makes them more even.
Batch softmax(Batch scores, float temperature = 1);
/// From a gradient by those odds to the gradient by the scores.
Batch softmaxBackward(const Batch& odds, Batch gradient, float temperature = 1);

Choices likeliest(const Batch& scores);
/// A batch shaped as `like`, with 1 in each cell's chosen channel.
Batch oneHot(const Choices& choices, const Batch& like);

/// −log of the odds that each cell's scores give to its right choice.
Loss crossEntropy(Batch scores, const Choices& right);
Loss squaredError(Batch values, const Batch& wanted);
/// −log of the odds that each verdict, through a sigmoid, gives to the truth.
Loss verdictLoss(Batch verdicts, bool isReal);

}  // namespace tw
