#include "backprop/module.hpp"

#include "base/text.hpp"

namespace tw {

Batch Sequence::forward(Batch input, Rng* chance) {
  for (const auto& module : modules_) input = module->forward(std::move(input), chance);
  return input;
}

Batch Sequence::backward(Batch gradient, Wanted wanted) {
  for (std::size_t i = modules_.size(); i-- > 0;)
    gradient = modules_[i]->backward(std::move(gradient), {wanted.weights, wanted.input || i > 0});
  return gradient;
}

std::vector<Parameter*> Sequence::parameters() {
  std::vector<Parameter*> all;
  for (const auto& module : modules_) {
    for (Parameter& parameter : module->parameters) all.push_back(&parameter);
  }
  return all;
}

State Sequence::state() {
  State all;
  for (const auto& module : modules_) {
    for (Parameter& parameter : module->parameters) all.push_back(&parameter.values);
    for (std::vector<float>& statistic : module->statistics) all.push_back(&statistic);
  }
  return all;
}

void Sequence::follow(Sequence& leader, float share) {
  const State own = state();
  const State ahead = leader.state();
  for (std::size_t i = 0; i < own.size(); ++i) {
    std::vector<float>& values = *own[i];
    const std::vector<float>& goals = *ahead[i];
    for (std::size_t j = 0; j < values.size(); ++j) values[j] += share * (goals[j] - values[j]);
  }
}

void Sequence::write(SafeTensors& file) const {
  std::vector<std::string> layers;
  for (std::size_t i = 0; i < modules_.size(); ++i) layers.push_back(modules_[i]->write(cat(i), file));
  std::erase(layers, "");
  file.metadata["layers"] = cat('[', join(layers, ","), ']');
}

}  // namespace tw
