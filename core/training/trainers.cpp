#include "training/trainers.hpp"

#include "base/error.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

constexpr int kMostSteps = 100'000;
constexpr double kHighestRate = 1000;
constexpr int kToTheEnd = -1;

struct Change {
  int step;
  Rates rates;
};

std::vector<Change> parseChanges(std::string_view text) {
  std::vector<Change> changes;
  if (text.empty()) return changes;
  for (const auto entry : split(text, ',')) {
    const auto parts = split(entry, ':');
    const auto rateAt = [&](std::size_t i) {
      return i < parts.size() && parts.size() <= 3 ? parseNumber(parts[i]).value_or(-1) : -1;
    };
    const Change change{parseInt(parts[0]).value_or(-1), {rateAt(1), parts.size() == 2 ? 1 : rateAt(2)}};
    const auto [low, high] = std::minmax(change.rates.generator, change.rates.critic);
    if (low < 0 || high > kHighestRate || change.step <= (changes.empty() ? -1 : changes.back().step)) {
      refuse("changes must be STEP:RATE or STEP:RATE:CRITIC_RATE, with rising steps and rates from 0 to ", kHighestRate,
             ", such as 500:1:0,900:1:1, not ", quote(entry));
    }
    changes.push_back(change);
  }
  return changes;
}

std::vector<std::string> changesBefore(const Settings& settings, int end) {
  std::vector<std::string> entries;
  for (const auto& [step, rates] : parseChanges(settings.text("changes"))) {
    if (step < end) entries.push_back(cat(step, ':', rates.generator, ':', rates.critic));
  }
  return entries;
}

Param edited(Param param, const char* editor) {
  param.editor = editor;
  return param;
}

Param rateParam(const char* name, const char* label, const char* help) {
  return edited(floatParam(name, label, 1, 0, kHighestRate, help), "rate");
}

Param sideViewSetting() {
  return choiceParam("setting", "Built-in examples", "open underground treetops all",
                     "Which of the built-in levels to learn from, if no others are given.");
}

/// Adds what every trainer takes: the examples first, and the course of the run last.
Generator asTrainer(Generator trainer, Param builtIn, int steps) {
  const auto checkExamples = [](std::string_view link) {
    if (!link.empty()) recipeOf(link, generators());
  };
  trainer.params.insert(
      trainer.params.begin(),
      {edited(std::move(builtIn), "built-in examples"),
       textParam("examples", "Another generator", "", "A link. Its levels for the seeds from 1 up are the examples.")
           .editedWith("linked examples", 2000, checkExamples),
       corpusParam("own examples")});
  trainer.add(
      {intParam("steps", "Steps", steps, 1, kMostSteps, "Each step learns from a batch. Under 1,000 are seldom enough.")
           .advanced(),
       textParam("changes", "Changes of rate", "", "STEP:RATE for each, or STEP:RATE:CRITIC_RATE, with commas between.")
           .editedWith("changes", 2000, [](std::string_view text) { parseChanges(text); }),
       edited(intParam("stop", "Stop", kToTheEnd, kToTheEnd, kMostSteps,
                       "Takes the weights after this many of the steps. -1, or more than there are, runs them all."),
              "stop")});
  return trainer;
}

