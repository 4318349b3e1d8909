#include <cmath>
#include <functional>
#include <numeric>

#include "backprop/functions.hpp"
#include "backprop/losses.hpp"
#include "backprop/optimiser.hpp"
#include "backprop/recurrent.hpp"
#include "base/json.hpp"
#include "nn/layers.hpp"
#include "support.hpp"
#include "training/builder.hpp"
#include "training/encoding.hpp"
#include "training/neighbours.hpp"

namespace tw {
namespace {

Batch randomBatch(int count, Point size, int channels, Rng& rng) {
  Batch batch(count, size, channels);
  for (float& value : batch.values) value = static_cast<float>(rng.normal());
  return batch;
}

double dot(const Batch& a, const Batch& b) {
  return std::inner_product(a.values.begin(), a.values.end(), b.values.begin(), 0.0);
}

/// How far a gradient is from finite differences, as a share of their length.
double gradientError(std::vector<float>& values, const std::vector<float>& gradient,
                     const std::function<double()>& loss) {
  constexpr float kNudge = 1.0F / 512;
  double missed = 0;
  double length = 1e-6;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const float own = values[i];
    values[i] = own + kNudge;
    const double above = loss();
    values[i] = own - kNudge;
    const double slope = (above - loss()) / (2 * kNudge);
    values[i] = own;
    missed += (slope - gradient[i]) * (slope - gradient[i]);
    length += slope * slope;
  }
  return std::sqrt(missed / length);
}

using Design = std::function<void(Builder&)>;

const std::map<std::string, Design> kModules{{"dense", [](Builder& net) { net.conv(5); }},
                                             {"convolution",
                                              [](Builder& net) {
                                                net.conv(3, {{3, 2}, {2, 1}, {1, 1}});
                                              }},
                                             {"transposed convolution",
                                              [](Builder& net) {
                                                net.transposed(3, {{4, 3}, {2, 2}, {1, 0}});
                                              }},
                                             {"batch norm", [](Builder& net) { net.norm(); }},
                                             {"reshape",
                                              [](Builder& net) {
                                                net.reshape({2, 2});
                                              }},
                                             {"upsample", [](Builder& net) { net.upsample(); }},
                                             {"dropout", [](Builder& net) { net.dropout(); }},
                                             {"relu", [](Builder& net) { net.relu(); }},
                                             {"leaky relu", [](Builder& net) { net.leaky(); }},
                                             {"tanh", [](Builder& net) { net.add<Activate>(Activation::Tanh); }},
                                             {"sigmoid", [](Builder& net) { net.add<Activate>(Activation::Sigmoid); }},
                                             {"lstm", [](Builder& net) { net.add<Recurrent>(2, 6, net.rng); }}};

/// The sequence's numbers, by PyTorch's names and in its order.
std::map<std::string, std::vector<float*>> placesIn(Sequence& sequence) {
  std::vector<float*> places{nullptr};
  for (std::vector<float>* values : sequence.state()) {
    for (float& value : *values) {
      value = static_cast<float>(places.size());
      places.push_back(&value);
    }
  }
  SafeTensors file;
  sequence.write(file);
  std::map<std::string, std::vector<float*>> named;
  for (const auto& [name, tensor] : file.tensors) {
    for (const float index : tensor.values) named[name].push_back(places[static_cast<int>(index)]);
  }
  return named;
}

}  // namespace

TEST_CASE("the tuned product of matrices equals its plain twin, bit for bit") {
  for (int seed = 0; seed < 80; ++seed) {
    Rng rng(seed);
    const int rows = seed % 20 == 0 ? 300 : rng.between(1, 12);
    const int depth = seed % 20 == 1 ? 530 : rng.between(1, 20);
    const int columns = 1 + seed * 7 % 75;
    Batch a = randomBatch(rows, {1, 1}, depth, rng);
    for (float& value : a.values) value = rng.chance(0.5) ? 0 : value;
    const Batch b = randomBatch(depth, {1, 1}, columns, rng);
    const Matrix left = seed % 2 == 0 ? a.asMatrix() : Matrix{a.values.data(), depth, rows}.transposed();
    const Matrix right = seed % 3 == 0 ? b.asMatrix() : Matrix{b.values.data(), columns, depth}.transposed();
    Batch plain = randomBatch(rows, {1, 1}, columns, rng);
    Batch tuned = plain;
    multiplyAddPlainly(left, right, plain.values.data());
    multiplyAdd(left, right, tuned.values.data());
    REQUIRE(tuned.values == plain.values);
  }
}

TEST_CASE("the quick exponential is right to five digits") {
  for (int tenths = -299; tenths < 300; ++tenths) {
    const float x = static_cast<float>(tenths) / 10;
    REQUIRE(quickExp(x) == Approx(std::exp(x)).epsilon(1e-5).scale(0));
  }
}

TEST_CASE("each module's gradients match finite differences") {
  for (const auto& [name, design] : kModules) {
    for (int seed = 0; seed < 3; ++seed) {
      CAPTURE(name, seed);
      Rng rng(seed);
      Sequence sequence;
      Builder builder{sequence, rng, 8};
      design(builder);
      Batch input = randomBatch(3, {3, 2}, 8, rng);
      for (float& value : input.values) value += value > 0 ? 0.01F : -0.01F;  // off the kink of a ReLU
      const auto forward = [&, isLstm = name == "lstm"] {
        for (int i = 1; i < 3 && isLstm; ++i) std::fill(sequence.state()[i]->begin(), sequence.state()[i]->end(), 0.3F);
        Rng chance(7);
        return sequence.forward(input, &chance);
      };
      const Batch output = forward();
      const Batch slopes = randomBatch(output.count, output.size, output.channels, rng);
      const Batch byInput = sequence.backward(slopes, {});
      const auto loss = [&] { return dot(forward(), slopes); };
      CHECK(gradientError(input.values, byInput.values, loss) < 5e-3);
      for (Parameter* parameter : sequence.parameters())
        CHECK(gradientError(parameter->values, parameter->gradient, loss) < 5e-3);
    }
  }
}

