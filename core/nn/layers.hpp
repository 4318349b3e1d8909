// From a model file's tensors to layers that can run. Shapes are checked, weights are reordered to
// [tap][input][output], and each batch norm is folded into the layer before it.
#pragma once

#include "nn/network.hpp"
#include "nn/safetensors.hpp"

namespace tw {

/// Builds the network that the JSON layer list describes, from tensors named and ordered as PyTorch does.
Network buildNetwork(const SafeTensors& file, std::string_view layerList);
/// `inputs` of 0 accepts any number.
Layer denseLayer(const SafeTensors& file, const std::string& weightName, const std::string& biasName, int inputs);

}  // namespace tw
