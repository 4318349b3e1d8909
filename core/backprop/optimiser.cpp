#include "backprop/optimiser.hpp"

#include <algorithm>
#include <array>

namespace tw {
namespace {

constexpr float kEpsilon = 1e-8F;

/// A mean with nothing to feed it would fade into denormal numbers, which many processors are very slow with.
float settled(float value) { return std::fabs(value) < 1e-30F ? 0 : value; }

}  // namespace

Optimiser::Optimiser(std::vector<Parameter*> parameters, UpdateRule update)
    : rule(update), parameters_(std::move(parameters)) {
  for (const Parameter* parameter : parameters_) means_.emplace_back(parameter->values.size());
  meanSquares_ = means_;
}

float Optimiser::gradientLength() const {
  std::array<float, 16> sums{};  // several, so that they can be SIMD lanes with no change of order
  for (const Parameter* parameter : parameters_) {
    const std::vector<float>& gradient = parameter->gradient;
    std::size_t i = 0;
    for (; i + sums.size() <= gradient.size(); i += sums.size()) {
      for (std::size_t lane = 0; lane < sums.size(); ++lane) sums[lane] += gradient[i + lane] * gradient[i + lane];
    }
    for (; i < gradient.size(); ++i) sums[0] += gradient[i] * gradient[i];
  }
  float total = 0;
  for (const float sum : sums) total += sum;
  return std::sqrt(total);
}

void Optimiser::step(float rate) {
  const float momentum = rule.momentum;
  const float memory = rule.memory;
  const float shortening =
      std::isfinite(rule.longestGradient) ? std::min(1.0F, rule.longestGradient / (gradientLength() + 1e-6F)) : 1;
  startingShares_ = {settled(startingShares_[0] * momentum), settled(startingShares_[1] * memory)};
  const float stride = rule.correctsStart ? rate / (1 - startingShares_[0]) : rate;
  const float squareScale = rule.correctsStart ? 1 / (1 - startingShares_[1]) : 1;
  const float kept = 1 - rate * rule.decay;
  for (std::size_t p = 0; p < parameters_.size(); ++p) {
    auto& [weights, gradients] = *parameters_[p];
    std::vector<float>& mean = means_[p];
    std::vector<float>& meanSquare = meanSquares_[p];
    for (std::size_t i = 0; i < weights.size(); ++i) {
      const float gradient = gradients[i] * shortening;
      mean[i] = settled(momentum * mean[i] + (1 - momentum) * gradient);
      meanSquare[i] = settled(memory * meanSquare[i] + (1 - memory) * gradient * gradient);
    }
    for (std::size_t i = 0; i < weights.size(); ++i)
      weights[i] = kept * weights[i] - stride * mean[i] / (std::sqrt(meanSquare[i] * squareScale) + kEpsilon);
    std::fill(gradients.begin(), gradients.end(), 0);
  }
}

void Optimiser::clip(float bound) {
  for (Parameter* parameter : parameters_) {
    for (float& weight : parameter->values) weight = std::clamp(weight, -bound, bound);
  }
}

State Optimiser::state() {
  State all{&startingShares_};
  for (std::size_t p = 0; p < parameters_.size(); ++p) all.insert(all.end(), {&means_[p], &meanSquares_[p]});
  return all;
}

}  // namespace tw
