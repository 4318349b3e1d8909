// What a run of training asks of a method, so that one loop serves the GANs and the LSTM.
#pragma once

#include <map>

#include "training/directions.hpp"
#include "training/examples.hpp"
#include "training/trainers.hpp"

namespace tw {

/// Means, by the names that people see.
using Losses = std::map<std::string, double>;

/// What the critic makes of one crop.
struct Verdict {
  bool isReal;
  Grid tiles;
  /// Higher is more like an example.
  double score;
  /// For each tile: how much higher the score is for its being this tile, and not an average one.
  std::vector<double> tileScores;
};

/// One method of training. It keeps nothing from step to step but its `state`.
class Learner {
 public:
  virtual ~Learner() = default;

  /// Steps count from 0, and each has a stream of its own.
  virtual Losses step(int number, Rates rates, Rng& rng) = 0;
  /// What that step does, for people.
  virtual std::string stage(int number) const = 0;
  virtual State state() = 0;
  /// The part of its state that `model` is made of.
  virtual State weights() = 0;
  /// The tensors of a model file, and the metadata that running them needs.
  virtual SafeTensors model() = 0;
  /// Whether a critic takes part in that step.
  virtual bool hasCritic(int /*number*/) const { return false; }

  // These two leave the run as it is.

  /// For a platformer's sliders, by their names in a model file.
  virtual Directions directions() { return {}; }
  /// Some real crops, and as many made ones.
  virtual std::vector<Verdict> verdicts(int /*count*/) { return {}; }
};

std::unique_ptr<Learner> twoStageGan(const Recipe& recipe, const Examples& examples);
std::unique_ptr<Learner> plainGan(const Recipe& recipe, const Examples& examples);
std::unique_ptr<Learner> wassersteinGan(const Recipe& recipe, const Examples& examples);
std::unique_ptr<Learner> regressionGan(const Recipe& recipe, const Examples& examples);
std::unique_ptr<Learner> lstmLearner(const Recipe& recipe, const Examples& examples);

}  // namespace tw
