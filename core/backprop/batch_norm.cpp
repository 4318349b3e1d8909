#include "backprop/batch_norm.hpp"

#include <cmath>

#include "base/text.hpp"

namespace tw {
namespace {

constexpr float kLeastVariance = 1e-5F;

/// Calls `visit(index, channel)` for each number.
template <class Visit>
void forEachValue(const Batch& batch, Visit visit) {
  const int channels = batch.channels;
  for (int first = 0; first < batch.length(); first += channels) {
    for (int c = 0; c < channels; ++c) visit(first + c, c);
  }
}

template <class Term>
std::vector<float> meansOf(const Batch& batch, Term term) {
  std::vector<float> means(batch.channels);
  forEachValue(batch, [&](int i, int c) { means[c] += term(i, c); });
  for (float& mean : means) mean /= static_cast<float>(batch.cells());
  return means;
}

}  // namespace

BatchNorm::BatchNorm(int channels, float pace) : pace_(pace), scale_(channels) {
  parameters = {Parameter(channels, 1), Parameter(channels)};
  statistics = {std::vector<float>(channels), std::vector<float>(channels, 1)};
}

// n = (x − mean) / √(variance + ε),  y = gain · n + shift
Batch BatchNorm::forward(Batch input, Rng* chance) {
  std::vector<float>& x = input.values;
  std::vector<float> mean = statistics[0];
  std::vector<float> variance = statistics[1];
  usedBatch_ = chance != nullptr;
  if (usedBatch_) {
    mean = meansOf(input, [&](int i, int /*c*/) { return x[i]; });
    variance = meansOf(input, [&](int i, int c) { return (x[i] - mean[c]) * (x[i] - mean[c]); });
    const float unbias = static_cast<float>(input.cells()) / static_cast<float>(std::max(1, input.cells() - 1));
    for (int c = 0; c < input.channels; ++c) {
      statistics[0][c] += pace_ * (mean[c] - statistics[0][c]);
      statistics[1][c] += pace_ * (variance[c] * unbias - statistics[1][c]);
    }
  }
  for (int c = 0; c < input.channels; ++c) scale_[c] = 1 / std::sqrt(variance[c] + kLeastVariance);
  forEachValue(input, [&](int i, int c) { x[i] = (x[i] - mean[c]) * scale_[c]; });
  normalised_ = input;
  forEachValue(input, [&](int i, int c) { x[i] = parameters[0].values[c] * x[i] + parameters[1].values[c]; });
  return input;
}

// dx = gain · scale · (dy − mean(dy) − n · mean(dy · n)). The two means are there because x moves the statistics too.
Batch BatchNorm::backward(Batch gradient, Wanted wanted) {
  std::vector<float>& dy = gradient.values;
  const std::vector<float>& n = normalised_.values;
  const std::vector<float> byShift = meansOf(gradient, [&](int i, int /*c*/) { return dy[i]; });
  const std::vector<float> byGain = meansOf(gradient, [&](int i, int /*c*/) { return dy[i] * n[i]; });
  for (int c = 0; c < gradient.channels && wanted.weights; ++c) {
    parameters[0].gradient[c] += byGain[c] * static_cast<float>(gradient.cells());
    parameters[1].gradient[c] += byShift[c] * static_cast<float>(gradient.cells());
  }
  if (usedBatch_) forEachValue(gradient, [&](int i, int c) { dy[i] -= byShift[c] + n[i] * byGain[c]; });
  forEachValue(gradient, [&](int i, int c) { dy[i] *= parameters[0].values[c] * scale_[c]; });
  return gradient;
}

std::string BatchNorm::write(const std::string& name, SafeTensors& file) const {
  const std::vector<int> shape{static_cast<int>(scale_.size())};
  file.tensors[name + ".weight"] = {shape, parameters[0].values};
  file.tensors[name + ".bias"] = {shape, parameters[1].values};
  file.tensors[name + ".running_mean"] = {shape, statistics[0]};
  file.tensors[name + ".running_var"] = {shape, statistics[1]};
  return cat(R"({"type":"batch_norm","name":")", name, R"(","eps":)", kLeastVariance, '}');
}

}  // namespace tw
