// A convolution as one product of matrices (Chellapilla, Puri and Simard 2006). Copy what the kernel covers at each
// place into a row, and multiply those rows by the weights. A transposed convolution is the same, run backwards.
#pragma once

#include "backprop/module.hpp"

namespace tw {

/// How a kernel moves over an image. The default is a dense layer on each cell.
struct Window {
  Point kernel{1, 1};
  Point stride{1, 1};
  Point padding;

  int taps() const { return kernel.x * kernel.y; }
};

/// A window that covers each cell once.
inline Window blocksOf(Point size) { return {size, size}; }

struct ConvolutionDesign {
  int inputs;
  int outputs;
  Window window;
  bool hasBias = true;
  /// The standard deviation of the first weights. With 0 they are drawn as PyTorch draws them.
  float spread = 0;
};

/// parameters[0] is the weights, as [tap][input] × [output]. parameters[1] is the bias, if it has one.
class Convolution : public Module {
 public:
  Convolution(ConvolutionDesign design, Rng& rng);
  Batch forward(Batch input, Rng* chance) override;
  Batch backward(Batch gradient, Wanted wanted) override;
  std::string write(const std::string& name, SafeTensors& file) const override;

 private:
  Matrix weights() const;

  ConvolutionDesign design_;
  Point inputSize_;
  Batch patches_;
};

/// parameters[0] is the weights, as [input] × [tap][output]. parameters[1] is the bias, if it has one.
class TransposedConvolution : public Module {
 public:
  TransposedConvolution(ConvolutionDesign design, Rng& rng);
  Batch forward(Batch input, Rng* chance) override;
  Batch backward(Batch gradient, Wanted wanted) override;
  std::string write(const std::string& name, SafeTensors& file) const override;

 private:
  Matrix weights() const;

  ConvolutionDesign design_;
  Batch input_;
};

}  // namespace tw
