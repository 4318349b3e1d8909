// A Wasserstein GAN (Arjovsky, Chintala and Bottou 2017), as MarioGAN trains it (Volz and others 2018). The critic has
// no sigmoid: it pulls the scores of real and made crops apart, and only its clipped weights hold it back. A step here
// is one update of the critic, and the generator moves after every few.
#include <utility>

#include "training/gan.hpp"

namespace tw {
namespace {

constexpr double kPublishedRate = 5e-5;
constexpr float kPublishedClip = 0.01F;
/// Our small critic has no batch norm to make up for tiny weights, and a run has a minute.
constexpr double kSmallRate = 1e-3;
constexpr float kSmallClip = 0.05F;

constexpr int kCriticSteps = 5;
/// The published schedule gives the critic this many before each of the first 25 updates, and before each 500th.
constexpr int kLongTurn = 100;
constexpr int kFirstLongTurns = 25;
constexpr int kTurnsInRound = 500;

bool endsPublishedTurn(int step) {
  constexpr int kRound = kLongTurn + (kTurnsInRound - 1) * kCriticSteps;
  if (step < kFirstLongTurns * kLongTurn) return (step + 1) % kLongTurn == 0;
  const int inRound = (step - (kFirstLongTurns - 1) * (kLongTurn - kCriticSteps)) % kRound + 1;
  return inRound >= kLongTurn && inRound % kCriticSteps == 0;
}

class WassersteinGan : public Gan {
 public:
  WassersteinGan(const Recipe& recipe, const Examples& examples)
      : Gan(recipe, examples, {.generator = rmsprop(), .critic = rmsprop()}) {}

  Losses step(int number, Rates rates, Rng& rng) override {
    const bool isPublished = plan_.name == "mariogan";
    const double rate = isPublished ? kPublishedRate : kSmallRate;
    criticOptimiser_.clip(isPublished ? kPublishedClip : kSmallClip);
    const Crops real = cropper_.draw(batch_, rng);
    const double onReal = -meanScore(asShown(real.channels), -1, kWeightsOnly, rng).value;
    const Batch noise = drawNoise(batch_, rng);
    const double onMade = meanScore(make(noise, &rng), 1, kWeightsOnly, rng).value;
    criticOptimiser_.step(static_cast<float>(rate * rates.critic));

    if (isPublished ? endsPublishedTurn(number) : (number + 1) % kCriticSteps == 0) {
      const Batch freshNoise = drawNoise(batch_, rng);
      const Batch made = make(freshNoise, &rng);
      teachGenerator(made, meanScore(made, -1, kInputOnly, rng).gradient, rate * rates.generator);
    }
    return {{"distance", onReal - onMade}};
  }

 private:
  /// The loss is the crops' mean score times `sign`.
  Loss meanScore(Batch crops, float sign, Wanted wanted, Rng& rng) {
    const std::vector<int> noStyles(batch_);
    Batch scores = judge(std::move(crops), noStyles, &rng);
    const float slope = sign / static_cast<float>(scores.length());
    double mean = 0;
    for (float& score : scores.values) mean += slope * std::exchange(score, slope);
    return {mean, blame(scores, noStyles, wanted)};
  }
};

}  // namespace

std::unique_ptr<Learner> wassersteinGan(const Recipe& recipe, const Examples& examples) {
  return std::make_unique<WassersteinGan>(recipe, examples);
}

}  // namespace tw
