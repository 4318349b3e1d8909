#include "common/links.hpp"
#include "formats/reports.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"
#include "training/run.hpp"

namespace tw::js {
namespace {

val levelsToJs(const std::vector<Grid>& grids, Kind kind) {
  std::vector<val> levels;
  levels.reserve(grids.size());
  for (const Grid& grid : grids) levels.emplace_back(toJs(grid)).set("kind", toJs(nameOf(kind)));
  return toJs(levels);
}

val describeTrainers() { return val(catalogueJson(trainers(), true)); }

val makeTrainingLink(const std::string& name, const std::string& seed, const val& values) {
  return linkFromJs(findTrainer(name), seed, values);
}

val parseTrainingLink(const std::string& link) { return linkToJs(checkLink(link, trainers())); }

val runOfLevel(const std::string& link) {
  const auto run = trainingOf(recipeOf(link, generators()));
  return val(run ? linkTo(*run) : "");
}

val corpusLevels(const std::string& name) {
  const auto corpus = library().corpus(name);
  return levelsToJs(corpus->levels, corpus->kind);
}

val trainingExamples(const std::string& link) {
  const Examples examples = examplesFor(recipeOf(link, trainers()), library());
  return Object()("levels", levelsToJs(examples.levels, examples.kind))("notices", examples.notices);
}

val startTraining(const std::string& link) {
  return val(std::make_shared<TrainingRun>(recipeOf(link, trainers()), library()));
}

val trainingStatus(TrainingRun& run) {
  const auto [generator, critic] = ratesAt(run.recipe().settings, run.step());
  return Object()("link", linkTo(run.recipe()))("rates", std::vector{generator, critic})("step", run.step())(
      "steps", run.lastStep())("nextReport", run.nextReport())("isOver", run.isOver())("divergence", run.failure())(
      "notices", run.examples().notices);
}

val stepTraining(TrainingRun& run) {
  run.advance(1);
  return val(!run.isOver());
}

val setTrainingRates(TrainingRun& run, double generator, double critic) {
  run.setRates({generator, critic});
  return val::undefined();
}

val trainingReport(TrainingRun& run) {
  const TrainingReport report = run.report();
  const Kind kind = run.examples().kind;
  Object losses;
  for (const auto& [name, value] : report.losses) losses(name.c_str(), value);
  std::vector<val> verdicts;
  verdicts.reserve(report.verdicts.size());
  for (const auto& [isReal, tiles, score, tileScores] : report.verdicts) {
    verdicts.push_back(
        Object()("isReal", isReal)("crop", levelsToJs({tiles}, kind)[0])("score", score)("tileScores", tileScores));
  }
  return Object()("step", report.step)("stage", report.stage)("losses", losses.value())(
      "levels", levelsToJs(report.samples.levels, kind))("measures", report.samples.measures)("verdicts", verdicts);
}

val trainedModel(TrainingRun& run) {
  Library passing;  // a run may be asked for hundreds of models, and few are wanted for long
  const Recipe level = run.adopt(passing);
  const std::string& name = level.settings.text("model");
  return Object()("name", name)("link", linkTo(level))("step", run.step())("file", bytesToJs(passing.modelFile(name)));
}

val saveTraining(TrainingRun& run) { return bytesToJs(run.save()); }
val linkOfSavedRun(const val& saved) { return val(TrainingRun::linkOfSaved(bytesFromJs(saved))); }

val restoreTraining(TrainingRun& run, const val& saved) {
  run.restore(bytesFromJs(saved));
  return val::undefined();
}

}  // namespace

EMSCRIPTEN_BINDINGS(training) {
  emscripten::class_<TrainingRun>("TrainingRun").smart_ptr<std::shared_ptr<TrainingRun>>("TrainingRunPointer");
  expose<describeTrainers>("describeTrainers");
  expose<makeTrainingLink>("makeTrainingLink");
  expose<parseTrainingLink>("parseTrainingLink");
  expose<runOfLevel>("runOfLevel");
  expose<corpusLevels>("corpusLevels");
  expose<trainingExamples>("trainingExamples");
  expose<startTraining>("startTraining");
  expose<trainingStatus>("trainingStatus");
  expose<stepTraining>("stepTraining");
  expose<setTrainingRates>("setTrainingRates");
  expose<trainingReport>("trainingReport");
  expose<trainedModel>("trainedModel");
  expose<saveTraining>("saveTraining");
  expose<linkOfSavedRun>("linkOfSavedRun");
  expose<restoreTraining>("restoreTraining");
}

}  // namespace tw::js
