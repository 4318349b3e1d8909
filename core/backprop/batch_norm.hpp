// Batch normalisation (Ioffe and Szegedy 2015): each channel is brought to mean 0 and variance 1 over the batch, and
// then gets a learned gain and shift. Outside training, running averages stand in for the batch.
#pragma once

#include "backprop/module.hpp"

namespace tw {

/// Its parameters are the gains and the shifts, and its statistics the running means and variances.
class BatchNorm : public Module {
 public:
  /// `pace` is how far one batch moves the running statistics.
  explicit BatchNorm(int channels, float pace = 0.1F);
  Batch forward(Batch input, Rng* chance) override;
  Batch backward(Batch gradient, Wanted wanted) override;
  std::string write(const std::string& name, SafeTensors& file) const override;

 private:
  float pace_;
  bool usedBatch_ = false;
  Batch normalised_;
  /// One over each channel's standard deviation.
  std::vector<float> scale_;
};

}  // namespace tw
