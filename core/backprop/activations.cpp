#include "backprop/activations.hpp"

#include "backprop/functions.hpp"
#include "base/text.hpp"

namespace tw {

Batch Activate::forward(Batch input, Rng* /*chance*/) {
  const auto apply = [&](auto function) {
    for (float& value : input.values) value = function(value);
  };
  if (function_ == Activation::Relu) apply([](float x) { return x > 0 ? x : 0.0F; });
  if (function_ == Activation::LeakyRelu) apply([](float x) { return x * (x > 0 ? 1 : kLeak); });
  if (function_ == Activation::Tanh) apply([](float x) { return hyperbolicTangent(x); });
  if (function_ == Activation::Sigmoid) apply([](float x) { return logistic(x); });
  output_ = input.values;
  return input;
}

// Each function's slope can be told from its output y.
Batch Activate::backward(Batch gradient, Wanted /*wanted*/) {
  const auto scaleBy = [&](auto slope) {
    for (std::size_t i = 0; i < output_.size(); ++i) gradient.values[i] *= slope(output_[i]);
  };
  if (function_ == Activation::Relu) scaleBy([](float y) { return y > 0 ? 1.0F : 0.0F; });
  if (function_ == Activation::LeakyRelu) scaleBy([](float y) { return y > 0 ? 1 : kLeak; });
  if (function_ == Activation::Tanh) scaleBy([](float y) { return 1 - y * y; });
  if (function_ == Activation::Sigmoid) scaleBy([](float y) { return y * (1 - y); });
  return gradient;
}

std::string Activate::write(const std::string& /*name*/, SafeTensors& /*file*/) const {
  if (function_ == Activation::LeakyRelu) return cat(R"({"type":"leaky_relu","slope":)", kLeak, '}');
  const char* type = function_ == Activation::Relu ? "relu" : function_ == Activation::Tanh ? "tanh" : "sigmoid";
  return cat(R"({"type":")", type, "\"}");
}

Batch Dropout::forward(Batch input, Rng* chance) {
  mask_.assign(input.values.size(), 1);
  if (chance != nullptr) {
    for (float& kept : mask_) kept = static_cast<float>(!chance->chance(share_)) / (1 - share_);
  }
  return backward(std::move(input), {});
}

Batch Dropout::backward(Batch gradient, Wanted /*wanted*/) {
  for (std::size_t i = 0; i < mask_.size(); ++i) gradient.values[i] *= mask_[i];
  return gradient;
}

std::string Dropout::write(const std::string& /*name*/, SafeTensors& /*file*/) const { return ""; }

}  // namespace tw
