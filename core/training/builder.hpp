// Shorthand for putting networks together from the modules of backprop/.
#pragma once

#include <utility>

#include "backprop/activations.hpp"
#include "backprop/batch_norm.hpp"
#include "backprop/convolution.hpp"
#include "backprop/enlarge.hpp"

namespace tw {

/// Lets a network be written as its list of layers. Each takes as many channels as the one before gives.
struct Builder {
  Sequence& sequence;
  Rng& rng;
  int channels;
  /// For every convolution. See `ConvolutionDesign`.
  bool hasBias = true;
  float spread = 0;

  template <class Part, class... Arguments>
  Builder& add(Arguments&&... arguments) {
    sequence.add<Part>(std::forward<Arguments>(arguments)...);
    return *this;
  }

  Builder& conv(int outputs, Window window = {}) {
    return add<Convolution>(ConvolutionDesign{std::exchange(channels, outputs), outputs, window, hasBias, spread}, rng);
  }
  Builder& transposed(int outputs, Window window) {
    return add<TransposedConvolution>(
        ConvolutionDesign{std::exchange(channels, outputs), outputs, window, hasBias, spread}, rng);
  }
  /// Each cell's channels become a block of cells.
  Builder& reshape(Point block) { return add<Enlarge>(Operation::Reshape, block, channels /= block.x * block.y); }
  Builder& upsample() { return add<Enlarge>(Operation::Upsample, Point{2, 2}, channels); }
  Builder& norm(float pace = 0.1F) { return add<BatchNorm>(channels, pace); }
  Builder& dropout() { return add<Dropout>(0.3F); }
  Builder& relu() { return add<Activate>(Activation::Relu); }
  Builder& leaky() { return add<Activate>(Activation::LeakyRelu); }
};

/// A square kernel of odd side that keeps the size, or with a stride of 2 halves it.
inline Window square(int side, int stride = 1) { return {{side, side}, {stride, stride}, {side / 2, side / 2}}; }

}  // namespace tw
