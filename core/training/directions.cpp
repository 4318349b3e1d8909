#include "training/directions.hpp"

#include <cmath>
#include <numeric>

#include "backprop/losses.hpp"
#include "base/level.hpp"

namespace tw {
namespace {

using Push = std::vector<double>;

constexpr int kRowsOfRoof = 3;
/// How much of each other feature's push is taken out. With all of it, little of its own may be left.
constexpr double kSeparation = 0.6;

/// More of a tile in some rows.
struct Feature {
  const char* name;
  char tile;
  int top;
  int bottom;
};

double overlap(const Push& a, const Push& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

Push unitOf(Push push) {
  const double length = std::sqrt(overlap(push, push)) + 1e-30;
  for (double& value : push) value /= length;
  return push;
}

Push slopeOf(const Feature& feature, std::size_t channel, Sequence& generator, const Batch& odds, int latents) {
  Batch wanted = odds.zerosLike();
  for (int i = 0; i < odds.cells(); ++i) {
    const int row = i % odds.area() / odds.size.x;
    if (row >= feature.top && row < feature.bottom) wanted.cell(i)[channel] = 1;
  }
  const Batch byNoise = generator.backward(softmaxBackward(odds, std::move(wanted)), kInputOnly);
  Push slope(latents);
  for (int i = 0; i < byNoise.cells(); ++i) {
    for (int c = 0; c < latents; ++c) slope[c] += byNoise.cell(i)[c];
  }
  return unitOf(slope);
}

}  // namespace

Directions findDirections(Sequence& generator, const Batch& input, int latents, std::string_view alphabet) {
  const Batch odds = softmax(generator.forward(input, nullptr));
  const int rows = odds.size.y;
  Directions slopes;
  for (const Feature& feature : {Feature{"gaps", kSky, rows - 1, rows}, Feature{"enemies", kEnemy, 0, rows},
                                 Feature{"height", kGround, kRowsOfRoof, rows - 1}}) {
    if (const std::size_t channel = alphabet.find(feature.tile); channel != std::string_view::npos)
      slopes[feature.name] = slopeOf(feature, channel, generator, odds, latents);
  }
  Directions directions = slopes;
  for (auto& [name, push] : directions) {
    for (const auto& [otherName, other] : slopes) {
      const double shared = otherName == name ? 0 : kSeparation * overlap(slopes[name], other);
      for (int c = 0; c < latents; ++c) push[c] -= shared * other[c];
    }
    push = unitOf(push);
  }
  return directions;
}

}  // namespace tw
