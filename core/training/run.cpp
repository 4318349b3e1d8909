#include "training/run.hpp"

#include <cmath>
#include <utility>

#include "base/error.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

constexpr int kReports = 60;
constexpr int kVerdictsOfEachKind = 3;
constexpr int kCheckpointSteps = 20;
// A sound run stays far below both.
constexpr double kWildLoss = 200;
constexpr float kWildWeight = 100;

std::unique_ptr<Learner> learnerFor(const Recipe& recipe, const Examples& examples) {
  if (recipe.generator->architecture == "lstm") return lstmLearner(recipe, examples);
  const std::string& method = recipe.settings.text("method");
  if (method == "plain") return plainGan(recipe, examples);
  if (method == "wasserstein") return wassersteinGan(recipe, examples);
  if (method == "regression") return regressionGan(recipe, examples);
  return twoStageGan(recipe, examples);
}

bool isWild(const SafeTensors& model) {
  return std::any_of(model.tensors.begin(), model.tensors.end(), [](const auto& entry) {
    const float limit = entry.first.find("running_") == std::string::npos ? kWildWeight : kLargestWeight;
    const std::vector<float>& values = entry.second.values;
    return !std::all_of(values.begin(), values.end(), [&](float value) { return std::fabs(value) <= limit; });
  });
}

void addDirections(SafeTensors& model, const Directions& directions) {
  Json rounded;
  for (const auto& [name, push] : directions) {
    for (const double value : push) rounded[name].push_back(roundedTo(4, value));
  }
  if (!directions.empty()) model.metadata["directions"] = dumpJson(rounded);
}

}  // namespace

TrainingRun::TrainingRun(const Recipe& recipe, Library& library)
    : recipe_(recipe),
      examples_(examplesFor(recipe, library)),
      learner_(learnerFor(recipe, examples_)),
      sampler_(*recipe.generator, examples_),
      record_(recipe.settings.integer("steps")),
      lastGood_(checkpoint()),
      onTrial_(lastGood_) {
  record_.addSnapshot(0, learner_->stage(0), sampler_.levelsOf(fileOf(learner_->model(), nullptr), 1).front());
}

int TrainingRun::lastStep() const {
  const int steps = recipe_.settings.integer("steps");
  const int stop = recipe_.settings.integer("stop");
  return stop < 0 ? steps : std::min(stop, steps);
}

int TrainingRun::nextReport() const {
  const int usual = std::max(1, recipe_.settings.integer("steps") / kReports);
  const int early = done_ + std::max(1, done_ / 2);
  return std::min({early, (done_ / usual + 1) * usual, lastStep()});
}

void TrainingRun::advance(int steps) {
  for (int i = 0; i < steps && !isOver(); ++i) takeStep();
}

void TrainingRun::takeStep() {
  Rng rng(recipe_.seed, cat("step ", done_));
  const Losses losses = learner_->step(done_, ratesAt(recipe_.settings, done_), rng);
  ++done_;
  for (const auto& [name, value] : losses) {
    if (!(std::fabs(value) < kWildLoss)) return giveUp(cat("the ", name, " loss ran away"));
  }
  unreported_.add(losses);
  record_.addLosses(done_, losses);
  const bool isCheckpoint = done_ % kCheckpointSteps == 0;
  if (!isCheckpoint && !record_.wantsSnapshot(done_)) return;
  const SafeTensors model = learner_->model();
  if (isWild(model)) return giveUp("the weights ran away");
  if (record_.wantsSnapshot(done_))
    record_.addSnapshot(done_, learner_->stage(done_ - 1), sampler_.levelsOf(fileOf(model, nullptr), 1).front());
  if (isCheckpoint) lastGood_ = std::exchange(onTrial_, checkpoint());
}

TrainingRun::Checkpoint TrainingRun::checkpoint() const {
  Checkpoint now{done_};
  for (const std::vector<float>* values : learner_->weights()) now.weights.push_back(*values);
  return now;
}

void TrainingRun::giveUp(const std::string& cause) {
  auto kept = lastGood_.weights.begin();
  for (std::vector<float>* values : learner_->weights()) *values = *kept++;
  failure_ = cat("the run diverged at step ", done_, ": ", cause, ". It keeps the weights of step ", lastGood_.step,
                 "; try a lower rate");
}

TrainingReport TrainingRun::report() {
  const int latest = std::max(0, step() - 1);
  const bool hasVerdicts = failure_.empty() && learner_->hasCritic(latest);
  return {step(),
          learner_->stage(latest),
          unreported_.take(),
          sampler_.look(fileOf(learner_->model(), nullptr)),
          hasVerdicts ? learner_->verdicts(kVerdictsOfEachKind) : std::vector<Verdict>(),
          failure_};
}

std::string TrainingRun::fileOf(SafeTensors model, const Json* record) const {
  model.metadata["tilewright"] = "1";
  model.metadata["architecture"] = recipe_.generator->architecture;
  model.metadata["generator"] = recipe_.generator->id;
  model.metadata["kind"] = nameOf(examples_.kind);
  if (record != nullptr) model.metadata["training"] = dumpJson(*record);
  return writeSafeTensors(model);
}

std::string TrainingRun::modelFile() const {
  Json record = record_.until(step());
  record["data"] = examples_.origin;
  record["levels"] = examples_.levels.size();
  record["steps"] = step();
  record["command"] = cat("tilewright train --link '", linkTo(stoppedAt(recipe_, step())), "' --out FILE",
                          recipe_.settings.text("corpus").starts_with("file:") ? " --corpus LEVELS" : "");
  SafeTensors model = learner_->model();
  if (examples_.kind == Kind::Platformer) addDirections(model, learner_->directions());
  return fileOf(std::move(model), &record);
}

Recipe TrainingRun::adopt(Library& library) const {
  Recipe level = sampler_.recipe();
  const std::string link = linkTo(stoppedAt(recipe_, step()));
  // "file:" starts the name of a corpus or model, here or in the link of the examples, that only this user has.
  const bool needsFile = recipe_.settings.text("corpus").starts_with("file:") ||
                         recipe_.settings.text("examples").find("=file:") != std::string::npos;
  std::string name = cat(kRecipePrefix, link.substr(1));
  if (needsFile) {
    name = library.addModel(modelFile());
  } else {
    library.addTrainedModel(name, modelFile());
  }
  level.settings.set("model", name);
  return level;
}

std::optional<Recipe> trainingOf(const Recipe& level) {
  if (!level.generator->can(Can::RunModel) || !level.settings.text("model").starts_with(kRecipePrefix)) return {};
  try {
    return recipeOf(level.settings.text("model").substr(kRecipePrefix.size()), trainers());
  } catch (const InputError& error) {
    throw InputError({error.fault.code, "model"}, cat("the model's recipe is wrong: ", error.what()));
  }
}

}  // namespace tw
