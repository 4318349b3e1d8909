#include "nn/lstm.hpp"

#include "nn/kernels.hpp"
#include "nn/layers.hpp"

namespace tw {
namespace {

/// 8 MB.
constexpr std::size_t kMostKnownGates = 2 << 20;

/// Lambert's continued fraction: within 0.0001, the same on every platform, and easy to vectorise.
float quickTanh(float x) {
  x = x > 4.97F ? 4.97F : x;
  x = x > -4.97F ? x : -4.97F;
  const float s = x * x;
  return x * (135135 + s * (17325 + s * (378 + s))) / (135135 + s * (62370 + s * (3150 + s * 28)));
}

float quickSigmoid(float x) { return 0.5F + 0.5F * quickTanh(0.5F * x); }

Layer packedDense(const SafeTensors& file, const char* weight, const char* bias, int inputs, int outputs) {
  file.tensor(weight, {outputs, inputs});
  Layer layer = denseLayer(file, weight, bias, inputs);
  layer.packed = packWeights(layer);
  return layer;
}

std::vector<float> applyDense(const Layer& layer, const Tensor& input) {
  Tensor output(1, 1, layer.outputs);
  convolve(layer, input, output);
  return std::move(output.values);
}

}  // namespace

Point Lstm::Reading::placeOf(int position) const {
  const int x = position / rows;
  return {x, snakes && x % 2 == 1 ? position % rows : rows - 1 - position % rows};
}

int Lstm::Reading::cueCount() const { return 2 * (tiles + 1) + 2 * rows * std::max(styles, 1) + kDeepest + 1; }

Lstm::Cues Lstm::Reading::cuesFor(int previous, int left, int position, int style) const {
  const int none = tiles;
  const int places = 2 * (none + 1);
  const int depths = places + 2 * rows;
  const int ownPlaces = style == 0 ? places : depths + kDeepest + 1 + (style - 1) * 2 * rows;
  return {previous < 0 ? none : previous, none + 1 + (left < 0 ? none : left),
          ownPlaces + position % (snakes ? 2 * rows : rows),
          depths + (countsDepth ? std::min(position / (rows * kColumnsPerDepth), kDeepest) : 0)};
}

Lstm::Lstm() = default;

Lstm::Lstm(const SafeTensors& file, Reading reading)
    : embedding_(file.tensor("embedding.weight", {reading.cueCount(), 0})),
      head_(packedDense(file, "head.weight", "head.bias", 0, reading.tiles)),
      reading_(reading) {
  fromInput_ = packedDense(file, "lstm.weight_ih_l0", "lstm.bias_ih_l0", embedding_.shape[1], 4 * head_.inputs);
  fromHidden_ = packedDense(file, "lstm.weight_hh_l0", "lstm.bias_hh_l0", head_.inputs, 4 * head_.inputs);
}

Lstm::Memory Lstm::blankMemory() const { return {Tensor(1, 1, head_.inputs), std::vector<float>(head_.inputs)}; }

std::vector<float> Lstm::gatesFrom(const Cues& cues, KnownCues* known) const {
  if (known != nullptr) {
    if (const auto found = known->find(cues); found != known->end()) return *found->second;
  }
  Tensor input(1, 1, fromInput_.inputs);
  for (const int row : cues) {
    for (int i = 0; i < input.channels; ++i) input.values[i] += embedding_.values[row * input.channels + i];
  }
  std::vector<float> gates = applyDense(fromInput_, input);
  if (known != nullptr) {
    if (known->size() * gates.size() > kMostKnownGates) known->clear();
    known->emplace(cues, std::make_shared<const std::vector<float>>(gates));
  }
  return gates;
}

std::vector<float> Lstm::step(const Cues& cues, Memory& memory, KnownCues* known) const {
  std::vector<float> gates = gatesFrom(cues, known);
  const std::vector<float> remembered = applyDense(fromHidden_, memory.hidden);
  const int size = head_.inputs;
  for (int i = 0; i < 4 * size; ++i) gates[i] += remembered[i];
  for (int i = 0; i < size; ++i) {  // PyTorch's order: input, forget, candidate, output
    memory.cell[i] =
        quickSigmoid(gates[size + i]) * memory.cell[i] + quickSigmoid(gates[i]) * quickTanh(gates[2 * size + i]);
  }
  for (int i = 0; i < size; ++i)
    memory.hidden.values[i] = quickSigmoid(gates[3 * size + i]) * quickTanh(memory.cell[i]);
  return applyDense(head_, memory.hidden);
}

}  // namespace tw
