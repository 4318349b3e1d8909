// Kaltirimidou's two stages (2020). First the generator alone learns to turn each of some fixed noises into one
// example, by least squares. Then it plays the ordinary game against a critic. The thesis names no optimiser, so
// that is our choice.
#include "training/gan.hpp"

namespace tw {
namespace {

/// As many as the thesis's dataset had.
constexpr int kPairs = 114;
constexpr double kDenseCopyingRate = 1e-3;
/// The thesis's convolutional network ends in batch norm, whose gains have far to go.
constexpr double kOtherCopyingRate = 6e-3;
constexpr double kSecondStageRate = 2e-4;

class RegressionGan : public Gan {
 public:
  RegressionGan(const Recipe& recipe, const Examples& examples)
      : Gan(recipe, examples,
            {.generator = adam(0.5F, 0.999F), .critic = adam(0.5F, 0.999F), .usualNetwork = "convolutional"}) {
    Rng rng(recipe.seed, "pairs");
    noises_ = drawNoise(kPairs, rng);
    targets_ = asShown(cropper_.draw(kPairs, rng).channels);
  }

  Losses step(int number, Rates rates, Rng& rng) override {
    if (hasCritic(number)) return contest(kSecondStageRate * rates.generator, kSecondStageRate * rates.critic, rng);
    Batch noise = noises_.part(0, 0);
    Batch wanted = targets_.part(0, 0);
    while (noise.count < batch_) {
      const int pair = rng.below(kPairs);
      noise.append(noises_.part(pair, 1));
      wanted.append(targets_.part(pair, 1));
    }
    const Batch made = make(noise, &rng);
    Loss miss = squaredError(made, wanted);
    const double rate = plan_.name == "dense" ? kDenseCopyingRate : kOtherCopyingRate;
    teachGenerator(made, std::move(miss.gradient), rate * rates.generator);
    return {{"copying", miss.value}};
  }

  /// The thesis's two stages are of one length.
  bool hasCritic(int number) const override { return 2 * number >= steps_; }

 private:
  Batch noises_;
  Batch targets_;
};

}  // namespace

std::unique_ptr<Learner> regressionGan(const Recipe& recipe, const Examples& examples) {
  return std::make_unique<RegressionGan>(recipe, examples);
}

}  // namespace tw
