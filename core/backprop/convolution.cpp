#include "backprop/convolution.hpp"

#include <cmath>

#include "base/text.hpp"

namespace tw {
namespace {

bool isPointwise(Window window) {
  return window.taps() == 1 && window.stride == Point{1, 1} && window.padding == Point{};
}

/// Calls `visit(pixels, taps, length)` for each row of each patch: numbers that lie together in both batches.
template <class Image, class Patches, class Visit>
void forEachRun(Image& image, Patches& patches, Window window, Visit visit) {
  const auto [kernel, stride, padding] = window;
  for (int place = 0; place < patches.cells(); ++place) {
    const int number = place / patches.area();
    const int left = place % patches.size.x * stride.x - padding.x;
    const int top = place % patches.area() / patches.size.x * stride.y - padding.y;
    const Rect covered = Rect{left, top, kernel.x, kernel.y}.clippedTo({0, 0, image.size.x, image.size.y});
    for (int y = covered.y; y < covered.bottom(); ++y) {
      visit(image.cell(number * image.area() + y * image.size.x + covered.x),
            patches.cell(place) + ((y - top) * kernel.x + covered.x - left) * image.channels,
            covered.width * image.channels);
    }
  }
}

/// A cell for each place of the window, holding all that it covers there. Outside the image is zero.
Batch gatherPatches(Batch image, Window window) {
  if (isPointwise(window)) return image;
  const Point room = image.size + window.padding * 2 - window.kernel;
  Batch patches(image.count, {room.x / window.stride.x + 1, room.y / window.stride.y + 1},
                window.taps() * image.channels);
  forEachRun(image, patches, window, [](const float* pixels, float* taps, int length) {
    for (int i = 0; i < length; ++i) taps[i] = pixels[i];
  });
  return patches;
}

/// The reverse: adds each patch onto the cells that it covers.
Batch scatterPatches(Batch patches, Window window, Point size) {
  if (isPointwise(window)) return patches;
  Batch image(patches.count, size, patches.channels / window.taps());
  forEachRun(image, patches, window, [](float* pixels, const float* taps, int length) {
    for (int i = 0; i < length; ++i) pixels[i] += taps[i];
  });
  return image;
}

Batch product(const Batch& cells, Matrix weights) {
  Batch result(cells.count, cells.size, weights.columns);
  multiplyAdd(cells.asMatrix(), weights, result.values.data());
  return result;
}

std::vector<Parameter> firstParameters(const ConvolutionDesign& design, int fanIn, Rng& rng) {
  std::vector<Parameter> parameters;
  parameters.emplace_back(design.inputs * design.outputs * design.window.taps());
  if (design.hasBias) parameters.emplace_back(design.outputs);
  const double bound = 1 / std::sqrt(fanIn);
  for (Parameter& parameter : parameters) {
    for (float& value : parameter.values)
      value = static_cast<float>(design.spread > 0 ? design.spread * rng.normal() : bound * (2 * rng.unit() - 1));
  }
  return parameters;
}

void addBias(const Parameter& bias, Batch& output) {
  for (int i = 0; i < output.cells(); ++i) {
    float* cell = output.cell(i);
    for (std::size_t c = 0; c < bias.values.size(); ++c) cell[c] += bias.values[c];
  }
}

void addBiasGradient(Parameter& bias, const Batch& gradient) {
  for (int i = 0; i < gradient.cells(); ++i) {
    const float* cell = gradient.cell(i);
    for (std::size_t c = 0; c < bias.gradient.size(); ++c) bias.gradient[c] += cell[c];
  }
}

/// `weightAt(first, second, tap)` takes the indices in PyTorch's order.
template <class WeightAt>
std::string writeLayer(const Module& layer, const char* type, Point channels, Window window, const std::string& name,
                       SafeTensors& file, WeightAt weightAt) {
  Weights& weights = file.tensors[name + ".weight"] = {{channels.x, channels.y, window.kernel.y, window.kernel.x}};
  weights.values.reserve(layer.parameters[0].values.size());
  for (int first = 0; first < channels.x; ++first) {
    for (int second = 0; second < channels.y; ++second) {
      for (int tap = 0; tap < window.taps(); ++tap) weights.values.push_back(weightAt(first, second, tap));
    }
  }
  if (layer.parameters.size() > 1) {
    const std::vector<float>& bias = layer.parameters[1].values;
    file.tensors[name + ".bias"] = {{static_cast<int>(bias.size())}, bias};
  }
  return cat(R"({"type":")", type, R"(","name":")", name, R"(","stride":[)", window.stride.y, ',', window.stride.x,
             R"(],"padding":[)", window.padding.y, ',', window.padding.x, "]}");
}

}  // namespace

Convolution::Convolution(ConvolutionDesign design, Rng& rng) : design_(design) {
  parameters = firstParameters(design, design.inputs * design.window.taps(), rng);
}

Matrix Convolution::weights() const {
  return {parameters[0].values.data(), design_.window.taps() * design_.inputs, design_.outputs};
}

// y = patches · W + b
Batch Convolution::forward(Batch input, Rng* /*chance*/) {
  inputSize_ = input.size;
  patches_ = gatherPatches(std::move(input), design_.window);
  Batch output = product(patches_, weights());
  if (design_.hasBias) addBias(parameters[1], output);
  return output;
}

// dW = patchesᵀ · dy,  db = Σ dy,  dpatches = dy · Wᵀ
Batch Convolution::backward(Batch gradient, Wanted wanted) {
  if (wanted.weights) {
    multiplyAdd(patches_.asMatrix().transposed(), gradient.asMatrix(), parameters[0].gradient.data());
    if (design_.hasBias) addBiasGradient(parameters[1], gradient);
  }
  if (!wanted.input) return {};
  return scatterPatches(product(gradient, weights().transposed()), design_.window, inputSize_);
}

std::string Convolution::write(const std::string& name, SafeTensors& file) const {
  return writeLayer(*this, "conv", {design_.outputs, design_.inputs}, design_.window, name, file,
                    [&](int out, int in, int tap) { return weights().at(tap * design_.inputs + in, out); });
}

TransposedConvolution::TransposedConvolution(ConvolutionDesign design, Rng& rng) : design_(design) {
  parameters = firstParameters(design, design.outputs * design.window.taps(), rng);
}

Matrix TransposedConvolution::weights() const {
  return {parameters[0].values.data(), design_.inputs, design_.window.taps() * design_.outputs};
}

// patches = x · W,  y = the patches, added up where they overlap, + b
Batch TransposedConvolution::forward(Batch input, Rng* /*chance*/) {
  input_ = std::move(input);
  const auto [kernel, stride, padding] = design_.window;
  const Point size = Point{(input_.size.x - 1) * stride.x, (input_.size.y - 1) * stride.y} + kernel - padding * 2;
  Batch output = scatterPatches(product(input_, weights()), design_.window, size);
  if (design_.hasBias) addBias(parameters[1], output);
  return output;
}

// dpatches = the patches of dy,  dW = xᵀ · dpatches,  db = Σ dy,  dx = dpatches · Wᵀ
Batch TransposedConvolution::backward(Batch gradient, Wanted wanted) {
  if (wanted.weights && design_.hasBias) addBiasGradient(parameters[1], gradient);
  const Batch patches = gatherPatches(std::move(gradient), design_.window);
  if (wanted.weights) multiplyAdd(input_.asMatrix().transposed(), patches.asMatrix(), parameters[0].gradient.data());
  return wanted.input ? product(patches, weights().transposed()) : Batch();
}

std::string TransposedConvolution::write(const std::string& name, SafeTensors& file) const {
  return writeLayer(*this, "conv_transpose", {design_.inputs, design_.outputs}, design_.window, name, file,
                    [&](int in, int out, int tap) { return weights().at(in, tap * design_.outputs + out); });
}

}  // namespace tw
