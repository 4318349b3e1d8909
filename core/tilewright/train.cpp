// The training calls of tilewright.hpp. They drive a run of training/, and translate its reports for the caller.
#include "generators/registry.hpp"
#include "recipe/link.hpp"
#include "tilewright/translate.hpp"
#include "training/run.hpp"

namespace tilewright {
namespace {

TrainingReport reportOf(tw::TrainingRun& run) {
  const tw::TrainingReport inner = run.report();
  TrainingReport report{inner.step, run.lastStep(), inner.stage, inner.losses, {}, outward(inner.samples.measures)};
  for (const tw::Grid& tiles : inner.samples.levels)
    report.levels.push_back(outward(tw::Level{run.examples().kind, tiles}));
  return report;
}

TrainedModel carryOut(tw::TrainingRun& run, tw::Library& library, const Engine::Watcher& watch) {
  while ((!watch || watch(reportOf(run))) && !run.isOver()) run.advance(run.nextReport() - run.step());
  return {run.modelFile(), outward(run.adopt(library)), run.step(), run.failure(), run.examples().notices};
}

}  // namespace

GeneratorInfo describeTraining(std::string_view generator) {
  return atTheDoor([&] {
    const tw::Generator& trainer = tw::findTrainer(generator);
    GeneratorInfo info = outward(trainer);
    info.versions.clear();
    for (const tw::Generator* version : tw::versionsOf(trainer.id, tw::trainers()))
      info.versions.push_back(version->version);
    return info;
  });
}

TrainedModel Engine::train(const Recipe& run, const Watcher& watch) {
  return atTheDoor([&] {
    tw::TrainingRun inner(inward(run, tw::findTrainer(run.generator)), state_->library);
    return carryOut(inner, state_->library, watch);
  });
}

TrainedModel Engine::trainModelOf(std::string_view link, const Watcher& watch) {
  return atTheDoor([&] {
    const tw::Recipe level = tw::recipeOf(link, tw::generators());
    const auto recipe = tw::trainingOf(level);
    if (!recipe) tw::refuse({tw::ErrorCode::BadValue, "model"}, "this link holds no recipe for a model");
    tw::TrainingRun run(*recipe, state_->library);
    TrainedModel model = carryOut(run, state_->library, watch);
    if (run.isOver()) {
      state_->library.addTrainedModel(level.settings.text("model"), model.file);
      model.recipe = outward(level);
    }
    return model;
  });
}

}  // namespace tilewright
