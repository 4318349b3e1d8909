// A look at a model in training: the levels that it makes from the same few seeds, and some measures of them.
#pragma once

#include "analysis/likeness.hpp"
#include "training/examples.hpp"

namespace tw {

struct Samples {
  /// Unfinished, for the seeds from 1 up.
  std::vector<Grid> levels;
  std::vector<Metric> measures;
};

class Sampler {
 public:
  Sampler(const Generator& trainer, const Examples& examples);

  /// A recipe, with no model yet, for the generator that runs this trainer's models.
  const Recipe& recipe() const { return recipe_; }
  /// Runs that generator on a model file.
  std::vector<Grid> levelsOf(std::string_view modelFile, int count) const;
  Samples look(std::string_view modelFile) const;

 private:
  Recipe recipe_;
  Kind kind_;
  bool hasPipes_;
  Likeness likeness_;
  /// The share of tiles in which two stretches of the examples differ.
  double usualDifference_;
};

}  // namespace tw
