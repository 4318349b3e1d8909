// Adam (Kingma and Ba 2015) and RMSprop (Tieleman and Hinton 2012), with PyTorch's conventions. Both divide each
// weight's step by the usual size of its gradient, and Adam also gives the steps momentum.
#pragma once

#include <cmath>

#include "backprop/module.hpp"

namespace tw {

struct UpdateRule {
  /// How much of the running means of the gradient, and of its square, each step keeps.
  float momentum;
  float memory;
  /// Both means start at zero. Adam scales them up to make up for that.
  bool correctsStart;
  /// A longer gradient is shortened to this.
  float longestGradient = INFINITY;
  /// Each step shrinks the weights by this, times the rate (Loshchilov and Hutter 2019).
  float decay = 0;
};

inline UpdateRule adam(float momentum, float memory) { return {momentum, memory, true}; }
inline UpdateRule rmsprop() { return {0, 0.99F, false}; }

class Optimiser {
 public:
  Optimiser(std::vector<Parameter*> parameters, UpdateRule update);

  /// Moves the weights against their gradients, and clears those.
  void step(float rate);
  /// Clamps every weight to ±bound.
  void clip(float bound);
  State state();

  UpdateRule rule;

 private:
  float gradientLength() const;

  std::vector<Parameter*> parameters_;
  std::vector<std::vector<float>> means_;
  std::vector<std::vector<float>> meanSquares_;
  /// The share of each of the two means that is still its starting zero.
  std::vector<float> startingShares_{1, 1};
};

}  // namespace tw
