// A feed-forward network, for running and not for training: a list of layers, each a convolution or an enlargement and
// then an activation. It has no fixed size, so a larger grid of noise makes a larger level.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/geometry.hpp"

namespace tw {

/// An image of channel vectors, stored row by row with the channels together.
struct Tensor {
  int width = 0;
  int height = 0;
  int channels = 0;
  std::vector<float> values;

  Tensor() = default;
  /// Throws InputError above kLargestTensor values.
  Tensor(int columns, int rows, int depth);
  // Compiled once, for speed, in a build that is otherwise for size.
  Tensor(const Tensor&);
  Tensor(Tensor&&) noexcept;
  Tensor& operator=(const Tensor&);
  Tensor& operator=(Tensor&&) noexcept;
  ~Tensor();

  float* at(int x, int y) { return values.data() + (static_cast<std::size_t>(y) * width + x) * channels; }
  const float* at(int x, int y) const { return values.data() + (static_cast<std::size_t>(y) * width + x) * channels; }
};

inline constexpr int kLargestTensor = 32 << 20;

enum class Operation : std::uint8_t { Conv, ConvTranspose, Reshape, Upsample };
enum class Activation : std::uint8_t { None, Relu, LeakyRelu, Tanh, Sigmoid };

/// A dense layer is a 1×1 convolution. A reshape turns each cell's channels into a block of `kernel` cells, and an
/// upsample repeats the cell all over such a block.
struct Layer {
  std::string description;
  Operation operation = Operation::Conv;
  int inputs = 0;
  int outputs = 0;
  Point kernel{1, 1};
  Point stride{1, 1};
  Point padding;
  /// Ordered [tap][input][output], with batch norm folded in.
  std::vector<float> weights;
  std::vector<float> bias;
  Activation activation = Activation::None;
  float slope = 0;
  /// The weights as the tuned kernel reads them.
  struct alignas(64) CacheLine {
    std::array<float, 16> values;
  };
  std::vector<CacheLine> packed;

  Point outputSize(Point input) const;
};

class Network {
 public:
  using Observer = std::function<void(const Layer&, const Tensor&)>;

  Network() = default;
  explicit Network(std::vector<Layer> layers);

  /// For a network that learned to make one screen from one cell of input. Each cell is then run alone, and the top
  /// left `size` of the results are laid side by side. Throws InputError if the layers make less.
  void makeScreensOf(Point size);
  /// 0×0 unless it makes screens.
  Point screen() const { return screen_; }

  const std::vector<Layer>& layers() const { return layers_; }
  int inputs() const { return layers_.front().inputs; }
  int outputs() const { return layers_.back().outputs; }
  Point outputSize(Point input) const;
  /// The smallest input whose output covers `wanted`.
  Point inputSizeFor(Point wanted) const;
  /// Computes only what the top left `crop` of the output depends on.
  Tensor run(Tensor input, Point crop, const Observer& observe = {}) const;

 private:
  Tensor runLayers(Tensor input, Point crop, const Observer& observe) const;

  std::vector<Layer> layers_;
  Point screen_;
};

}  // namespace tw
