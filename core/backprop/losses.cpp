#include "backprop/losses.hpp"

#include <algorithm>

#include "backprop/functions.hpp"
#include "base/math.hpp"

namespace tw {
namespace {

/// Adds up logarithms by multiplying, and takes one only when the product is about to underflow.
class LogSum {
 public:
  void add(double odds) {
    if ((product_ *= odds) < 1e-200) *this = LogSum(total());
  }
  double total() const { return sum_ + portableLog(product_); }

  explicit LogSum(double sum = 0) : sum_(sum) {}

 private:
  double sum_;
  double product_ = 1;
};

float largestOf(const float* values, int count) {
  float largest = values[0];
  for (int i = 1; i < count; ++i) largest = std::max(largest, values[i]);
  return largest;
}

}  // namespace

Batch softmax(Batch scores, float temperature) {
  const int channels = scores.channels;
  for (int i = 0; i < scores.cells(); ++i) {
    float* cell = scores.cell(i);
    const float best = largestOf(cell, channels);
    for (int c = 0; c < channels; ++c) cell[c] -= best;
  }
  const float coolness = 1 / temperature;
  for (float& value : scores.values) value = quickExp(value * coolness);
  for (int i = 0; i < scores.cells(); ++i) {
    float* cell = scores.cell(i);
    float total = 0;
    for (int c = 0; c < channels; ++c) total += cell[c];
    const float share = 1 / total;
    for (int c = 0; c < channels; ++c) cell[c] *= share;
  }
  return scores;
}

// dscore = odds · (dodds − Σ odds · dodds) / temperature
Batch softmaxBackward(const Batch& odds, Batch gradient, float temperature) {
  const int channels = odds.channels;
  const float coolness = 1 / temperature;
  for (int i = 0; i < odds.cells(); ++i) {
    const float* own = odds.cell(i);
    float* by = gradient.cell(i);
    float mean = 0;
    for (int c = 0; c < channels; ++c) mean += own[c] * by[c];
    for (int c = 0; c < channels; ++c) by[c] = own[c] * (by[c] - mean) * coolness;
  }
  return gradient;
}

Choices likeliest(const Batch& scores) {
  Choices choices(scores.cells());
  for (int i = 0; i < scores.cells(); ++i)
    choices[i] = std::max_element(scores.cell(i), scores.cell(i + 1)) - scores.cell(i);
  return choices;
}

Batch oneHot(const Choices& choices, const Batch& like) {
  Batch batch = like.zerosLike();
  for (int i = 0; i < batch.cells(); ++i) batch.cell(i)[choices[i]] = 1;
  return batch;
}

// dscore = odds − one-hot
Loss crossEntropy(Batch scores, const Choices& right) {
  Batch odds = softmax(std::move(scores));
  const int cells = odds.cells();
  LogSum logs;
  for (int i = 0; i < cells; ++i) {
    logs.add(odds.cell(i)[right[i]]);
    odds.cell(i)[right[i]] -= 1;
  }
  const float share = 1 / static_cast<float>(cells);
  for (float& value : odds.values) value *= share;
  return {-logs.total() / cells, std::move(odds)};
}

Loss squaredError(Batch values, const Batch& wanted) {
  values.add(wanted, -1);
  const int count = values.length();
  double total = 0;
  for (float& miss : values.values) {
    total += miss * miss;
    miss *= 2 / static_cast<float>(count);
  }
  return {total / count, std::move(values)};
}

// dverdict = sigmoid(verdict) − truth
Loss verdictLoss(Batch verdicts, bool isReal) {
  const int count = verdicts.length();
  const float sign = isReal ? -1 : 1;
  double total = 0;
  for (float& verdict : verdicts.values) {
    const float wrongness = sign * verdict;
    total += std::max(wrongness, 0.0F) + portableLog(1 + quickExp(-std::abs(wrongness)));
    verdict = sign * logistic(wrongness) / static_cast<float>(count);
  }
  return {total / count, std::move(verdicts)};
}

}  // namespace tw
