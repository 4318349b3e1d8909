// Two stages, after Kaltirimidou 2020, but with a variational autoencoder (Kingma and Welling 2014) in place of
// regression. First the generator learns to copy examples from an encoder's noise. Then it keeps that loss, which a
// generator that has collapsed cannot meet, and also faces the critic.
#include "training/encoding.hpp"
#include "training/gan.hpp"
#include "training/neighbours.hpp"

namespace tw {
namespace {

constexpr double kCopyingRate = 3e-3;
constexpr double kContestRate = 2e-3;
constexpr float kAverageDecay = 0.995F;
constexpr int kSampledCrops = 2000;
// Copying is summed over a crop, and these weigh the other losses against it.
constexpr float kFoolingWeight = 3;
constexpr float kFirstImplicationWeight = 2;
constexpr float kLastImplicationWeight = 20;
/// A sharp softmax passes gradients through only a few doubtful tiles.
constexpr float kBackwardTemperature = 2;
constexpr float kLongestGradient = 500;

UpdateRule clipped(UpdateRule rule) {
  rule.longestGradient = kLongestGradient;
  return rule;
}

class TwoStageGan : public Gan {
 public:
  TwoStageGan(const Recipe& recipe, const Examples& examples)
      : Gan(recipe, examples,
            {.generator = clipped(adam(0.8F, 0.99F)), .critic = clipped(adam(0.5F, 0.99F)), .isAutoencoder = true}),
        copyingSteps_(std::max(1, steps_ / 3)),
        average_(buildNetworks(plan_, examples, Rng(recipe.seed, "weights")).generator),
        neighbours_(sampleOfCrops(), plan_.styles) {}

  Losses step(int number, Rates rates, Rng& rng) override {
    const Crops real = cropper_.draw(batch_, rng);
    Losses losses = copy(real, std::min(1.0F, 2.0F * number / copyingSteps_), rng);
    double rate = kCopyingRate;
    if (number >= copyingSteps_) {
      const double progress = 1.0 * (number - copyingSteps_) / (steps_ - copyingSteps_);
      rate = kContestRate * (1.02 - progress);
      losses.merge(compete(real, progress, rate * rates.critic, rng));
    }
    generatorOptimiser_.step(static_cast<float>(rate * rates.generator));
    average_.follow(nets_.generator, 1 - std::min(kAverageDecay, number / (number + 10.0F)));
    return losses;
  }

  bool hasCritic(int number) const override { return number >= copyingSteps_; }

  State state() override { return joined({Gan::state(), average_.state(), neighbours_.state()}); }

 private:
  Crops sampleOfCrops() const {
    Rng rng("", "sample");
    return cropper_.draw(kSampledCrops, rng);
  }

  /// The contest keeps the weights swinging, and their running average is better than any one of them.
  Sequence& keptGenerator() override { return average_; }

  Losses copy(const Crops& real, float divergenceWeight, Rng& rng) {
    Batch chance = drawNoise(batch_, rng);
    const Encoding encoding(nets_.encoder.forward(real.channels, &rng), std::move(chance));
    Loss miss = crossEntropy(nets_.generator.forward(withStyles(encoding.latent(), real.styles), &rng), real.tiles);
    const auto area = static_cast<float>(real.channels.area());
    for (float& slope : miss.gradient.values) slope *= area;
    Loss divergence = encoding.divergence(nets_.generator.backward(std::move(miss.gradient), {}), divergenceWeight);
    nets_.encoder.backward(std::move(divergence.gradient), kWeightsOnly);
    return {{"copying", miss.value}, {"latent", divergence.value / area}};
  }

  /// The critic sees hard tiles, so it cannot win by spotting blur. Going backwards, they count as a softmax.
  Losses compete(const Crops& real, double progress, double criticRate, Rng& rng) {
    const Batch noise = drawNoise(batch_, rng);
    const Batch odds = softmax(nets_.generator.forward(withStyles(noise, real.styles), &rng), kBackwardTemperature);
    const Choices tiles = likeliest(odds);
    const Batch made = oneHot(tiles, odds);
    const double criticLoss = teachCritic(real, made, criticRate, rng);
    const Loss fooling = foolingLoss(made, real.styles, rng);

    Batch gradient = neighbours_.priceGradient(tiles, odds, real.styles);
    gradient.add(fooling.gradient, kFoolingWeight);
    const double strictness = kFirstImplicationWeight + progress * (kLastImplicationWeight - kFirstImplicationWeight);
    gradient.add(neighbours_.implicationLoss(odds).gradient, static_cast<float>(strictness));
    nets_.generator.backward(softmaxBackward(odds, std::move(gradient), kBackwardTemperature), kWeightsOnly);
    return {{"generator", fooling.value}, {"critic", criticLoss}};
  }

  const int copyingSteps_;
  Sequence average_;
  Neighbours neighbours_;
};

}  // namespace

std::unique_ptr<Learner> twoStageGan(const Recipe& recipe, const Examples& examples) {
  return std::make_unique<TwoStageGan>(recipe, examples);
}

}  // namespace tw