TEST_CASE("each loss's gradient matches finite differences") {
  Rng rng(3);
  Batch values = randomBatch(2, {3, 2}, 4, rng);
  const Batch other = randomBatch(2, {3, 2}, 4, rng);
  const Choices tiles = likeliest(other);
  const Neighbours neighbours(Crops{tiles, oneHot(tiles, other), {0, 0}}, 0);
  const Batch chance = randomBatch(2, {3, 2}, 2, rng);
  const Batch byLatent = randomBatch(2, {3, 2}, 2, rng);
  const std::map<std::string, std::function<Loss()>> losses{
      {"cross entropy", [&] { return crossEntropy(values, tiles); }},
      {"squared error", [&] { return squaredError(values, other); }},
      {"real", [&] { return verdictLoss(values, true); }},
      {"made", [&] { return verdictLoss(values, false); }},
      {"implication", [&] { return neighbours.implicationLoss(values); }},
      {"softmax",
       [&] {
         return Loss{dot(softmax(values, 2), other), softmaxBackward(softmax(values, 2), other, 2)};
       }},
      {"encoding", [&] {
         const Encoding encoding(values, chance);
         const Loss loss = encoding.divergence(byLatent, 0.5F);
         return Loss{0.5 * loss.value + dot(encoding.latent(), byLatent), loss.gradient};
       }}};
  for (const auto& entry : losses) {
    CAPTURE(entry.first);
    const std::vector<float> gradient = entry.second().gradient.values;
    CHECK(std::count(gradient.begin(), gradient.end(), 0) < values.length());
    CHECK(gradientError(values.values, gradient, [&] { return entry.second().value; }) < 5e-3);
  }
}

TEST_CASE("four steps of each optimiser end where PyTorch's do") {
  const Json courses = parseJson(readFile("tests/fixtures/steps.json"), "the fixture");
  const std::string design = GENERATE("convolutions", "recurrent");
  const std::map<std::string, UpdateRule> rules{
      {"adam", adam(0.5F, 0.999F)}, {"rmsprop", rmsprop()}, {"clipped adamw", {0.9F, 0.98F, true, 0.05F, 0.1F}}};
  for (const auto& [rule, update] : rules) {
    CAPTURE(design, rule);
    Rng rng(1);
    Sequence sequence;
    Recurrent* memory = nullptr;
    if (design == "convolutions") {
      Builder{sequence, rng, 3, false}.conv(4, {{3, 1}, {1, 1}, {1, 0}}).norm().leaky();
      Builder builder{sequence, rng, 4};
      builder.transposed(2, {{4, 4}, {2, 2}, {1, 1}}).add<Activate>(Activation::Tanh).upsample().conv(3, square(3, 2));
    } else {
      Builder{sequence, rng, 3}.conv(12);
      memory = &sequence.add<Recurrent>(3, 3, rng);
      Builder{sequence, rng, 3}.conv(3);
    }
    auto places = placesIn(sequence);
    const Json& course = courses.at(design);
    for (const auto& tensor : course.at("start").items()) {
      for (std::size_t i = 0; i < tensor.value().size(); ++i) *places.at(tensor.key()).at(i) = tensor.value()[i];
    }
    Batch input(4, {3, 1}, 3);
    input.values = course.at("input").get<std::vector<float>>();
    Optimiser optimiser(sequence.parameters(), update);
    for (int step = 0; step < 4; ++step) {
      for (int lane = 0; lane < 3 && memory != nullptr; ++lane) memory->forget(lane);
      const Batch scores = sequence.forward(input, &rng);
      Choices right(scores.cells());
      for (int i = 0; i < scores.cells(); ++i) right[i] = i % 3;
      sequence.backward(crossEntropy(scores, right).gradient, kWeightsOnly);
      optimiser.step(0.01F);
    }
    for (const auto& tensor : course.at(rule).items()) {
      CAPTURE(tensor.key());
      std::vector<float> ours;
      for (const float* place : places.at(tensor.key())) ours.push_back(*place);
      CHECK_THAT(ours, Catch::Matchers::Approx(tensor.value().get<std::vector<float>>()).margin(2e-5));
      CHECK((tensor.value() != course.at("start").at(tensor.key())));
    }
  }
}

TEST_CASE("a trained sequence's file runs as the sequence does") {
  Rng rng(5);
  Sequence sequence;
  Builder builder{sequence, rng, 3};
  builder.conv(16, square(3)).norm().leaky().dropout().reshape({2, 2}).upsample();
  builder.transposed(5, {{4, 1}, {2, 1}, {1, 0}}).relu().conv(2).add<Activate>(Activation::Tanh);
  sequence.forward(randomBatch(4, {3, 2}, 3, rng), &rng);
  SafeTensors written;
  sequence.write(written);
  const SafeTensors file = readSafeTensors(writeSafeTensors(written));
  const Batch noise = randomBatch(1, {3, 2}, 3, rng);
  Tensor input(3, 2, 3);
  input.values = noise.values;
  CHECK_THAT(buildNetwork(file, file.text("layers")).run(input, {99, 99}).values,
             Catch::Matchers::Approx(sequence.forward(noise, nullptr).values).margin(2e-3));
}

}  // namespace tw
