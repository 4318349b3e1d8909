// What the methods of training a GAN share (Goodfellow and others 2014). A generator turns noise into crops, and a
// critic scores how real a crop looks. The critic's gradient tells the generator what to change.
#pragma once

#include "backprop/optimiser.hpp"
#include "training/learner.hpp"
#include "training/networks.hpp"

namespace tw {

class Gan : public Learner {
 public:
  std::string stage(int number) const override;
  State state() override;
  State weights() override { return keptGenerator().state(); }
  SafeTensors model() override;
  bool hasCritic(int /*number*/) const override { return true; }
  Directions directions() override;
  std::vector<Verdict> verdicts(int count) override;

 protected:
  struct Method {
    UpdateRule generator;
    UpdateRule critic;
    const char* usualNetwork = "small";
    /// It then also tells the settings apart, and lines its examples up.
    bool isAutoencoder = false;
  };

  Gan(const Recipe& recipe, const Examples& examples, Method method);

  Batch drawNoise(int count, Rng& rng) const;
  /// The generator's input: each cell's noise, and then its crop's style, one-hot.
  Batch withStyles(const Batch& noise, const std::vector<int>& styles) const;
  /// One-hot tiles, in the range of the generator's output.
  Batch asShown(Batch tiles) const;

  /// A score for each patch of each crop, in that crop's own style.
  Batch judge(Batch crops, const std::vector<int>& styles, Rng* chance);
  /// Takes a gradient by those scores back through the critic.
  Batch blame(const Batch& gradient, const std::vector<int>& styles, Wanted wanted);
  /// One update of the critic, towards calling `real` real and `made` made. Returns its loss.
  double teachCritic(const Crops& real, Batch made, double rate, Rng& rng);
  /// The generator's loss, if the critic calls these crops made, and its gradient by them.
  Loss foolingLoss(Batch made, const std::vector<int>& styles, Rng& rng);

  /// The generator's crops for this noise, as the critic sees them: odds, if it gives scores.
  Batch make(const Batch& noise, Rng* chance);
  /// One update of the generator, from a gradient by the last crops that `make` gave.
  void teachGenerator(const Batch& made, Batch gradient, double rate);
  /// One round of the original game.
  Losses contest(double generatorRate, double criticRate, Rng& rng);

  /// The generator to save.
  virtual Sequence& keptGenerator() { return nets_.generator; }

  const int steps_;
  const int batch_;
  const std::string alphabet_;
  const std::vector<std::string> styles_;
  const NetworkPlan plan_;
  Networks nets_;
  const Cropper cropper_;
  Optimiser generatorOptimiser_;
  Optimiser criticOptimiser_;
};

}  // namespace tw