Generator ganTrainer(const char* id, const char* name, Kind kind, Param builtIn, int steps) {
  return asTrainer(
      {.id = id,
       .name = name,
       .kind = kind,
       .summary = "A generator learns to turn noise into levels, while a critic learns to tell them from the examples.",
       .credit = "Goodfellow and others 2014; Volz and others 2018, as Krmpotić 2021 describes it; two-stage training "
                 "after Kaltirimidou 2020",
       .params = {choiceParam("method", "Method", "two-stage plain wasserstein regression",
                              "Two-stage copies the examples before it faces the critic. Plain has only the critic."),
                  rateParam("rate", "Generator's rate", "How far each step moves it, times the method's usual."),
                  rateParam("critic_rate", "Critic's rate", "At 0 the critic stops learning."),
                  choiceParam("network", "Network", "usual small mariogan convolutional dense",
                              "Usual is convolutional for regression, and otherwise small. The last three are "
                              "the papers', and are slow.")
                      .advanced(),
                  intParam("channels", "Channels", 64, 8, 96,
                           "The networks' width. At 64 the papers' are as published.")
                      .advanced(),
                  intParam("batch", "Batch", 16, 2, 64, "Crops of the examples in each step.").advanced()},
       .presets = {{"Two stages", ""},
                   {"Plain", "method=plain&steps=2000"},
                   {"Wasserstein", "method=wasserstein"},
                   {"MarioGAN", "method=wasserstein&network=mariogan&batch=32&steps=28000"},
                   {"Regression, convolutional", "method=regression&steps=1000"},
                   {"Regression, dense", "method=regression&network=dense&steps=1000"}},
       .architecture = "gan"},
      std::move(builtIn), steps);
}

Generator lstmTrainer() {
  return asTrainer(
      {.id = "lstm",
       .name = "LSTM",
       .kind = Kind::Platformer,
       .summary = "A network with a memory reads the examples column by column, and learns to guess each next tile.",
       .credit = "Summerville and Mateas 2016, as Krmpotić 2021 describes it",
       .params = {boolParam("snaking", "Snaking", true, "Reads up one column and down the next, not always up."),
                  boolParam("path", "Path", true, "Marks the solver's route in the examples."),
                  boolParam("depth", "Depth", true, "Tells it how far into the level it is."),
                  rateParam("rate", "Rate", "How far each step moves it, times the usual."),
                  intParam("channels", "Memory", 64, 8, 256, "The numbers that it remembers.").advanced(),
                  intParam("batch", "Batch", 16, 2, 64, "Places in the examples that it reads at once.").advanced()},
       .presets = {{"All three aids", ""}, {"No aids", "snaking=false&path=false&depth=false"}},
       .architecture = "lstm"},
      sideViewSetting(), 2500);
}

}  // namespace

const std::vector<Generator>& trainers() {
  static const std::vector all{
      ganTrainer("platformer-gan", "Platformer GAN", Kind::Platformer, sideViewSetting(), 6000),
      ganTrainer("dungeon-gan", "Dungeon GAN", Kind::Dungeon,
                 choiceParam("style", "Built-in examples", "halls catacombs caves",
                             "Which finished dungeons to learn from, if no others are given."),
                 4000),
      lstmTrainer()};
  return all;
}

const Generator& findTrainer(std::string_view name) {
  std::vector<std::string> ids;
  for (const Generator& trainer : trainers()) {
    if (trainer.id == name.substr(0, name.find('@'))) {
      try {
        return findVersion(name, trainers());
      } catch (const InputError& error) {
        throw error.within({}, "a trainer has versions of its own: ");
      }
    }
    if (isNewest(trainer, trainers())) ids.push_back(trainer.id);
  }
  refuse({ErrorCode::UnknownGenerator}, quote(name), " cannot be trained; these can: ", join(ids));
}

Rates ratesAt(const Settings& settings, int step) {
  Rates rates{settings.number("rate"), settings.find("critic_rate") != nullptr ? settings.number("critic_rate") : 1};
  for (const Change& change : parseChanges(settings.text("changes"))) {
    if (change.step <= step) rates = change.rates;
  }
  return rates;
}

void changeRates(Settings& settings, int step, Rates rates) {
  std::vector<std::string> entries = changesBefore(settings, step);
  entries.push_back(cat(step, ':', rates.generator, ':', rates.critic));
  settings.set("changes", join(entries, ","));
}

Recipe stoppedAt(Recipe recipe, int step) {
  Settings& settings = recipe.settings;
  settings.set("changes", join(changesBefore(settings, step), ","));
  settings.set("stop", cat(step < settings.integer("steps") ? step : kToTheEnd));
  return recipe;
}

}  // namespace tw
