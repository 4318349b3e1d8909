// Backpropagation (Rumelhart, Hinton and Williams 1986). Going forward, each module keeps what it will need. Going
// backward, it turns the loss's gradient by its output into the gradients by its weights and by its input.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "backprop/batch.hpp"
#include "base/random.hpp"
#include "nn/safetensors.hpp"

namespace tw {

/// Numbers that training changes.
struct Parameter {
  std::vector<float> values;
  /// `backward` adds to it, and an optimiser clears it.
  std::vector<float> gradient;

  explicit Parameter(int count, float value = 0) : values(count, value), gradient(count) {}
};

/// Which gradients a backward pass must work out.
struct Wanted {
  bool weights = true;
  bool input = true;
};
inline constexpr Wanted kWeightsOnly{.input = false};
inline constexpr Wanted kInputOnly{.weights = false};

/// Every list of numbers that a run must keep in order to go on, in a fixed order.
using State = std::vector<std::vector<float>*>;

class Module {
 public:
  virtual ~Module() = default;

  /// `chance` is null outside training. Then nothing is dropped out, and batch norm uses its running statistics.
  virtual Batch forward(Batch input, Rng* chance) = 0;
  /// For the last `forward`. The result is empty unless `wanted.input`.
  virtual Batch backward(Batch gradient, Wanted wanted) = 0;
  /// Adds its tensors to a model file, as PyTorch names and orders them. Returns its entry in the file's JSON list of
  /// layers, or "" if it does nothing outside training.
  virtual std::string write(const std::string& name, SafeTensors& file) const = 0;

  std::vector<Parameter> parameters;
  /// Numbers that it keeps, but that no gradient changes.
  std::vector<std::vector<float>> statistics;
};

/// Modules, one after another.
class Sequence {
 public:
  template <class Part, class... Arguments>
  Part& add(Arguments&&... arguments) {
    return static_cast<Part&>(*modules_.emplace_back(std::make_unique<Part>(std::forward<Arguments>(arguments)...)));
  }

  Batch forward(Batch input, Rng* chance);
  Batch backward(Batch gradient, Wanted wanted);
  std::vector<Parameter*> parameters();
  /// Its weights and statistics.
  State state();
  /// Moves its state a share of the way to that of a sequence of the same design.
  void follow(Sequence& leader, float share);
  /// Adds the tensors, and the metadata "layers".
  void write(SafeTensors& file) const;

 private:
  std::vector<std::unique_ptr<Module>> modules_;
};

template <class Item>
std::vector<Item> joined(std::initializer_list<std::vector<Item>> lists) {
  std::vector<Item> all;
  for (const auto& list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

}  // namespace tw
