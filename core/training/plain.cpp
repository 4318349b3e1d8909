// An ordinary GAN (Goodfellow and others 2014), with the optimiser of Radford, Metz and Chintala 2016. Nothing asks its
// generator for variety, so it may settle on the one crop that fools the critic best.
#include "training/gan.hpp"

namespace tw {
namespace {

constexpr double kPlainRate = 2e-4;

class PlainGan : public Gan {
 public:
  PlainGan(const Recipe& recipe, const Examples& examples)
      : Gan(recipe, examples, {.generator = adam(0.5F, 0.999F), .critic = adam(0.5F, 0.999F)}) {}

  Losses step(int /*number*/, Rates rates, Rng& rng) override {
    return contest(kPlainRate * rates.generator, kPlainRate * rates.critic, rng);
  }
};

}  // namespace

std::unique_ptr<Learner> plainGan(const Recipe& recipe, const Examples& examples) {
  return std::make_unique<PlainGan>(recipe, examples);
}

}  // namespace tw
