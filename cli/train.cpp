#include <unistd.h>

#include <chrono>
#include <csignal>
#include <iostream>

#include "base/error.hpp"
#include "commands.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"
#include "training/run.hpp"

namespace tw::cli {
namespace {

using Clock = std::chrono::steady_clock;
/// So that even a command that is killed outright leaves a recent model.
constexpr std::chrono::seconds kSaveEvery{5};
constexpr std::chrono::milliseconds kRedrawEvery{100};
constexpr int kBarCells = 20;

volatile std::sig_atomic_t stopSignal = 0;

void catchStopSignals() {
  const auto note = [](int got) { stopSignal = got; };
  for (const int number : {SIGINT, SIGTERM}) std::signal(number, note);
#ifndef _WIN32
  for (const int number : {SIGHUP, SIGPIPE}) std::signal(number, note);
#endif
}

/// The link may be a run's own, or that of a level whose model is a recipe.
Recipe runOfLink(const std::string& link) {
  if (const CheckedLink level = checkLink(link, generators()); level.faults.empty()) {
    if (const auto run = trainingOf(level.recipe)) return *run;
  }
  return recipeOf(link, trainers());
}

Recipe trainingRecipe(const Options& options, Library& library) {
  if (options.link.has_value() != options.id.empty()) refuse("give a generator to train, or else --link");
  Recipe recipe = options.link ? runOfLink(*options.link) : Recipe(findTrainer(options.id));
  if (options.seed) recipe.setSeed(*options.seed);
  applySettings(recipe, options);
  if (!options.corpus.empty())
    recipe.settings.set("corpus", library.addCorpus(importLevels(options.corpus, options).asCorpus()));
  return recipe;
}

Json jsonOf(const TrainingReport& report, int steps, double seconds) {
  Json line{{"step", report.step}, {"steps", steps}, {"stage", report.stage}, {"losses", report.losses}};
  const auto rounded = [](double value) { return jsonNumber(roundedTo(4, value)); };
  for (const Metric& measure : report.samples.measures) line[measure.id] = rounded(measure.value);
  line["seconds"] = rounded(seconds);
  if (!report.failure.empty()) line["diverged"] = true;
  return line;
}

/// A bar on a terminal, and otherwise a line of JSON for each report.
class Progress {
 public:
  Progress(const TrainingRun& run, bool isBar, std::ostream& out) : run_(run), isBar_(isBar), out_(out) {}
  Progress(const Progress&) = delete;
  ~Progress() { out_ << (isBar_ ? "\n" : "") << std::flush; }

  void show(const TrainingReport& report) {
    figures_.clear();
    for (const Metric& measure : report.samples.measures) {
      if (measure.isShare) figures_ += cat(", ", lowercase(measure.label), ' ', percent(measure.value));
    }
    if (!isBar_) out_ << dumpJson(jsonOf(report, run_.lastStep(), seconds())) << std::endl;
    drawn_ = {};
    tick();
  }

  void tick() {
    if (!isBar_ || Clock::now() < drawn_ + kRedrawEvery) return;
    drawn_ = Clock::now();
    const int filled = kBarCells * run_.step() / std::max(1, run_.lastStep());
    out_ << "\r[" << std::string(filled, '#') << std::string(kBarCells - filled, '.') << "] " << run_.step() << '/'
         << run_.lastStep() << ", " << formatNumber(seconds(), 0) << " s" << figures_ << "\x1B[K" << std::flush;
  }

 private:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - started_).count(); }

  const TrainingRun& run_;
  bool isBar_;
  std::ostream& out_;
  std::string figures_;
  Clock::time_point started_ = Clock::now();
  Clock::time_point drawn_;
};

/// Returns the last report.
TrainingReport trainInto(TrainingRun& run, const std::filesystem::path& path, bool wantsJson) {
  Progress progress(run, !wantsJson && isatty(STDOUT_FILENO) != 0, std::cout);
  for (auto saved = Clock::now();;) {
    TrainingReport report = run.report();
    const bool ends = run.isOver() || stopSignal != 0;
    if (ends) replaceFile(path, run.modelFile());
    progress.show(report);
    if (ends) return report;
    for (const int next = run.nextReport(); run.step() < next && !run.isOver() && stopSignal == 0;) {
      run.advance(1);
      progress.tick();
      if (Clock::now() < saved + kSaveEvery) continue;
      replaceFile(path, run.modelFile());
      saved = Clock::now();
    }
  }
}

}  // namespace

void trainCommand(const Options& options) {
  catchStopSignals();
  Library library;
  const Recipe recipe = trainingRecipe(options, library);
  requireReplaceable(options.output.path);
  for (const std::string& example : options.corpus) {
    if (std::error_code isNew; std::filesystem::equivalent(example, options.output.path, isNew))
      refuse("--out would overwrite the examples in ", quote(example));
  }
  TrainingRun run(recipe, library);
  printNotices(run.examples().notices);
  const TrainingReport last = trainInto(run, options.output.path, options.json);
  const std::string file = quote(options.output.path.string());
  if (!last.failure.empty()) refuse(last.failure, ". They are in ", file);
  if (run.isOver()) return;
  printNotices({cat("stopped after step ", run.step(), " of ", run.lastStep(), "; that model is in ", file)});
  std::signal(stopSignal, SIG_DFL);  // so that the caller sees how it ended
  std::raise(stopSignal);
}

void trainModelOf(const Recipe& level, Library& library) {
  const auto recipe = trainingOf(level);
  if (!recipe) return;
  TrainingRun run(*recipe, library);
  Progress progress(run, isatty(STDERR_FILENO) != 0, std::cerr);
  for (; !run.isOver(); progress.tick()) run.advance(1);
  library.addTrainedModel(level.settings.text("model"), run.modelFile());
}

}  // namespace tw::cli
