#include "base/json.hpp"
#include "nn/explain.hpp"
#include "nn/kernels.hpp"
#include "nn/latent.hpp"
#include "nn/layers.hpp"
#include "support.hpp"

namespace tw {
namespace {

float plainConvolution(const Layer& layer, const Tensor& input, Point at, int out) {
  float sum = layer.bias[out];
  for (int tap = 0; tap < layer.kernel.x * layer.kernel.y; ++tap) {
    const Point k{tap % layer.kernel.x, tap / layer.kernel.x};
    for (int cell = 0; cell < input.width * input.height; ++cell) {
      const Point in{cell % input.width, cell / input.width};
      const auto [coarse, fine] = layer.operation == Operation::Conv ? std::pair(at, in) : std::pair(in, at);
      if (Point{coarse.x * layer.stride.x, coarse.y * layer.stride.y} - layer.padding + k != fine) continue;
      for (int c = 0; c < layer.inputs; ++c)
        sum += layer.weights[(tap * layer.inputs + c) * layer.outputs + out] * input.at(in.x, in.y)[c];
    }
  }
  return sum;
}

}  // namespace

TEST_CASE("every kind of layer gives what PyTorch gives") {
  const SafeTensors file = readSafeTensors(readFile("tests/fixtures/layers.safetensors"));
  for (const std::string name : {"convs", "dense"}) {
    const Weights& given = file.tensors.at(name + ".input");
    const Weights& expected = file.tensors.at(name + ".output");
    Tensor input(given.shape[1], given.shape[0], given.shape[2]);
    input.values = given.values;
    const Network network = buildNetwork(file, file.text(name));
    const Tensor output = network.run(input, {1000, 1000});
    CHECK_THAT(output.values, Catch::Matchers::Approx(expected.values).margin(1e-3));
    const Tensor cropped = network.run(input, {3, 2});
    CHECK(std::equal(cropped.at(0, 1), cropped.at(3, 1), output.at(0, 1)));
  }
}

TEST_CASE("the SIMD kernel equals a plain convolution, bit for bit") {
  for (int seed = 0; seed < 60; ++seed) {
    Rng rng(seed);
    Layer layer{.operation = seed % 2 == 0 ? Operation::Conv : Operation::ConvTranspose,
                .inputs = rng.between(1, 6),
                .outputs = 1 + seed * 7 % 110,
                .kernel = {rng.between(1, 4), rng.between(1, 3)},
                .stride = {rng.between(1, 3), rng.between(1, 2)},
                .padding = {rng.below(2), rng.below(2)}};
    layer.weights = latentNoise(layer.kernel, layer.inputs * layer.outputs, rng).values;
    layer.bias = latentNoise({1, 1}, layer.outputs, Rng(seed + 99)).values;
    layer.packed = packWeights(layer);
    Tensor input = latentNoise({4, 3}, layer.inputs, Rng(seed + 7));
    for (float& value : input.values) value = std::max(value, 0.0F);
    const Point size = layer.outputSize({4, 3});
    Tensor output(size.x, size.y, layer.outputs);
    convolve(layer, input, output);
    std::vector<float> expected;
    for (int cell = 0; cell < size.x * size.y; ++cell) {
      for (int out = 0; out < layer.outputs; ++out)
        expected.push_back(plainConvolution(layer, input, {cell % size.x, cell / size.x}, out));
    }
    REQUIRE(output.values == expected);
  }
}

TEST_CASE("the published MarioGAN generator gives its eight expected levels") {
  if (!hasOutsideData()) return;
  const SafeTensors file = readSafeTensors(readFile("../shared/data/mariogan/generator.safetensors"));
  const Model model{.alphabet = "XS-?QE<>[]",
                    .network = buildNetwork(file, readFile("tests/fixtures/mariogan-layers.json"))};
  const Json cases = Json::parse(readFile("../shared/data/mariogan/expected.json"));
  REQUIRE(cases.size() == 8);
  for (const Json& expected : cases) {
    Tensor latent(1, 1, 32);
    latent.values = expected["latent"].get<std::vector<float>>();
    CHECK(toText(decodeLatent(model, latent, {28, 14})) ==
          join(expected["rows"].get<std::vector<std::string>>(), "\n") + "\n");
  }
}

TEST_CASE("a tile depends on all the noise cells that are named as its source, and on no others") {
  for (const char* name : {"dungeon-gan-2", "platformer-gan-2"}) {
    const Model model = readModel(readFile(cat("data/models/", name, ".safetensors")));
    const Point size = model.kind == Kind::Platformer ? Point{44, 14} : Point{48, 30};
    const Point cells = model.network.inputSizeFor(size);
    const Tensor noise = latentNoise(cells, model.network.inputs(), Rng(1));
    const Tensor plain = model.network.run(noise, size);
    for (int i = 0; i < cells.x * cells.y; i += 3) {
      const Point cell{i % cells.x, i / cells.x};
      Tensor pushed = noise;
      for (int c = 0; c < pushed.channels; ++c) pushed.at(cell.x, cell.y)[c] += 3;
      const Tensor scores = model.network.run(pushed, size);
      int wrong = 0;
      for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
          const bool changed = !std::equal(plain.at(x, y), plain.at(x, y) + plain.channels, scores.at(x, y));
          wrong += changed == sourceOf(model.network, cells, {x, y}).contains(cell) ? 0 : 1;
        }
      }
      CHECK(wrong == 0);
    }
  }
}

TEST_CASE("a damaged model is refused by name") {
  const std::string good = readFile("data/models/dungeon-gan-1.safetensors");
  const auto with = [&](const std::string& from, const std::string& to) {
    return std::string(good).replace(good.find(from), from.size(), to);
  };
  CHECK(readModel(good).alphabet == "#.");
  CHECK_THROWS_WITH(readModel(good.substr(0, 100)), Contains("cut off in its header"));
  CHECK_THROWS_WITH(readModel(good.substr(0, good.size() - 1)), Contains("cut off in tensor"));
  CHECK_THROWS_WITH(readModel("\xff\xff\xff\xff\xff\xff\xff\x7f{}"), Contains("above the limit"));
  CHECK_THROWS_WITH(readModel(with("relu", "gelu")), Contains("unknown type \"gelu\""));
  CHECK_THROWS_WITH(readModel(with("[96,96,1,1]", "[96,48,2,1]")), Contains("but its layer needs"));
  CHECK_THROWS_WITH(readModel(with("[96,96,1,1]", "[96,96,9,9]")), Contains("has shape [96, 96, 9, 9] but"));
  CHECK_THROWS_WITH(readModel(good.substr(0, good.size() - 2) + "\x01\x7e"), Contains("NaN"));
}

}  // namespace tw
