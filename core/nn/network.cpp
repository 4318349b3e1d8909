#include "nn/network.hpp"

#include "base/error.hpp"
#include "base/math.hpp"
#include "nn/kernels.hpp"

namespace tw {
namespace {

constexpr int kLongestSide = 1 << 16;

/// How much of the input the top left `wanted` of the output reads.
Point inputReach(const Layer& layer, Point wanted) {
  const auto reach = [&](int out, int kernel, int stride, int padding) {
    return layer.operation == Operation::Conv ? (out - 1) * stride - padding + kernel
                                              : (out - 1 + padding) / stride + 1;
  };
  return {reach(wanted.x, layer.kernel.x, layer.stride.x, layer.padding.x),
          reach(wanted.y, layer.kernel.y, layer.stride.y, layer.padding.y)};
}

void reshape(const Layer& layer, const Tensor& input, Tensor& output) {
  const Point block = layer.kernel;
  const int channels = output.channels;
  const int blockArea = block.x * block.y;
  for (int y = 0; y < output.height; ++y) {
    const float* source = input.at(0, y / block.y) + y % block.y * block.x;
    float* out = output.at(0, y);
    for (int x = 0, inBlock = 0; x < output.width; ++x, out += channels) {
      for (int c = 0; c < channels; ++c) out[c] = source[c * blockArea + inBlock];
      if (++inBlock < block.x) continue;
      inBlock = 0;
      source += input.channels;
    }
  }
}

void upsample(const Layer& layer, const Tensor& input, Tensor& output) {
  for (int y = 0; y < output.height; ++y) {
    for (int x = 0; x < output.width; ++x)
      std::copy_n(input.at(x / layer.kernel.x, y / layer.kernel.y), output.channels, output.at(x, y));
  }
}

void activate(const Layer& layer, std::vector<float>& values) {
  const auto each = [&](auto function) {
    for (float& value : values) value = static_cast<float>(function(value));
  };
  const float slope = layer.slope;
  if (layer.activation == Activation::Relu) each([](float v) { return v > 0 ? v : 0.0F; });
  if (layer.activation == Activation::LeakyRelu) each([slope](float v) { return v > 0 ? v : v * slope; });
  if (layer.activation == Activation::Tanh) portableTanhs(values);
  if (layer.activation == Activation::Sigmoid) each(portableSigmoid);
}

}  // namespace

Tensor::Tensor(int columns, int rows, int depth) : width(columns), height(rows), channels(depth) {
  if (static_cast<double>(columns) * rows * depth > kLargestTensor) {
    refuse({ErrorCode::TooLarge}, "at this size the model needs ", columns, "×", rows, "×", depth,
           " values in one layer; the limit is ", kLargestTensor);
  }
  values.resize(static_cast<std::size_t>(columns) * rows * depth);
}

Tensor::Tensor(const Tensor&) = default;
Tensor::Tensor(Tensor&&) noexcept = default;
Tensor& Tensor::operator=(const Tensor&) = default;
Tensor& Tensor::operator=(Tensor&&) noexcept = default;
Tensor::~Tensor() = default;

Point Layer::outputSize(Point input) const {
  const auto size = [&](std::int64_t in, int span, int step, int pad) {
    const std::int64_t out =
        operation == Operation::Conv ? (in + pad + pad - span + step) / step : (in - 1) * step - pad - pad + span;
    return static_cast<int>(in < 1 ? 0 : std::clamp<std::int64_t>(out, 0, kLongestSide));
  };
  return {size(input.x, kernel.x, stride.x, padding.x), size(input.y, kernel.y, stride.y, padding.y)};
}

Network::Network(std::vector<Layer> layers) : layers_(std::move(layers)) {
  for (Layer& layer : layers_) {
    if (!layer.weights.empty()) layer.packed = packWeights(layer);
  }
}

void Network::makeScreensOf(Point size) {
  const Point made = outputSize({1, 1});
  if (made.x < size.x || made.y < size.y)
    refuse("the model's screen is ", size.x, "×", size.y, ", but its layers make only ", made.x, "×", made.y);
  screen_ = size;
}

Point Network::outputSize(Point input) const {
  if (screen_.x > 0) return {input.x * screen_.x, input.y * screen_.y};
  for (const Layer& layer : layers_) input = layer.outputSize(input);
  return input;
}

Point Network::inputSizeFor(Point wanted) const {
  for (Point size{1, 1}; size.x < kLongestSide && size.y < kLongestSide;) {
    const Point made = outputSize(size);
    if (made.x >= wanted.x && made.y >= wanted.y) return size;
    size = size + Point{made.x < wanted.x ? 1 : 0, made.y < wanted.y ? 1 : 0};
  }
  refuse("the model's layers cannot make a level of ", wanted.x, "×", wanted.y);
}

Tensor Network::run(Tensor input, Point crop, const Observer& observe) const {
  if (screen_.x == 0) return runLayers(std::move(input), crop, observe);
  const Point whole = outputSize({input.width, input.height});
  Tensor output(std::min(crop.x, whole.x), std::min(crop.y, whole.y), outputs());
  for (int top = 0; top < output.height; top += screen_.y) {
    for (int left = 0; left < output.width; left += screen_.x) {
      Tensor cell(1, 1, input.channels);
      std::copy_n(input.at(left / screen_.x, top / screen_.y), input.channels, cell.values.begin());
      const Point size{std::min(screen_.x, output.width - left), std::min(screen_.y, output.height - top)};
      const Tensor part = runLayers(std::move(cell), size, left + top == 0 ? observe : Observer());
      for (int y = 0; y < size.y; ++y) std::copy_n(part.at(0, y), size.x * part.channels, output.at(left, top + y));
    }
  }
  return output;
}

Tensor Network::runLayers(Tensor input, Point crop, const Observer& observe) const {
  std::vector<Point> sizes{{input.width, input.height}};
  for (const Layer& layer : layers_) sizes.push_back(layer.outputSize(sizes.back()));
  for (std::size_t i = layers_.size(); i > 0; --i) {
    sizes[i] = {std::min(std::max(crop.x, 1), sizes[i].x), std::min(std::max(crop.y, 1), sizes[i].y)};
    crop = inputReach(layers_[i - 1], sizes[i]);
  }
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    const Layer& layer = layers_[i];
    Tensor output(sizes[i + 1].x, sizes[i + 1].y, layer.outputs);
    const auto enlarge = layer.operation == Operation::Reshape ? reshape : upsample;
    (layer.weights.empty() ? enlarge : convolve)(layer, input, output);
    activate(layer, output.values);
    if (observe) observe(layer, output);
    input = std::move(output);
  }
  return input;
}

}  // namespace tw
