#include "nn/layers.hpp"

#include <cmath>

#include "base/error.hpp"
#include "base/json.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostLayers = 100;
constexpr int kLongestStride = 256;

/// Reorders PyTorch's [output][input][tap], or [input][output][tap] when transposed.
void takeWeights(Layer& layer, const Weights& source, const SafeTensors& file, const std::string& biasName) {
  const int taps = layer.kernel.x * layer.kernel.y;
  const bool transposed = layer.operation == Operation::ConvTranspose;
  layer.inputs = source.shape[transposed ? 0 : 1];
  layer.outputs = source.shape[transposed ? 1 : 0];
  layer.weights.reserve(source.values.size());
  for (int tap = 0; tap < taps; ++tap) {
    for (int in = 0; in < layer.inputs; ++in) {
      for (int out = 0; out < layer.outputs; ++out) {
        layer.weights.push_back(
            source.values[(transposed ? in * layer.outputs + out : out * layer.inputs + in) * taps + tap]);
      }
    }
  }
  layer.bias = file.tensors.contains(biasName) ? file.tensor(biasName, {layer.outputs}).values
                                               : std::vector<float>(layer.outputs);
}

/// PyTorch writes [rows, columns].
Point pairMember(const Json& entry, const char* key, int min, const std::string& what) {
  const auto pair = wholeNumbers(member(entry, key, what), min, kLongestStride, cat(what, "'s ", key));
  if (pair.size() != 2) refuse(what, "'s ", key, " must be two numbers");
  return {pair[1], pair[0]};
}

float smallNumber(const Json& entry, const char* key, const std::string& what) {
  const Json& value = member(entry, key, what);
  if (!value.is_number() || std::fabs(value.get<double>()) > 100)
    refuse(what, "'s ", key, " must be a number from -100 to 100");
  return value.get<float>();
}

Layer convLayer(const SafeTensors& file, const Json& entry, bool transposed, int inputs, const std::string& what) {
  const std::string name = textMember(entry, "name", what);
  const Weights& source = file.tensor(name + ".weight", {transposed ? inputs : 0, transposed ? 0 : inputs, 0, 0});
  Layer layer;
  layer.operation = transposed ? Operation::ConvTranspose : Operation::Conv;
  layer.kernel = {source.shape[3], source.shape[2]};
  if (std::max(layer.kernel.x, layer.kernel.y) > kLongestStride)
    refuse(what, "'s kernel is longer than ", kLongestStride);
  layer.stride = pairMember(entry, "stride", 1, what);
  layer.padding = pairMember(entry, "padding", 0, what);
  layer.description = cat(layer.kernel.x, "×", layer.kernel.y, transposed ? " transposed" : "", " convolution");
  takeWeights(layer, source, file, name + ".bias");
  return layer;
}

Layer reshapeLayer(const Json& entry, int inputs, const std::string& what) {
  const auto shape = wholeNumbers(member(entry, "shape", what), 1, kLongestStride, what + "'s shape");
  if (shape.size() != 3 || shape[0] * shape[1] * shape[2] != inputs)
    refuse(what, " must be [channels, rows, columns] of ", inputs, " values");
  const Point block{shape[2], shape[1]};
  return {.description = "reshape",
          .operation = Operation::Reshape,
          .inputs = inputs,
          .outputs = shape[0],
          .kernel = block,
          .stride = block};
}

Layer upsampleLayer(const Json& entry, int inputs, const std::string& what) {
  if (inputs == 0) refuse(what, " (upsample) cannot be the first");
  const Point block = pairMember(entry, "stride", 1, what);
  return {.description = "repeat",
          .operation = Operation::Upsample,
          .inputs = inputs,
          .outputs = inputs,
          .kernel = block,
          .stride = block};
}

void foldBatchNorm(Layer& layer, const SafeTensors& file, const Json& entry, const std::string& what) {
  const std::string name = textMember(entry, "name", what);
  const auto part = [&](const char* suffix) { return file.tensor(name + suffix, {layer.outputs}).values.data(); };
  const float* gain = part(".weight");
  const float* shift = part(".bias");
  const float* mean = part(".running_mean");
  const float* variance = part(".running_var");
  const float eps = smallNumber(entry, "eps", what);
  for (int out = 0; out < layer.outputs; ++out) {
    if (variance[out] + eps <= 0) refuse(what, " has a variance that is not positive");
    const float scale = gain[out] / std::sqrt(variance[out] + eps);
    layer.bias[out] = (layer.bias[out] - mean[out]) * scale + shift[out];
    for (std::size_t i = out; i < layer.weights.size(); i += layer.outputs) layer.weights[i] *= scale;
  }
}

Activation activationNamed(std::string_view type, const std::string& what) {
  if (type == "relu") return Activation::Relu;
  if (type == "leaky_relu") return Activation::LeakyRelu;
  if (type == "tanh") return Activation::Tanh;
  if (type == "sigmoid") return Activation::Sigmoid;
  refuse(what, " has the unknown type ", quote(type),
         "; use dense, conv, conv_transpose, batch_norm, reshape, upsample, relu, leaky_relu, tanh or sigmoid");
}

}  // namespace

Layer denseLayer(const SafeTensors& file, const std::string& weightName, const std::string& biasName, int inputs) {
  Layer layer;
  layer.description = "dense layer";
  takeWeights(layer, file.tensor(weightName, {0, inputs}), file, biasName);
  return layer;
}

Network buildNetwork(const SafeTensors& file, std::string_view layerList) {
  const Json list = parseJson(layerList, "the model's layer list");
  if (!list.is_array() || list.empty() || list.size() > kMostLayers)
    refuse("the model must list 1 to ", kMostLayers, " layers");
  std::vector<Layer> layers;
  std::size_t weightCount = 0;
  for (std::size_t i = 0; i < list.size(); ++i) {
    const Json& entry = list[i];
    const std::string what = cat("the model's layer ", i + 1);
    const std::string type = textMember(entry, "type", what);
    const int inputs = layers.empty() ? 0 : layers.back().outputs;
    if (type == "dense") {
      const std::string name = textMember(entry, "name", what);
      layers.push_back(denseLayer(file, name + ".weight", name + ".bias", inputs));
    } else if (type == "conv" || type == "conv_transpose") {
      layers.push_back(convLayer(file, entry, type != "conv", inputs, what));
    } else if (type == "reshape") {
      layers.push_back(reshapeLayer(entry, inputs, what));
    } else if (type == "upsample") {
      layers.push_back(upsampleLayer(entry, inputs, what));
    } else {
      const Activation activation = type == "batch_norm" ? Activation::None : activationNamed(type, what);
      if (layers.empty() || layers.back().activation != Activation::None || layers.back().weights.empty()) {
        refuse(what, " (", type, ") must come straight after a dense or convolution layer");
      }
      layers.back().activation = activation;
      if (activation == Activation::LeakyRelu) layers.back().slope = smallNumber(entry, "slope", what);
      if (activation == Activation::None) foldBatchNorm(layers.back(), file, entry, what);
      continue;
    }
    weightCount += layers.back().weights.size();  // a list can name one tensor many times
    if (weightCount > kLargestModelFile / 2)
      refuse({ErrorCode::TooLarge}, "the model's layers use more than ", kLargestModelFile / 2, " weights");
  }
  return Network(std::move(layers));
}

}  // namespace tw
