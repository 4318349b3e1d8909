#pragma once

#include "nn/network.hpp"

namespace tw {

std::vector<Layer::CacheLine> packWeights(const Layer& layer);

/// A convolution or a transposed one, for every cell of `output`. Cells outside `input` count as zero.
/// Each sum starts at the bias and adds taps, then inputs, in order. SIMD runs across outputs and so never reorders it.
void convolve(const Layer& layer, const Tensor& input, Tensor& output);

}  // namespace tw
