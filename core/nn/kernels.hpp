// Convolutions. kernels.cpp has the plain one first, and then the tuned one.
#pragma once

#include "nn/network.hpp"

namespace tw {

/// The layer's weights as `convolve` reads them.
std::vector<Layer::CacheLine> packWeights(const Layer& layer);

/// The same sums as `convolve`, written to be read. It needs no packed weights.
void convolvePlainly(const Layer& layer, const Tensor& input, Tensor& output);
/// A convolution or a transposed one, for every cell of `output`. Cells outside `input` count as zero.
/// Each sum starts at the bias and adds taps, then inputs, in order. SIMD runs across outputs and so never reorders it.
void convolve(const Layer& layer, const Tensor& input, Tensor& output);

}  // namespace tw
