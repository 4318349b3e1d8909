// A long short-term memory (Hochreiter and Schmidhuber 1997), trained by backpropagation through time. Each image of a
// batch is one moment, and each of its cells is a lane that reads a text of its own.
#pragma once

#include "backprop/convolution.hpp"

namespace tw {

/// Its input is already the input's share of the four gates, so a dense layer comes before it. parameters[0] is the
/// memory's share, as [hidden] × [gate][hidden]. Its statistics are the memory that it carries from batch to batch.
class Recurrent : public Module {
 public:
  static constexpr int kGates = 4;

  Recurrent(int size, int lanes, Rng& rng);
  Batch forward(Batch input, Rng* chance) override;
  /// The gradient stops at the batch's first moment.
  Batch backward(Batch gradient, Wanted wanted) override;
  std::string write(const std::string& name, SafeTensors& file) const override;

  void forget(int lane);

 private:
  Matrix weights() const { return {parameters[0].values.data(), size_, kGates * size_}; }

  int size_;
  /// After their sigmoid or tanh.
  Batch gates_;
  /// These two start with the moment before the batch.
  Batch hidden_;
  Batch cells_;
};

}  // namespace tw
