// One run of training. Its model is a pure function of its recipe and its corpus: looking at it, pausing it, and saving
// and restoring it change nothing.
#pragma once

#include "training/record.hpp"
#include "training/samples.hpp"

namespace tw {

struct TrainingReport {
  int step = 0;
  std::string stage;
  /// Means since the last report.
  Losses losses;
  Samples samples;
  std::vector<Verdict> verdicts;
  std::string failure;
};

class TrainingRun {
 public:
  /// The recipe is for one of `trainers()`. Throws InputError for examples that it cannot learn from.
  TrainingRun(const Recipe& recipe, Library& library);

  /// Takes this many steps, or as many as are left.
  void advance(int steps);
  /// The steps that the model has had. After diverging, that is fewer than were taken.
  int step() const { return failure_.empty() ? done_ : lastGood_.step; }
  int lastStep() const;
  bool isOver() const { return done_ >= lastStep() || !failure_.empty(); }
  /// Empty unless the run has diverged. Then it says so, and which weights are kept.
  const std::string& failure() const { return failure_; }
  /// The next step at which a report is worth making. They are closer together at first, when most changes.
  int nextReport() const;
  /// From the next step on. The recipe records it.
  void setRates(Rates rates) { changeRates(recipe_.settings, done_, rates); }

  const Recipe& recipe() const { return recipe_; }
  const Examples& examples() const { return examples_; }
  TrainingReport report();
  /// A safetensors file of the model as it stands.
  std::string modelFile() const;
  /// Puts that model in the library, and returns a recipe for a level by it. Its `model` says how to train it again,
  /// unless the examples are too large for a link.
  Recipe adopt(Library& library) const;

  /// All that the run needs to go on.
  std::string save() const;
  /// For a new run of the recipe that `linkOfSaved` gives. Throws InputError if the bytes are damaged.
  void restore(std::string_view saved);
  static std::string linkOfSaved(std::string_view saved);

 private:
  struct Checkpoint {
    int step = 0;
    std::vector<std::vector<float>> weights;
  };

  Checkpoint checkpoint() const;
  void takeStep();
  void giveUp(const std::string& cause);
  std::string fileOf(SafeTensors model, const Json* record) const;

  Recipe recipe_;
  Examples examples_;
  std::unique_ptr<Learner> learner_;
  Sampler sampler_;
  Record record_;
  MeanLosses unreported_;
  int done_ = 0;
  /// Weights count as good only once the run has gone on soundly for a while after them.
  Checkpoint lastGood_;
  Checkpoint onTrial_;
  std::string failure_;
};

/// The recipe of the run that a level's `model` names. Empty if it names none.
std::optional<Recipe> trainingOf(const Recipe& level);

}  // namespace tw
