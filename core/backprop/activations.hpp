// Modules with no weights, which change each number by itself.
#pragma once

#include "backprop/module.hpp"
#include "nn/network.hpp"

namespace tw {

class Activate : public Module {
 public:
  static constexpr float kLeak = 0.2F;

  explicit Activate(Activation function) : function_(function) {}
  Batch forward(Batch input, Rng* chance) override;
  Batch backward(Batch gradient, Wanted wanted) override;
  std::string write(const std::string& name, SafeTensors& file) const override;

 private:
  Activation function_;
  std::vector<float> output_;
};

/// In training, zeroes a share of its input at random, and scales the rest up to match (Srivastava and others 2014).
class Dropout : public Module {
 public:
  explicit Dropout(float share) : share_(share) {}
  Batch forward(Batch input, Rng* chance) override;
  Batch backward(Batch gradient, Wanted wanted) override;
  std::string write(const std::string& name, SafeTensors& file) const override;

 private:
  float share_;
  std::vector<float> mask_;
};

}  // namespace tw
