#include "support.hpp"
#include "training/networks.hpp"

namespace tw {

TEST_CASE("the dense network has Kaltirimidou's seven hidden layers, each an eighth as wide at 8 channels") {
  Rng rng(1);
  Networks nets = paperDense({"dense", 8, 2, 0, false}, {4, 4}, rng);
  std::vector<std::size_t> matrices;
  for (const std::vector<float>* values : nets.generator.state()) {
    if (values->size() > 128) matrices.push_back(values->size());
  }
  std::vector<std::size_t> expected;
  std::size_t inputs = 100;
  for (const std::size_t published : {256, 512, 1024, 1024, 1024, 1024, 1024}) {
    expected.push_back(inputs * published / 8);
    inputs = published / 8;
  }
  expected.push_back(inputs * 2 * 4 * 4);
  CHECK(matrices == expected);
}

}  // namespace tw
