#include "backprop/recurrent.hpp"

#include <cmath>

#include "backprop/functions.hpp"

namespace tw {
namespace {

/// One lane's gates, in PyTorch's order.
struct Gates {
  float* input;
  float* forget;
  float* candidate;
  float* output;

  Gates(float* all, int size) : input(all), forget(all + size), candidate(forget + size), output(candidate + size) {}
};

}  // namespace

Recurrent::Recurrent(int size, int lanes, Rng& rng) : size_(size) {
  for (float& weight : parameters.emplace_back(kGates * size * size).values)
    weight = static_cast<float>((2 * rng.unit() - 1) / std::sqrt(size));
  statistics.assign(2, std::vector<float>(lanes * size));
}

// gates = x + h · W,  c ← forget · c + input · candidate,  h ← output · tanh(c)
Batch Recurrent::forward(Batch input, Rng* /*chance*/) {
  const int lanes = input.area();
  const int size = size_;
  gates_ = std::move(input);
  hidden_ = cells_ = Batch(gates_.count + 1, gates_.size, size);
  std::copy(statistics[0].begin(), statistics[0].end(), hidden_.cell(0));
  std::copy(statistics[1].begin(), statistics[1].end(), cells_.cell(0));
  for (int first = 0; first < gates_.cells(); first += lanes) {
    multiplyAdd({hidden_.cell(first), lanes, size}, weights(), gates_.cell(first));
    for (int at = first; at < first + lanes; ++at) {
      const Gates gate(gates_.cell(at), size);
      const float* before = cells_.cell(at);
      float* cell = cells_.cell(at + lanes);
      float* hidden = hidden_.cell(at + lanes);
      for (float* values : {gate.input, gate.forget, gate.output}) {
        for (int i = 0; i < size; ++i) values[i] = logistic(values[i]);
      }
      for (int i = 0; i < size; ++i) gate.candidate[i] = hyperbolicTangent(gate.candidate[i]);
      for (int i = 0; i < size; ++i) cell[i] = gate.forget[i] * before[i] + gate.input[i] * gate.candidate[i];
      for (int i = 0; i < size; ++i) hidden[i] = gate.output[i] * hyperbolicTangent(cell[i]);
    }
  }
  statistics = {hidden_.part(gates_.count, 1).values, cells_.part(gates_.count, 1).values};
  return hidden_.part(1, gates_.count);
}

// The same three lines, from the last moment to the first. Each moment hands dh and dc to the one before it.
Batch Recurrent::backward(Batch gradient, Wanted wanted) {
  const int lanes = gradient.area();
  const int size = size_;
  Batch byGates = gates_.zerosLike();
  Batch byCells(1, gradient.size, size);
  std::vector<float> squashed(size);
  for (int first = gates_.cells() - lanes; first >= 0; first -= lanes) {
    for (int at = first; at < first + lanes; ++at) {
      const Gates gate(gates_.cell(at), size);
      const Gates by(byGates.cell(at), size);
      const float* before = cells_.cell(at);
      const float* cell = cells_.cell(at + lanes);
      const float* dh = gradient.cell(at);
      float* dc = byCells.cell(at - first);
      for (int i = 0; i < size; ++i) squashed[i] = hyperbolicTangent(cell[i]);
      for (int i = 0; i < size; ++i) dc[i] += dh[i] * gate.output[i] * (1 - squashed[i] * squashed[i]);
      for (int i = 0; i < size; ++i) by.output[i] = dh[i] * squashed[i] * gate.output[i] * (1 - gate.output[i]);
      for (int i = 0; i < size; ++i) by.input[i] = dc[i] * gate.candidate[i] * gate.input[i] * (1 - gate.input[i]);
      for (int i = 0; i < size; ++i) by.forget[i] = dc[i] * before[i] * gate.forget[i] * (1 - gate.forget[i]);
      for (int i = 0; i < size; ++i)
        by.candidate[i] = dc[i] * gate.input[i] * (1 - gate.candidate[i] * gate.candidate[i]);
      for (int i = 0; i < size; ++i) dc[i] *= gate.forget[i];
    }
    if (first > 0)
      multiplyAdd({byGates.cell(first), lanes, kGates * size}, weights().transposed(), gradient.cell(first - lanes));
  }
  const Matrix earlier{hidden_.cell(0), gates_.cells(), size};
  if (wanted.weights) multiplyAdd(earlier.transposed(), byGates.asMatrix(), parameters[0].gradient.data());
  return byGates;
}

std::string Recurrent::write(const std::string& name, SafeTensors& file) const {
  Weights& out = file.tensors[name + ".weight_hh_l0"] = {{kGates * size_, size_}};
  for (int gate = 0; gate < kGates * size_; ++gate) {
    for (int hidden = 0; hidden < size_; ++hidden) out.values.push_back(weights().at(hidden, gate));
  }
  file.tensors[name + ".bias_hh_l0"] = {{kGates * size_}, std::vector<float>(kGates * size_)};
  return "";
}

void Recurrent::forget(int lane) {
  for (std::vector<float>& memory : statistics) std::fill_n(memory.begin() + lane * size_, size_, 0);
}

}  // namespace tw
