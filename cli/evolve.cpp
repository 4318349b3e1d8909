#include <future>
#include <iostream>

#include "base/text.hpp"
#include "commands.hpp"
#include "parallel.hpp"
#include "search/rule_evolution.hpp"

namespace tw::cli {
namespace {

std::vector<double> scoreInParallel(const Settings& settings, int generation, const Population& rules,
                                    std::size_t threads) {
  std::vector<std::future<std::vector<double>>> parts;
  for (std::size_t i = 0; i < threads; ++i) {
    Population share(rules.begin() + rules.size() * i / threads, rules.begin() + rules.size() * (i + 1) / threads);
    parts.push_back(std::async(std::launch::async, scoreRules, std::cref(settings), generation, std::move(share)));
  }
  std::vector<double> scores;
  for (auto& part : parts) {
    for (const double score : part.get()) scores.push_back(score);
  }
  return scores;
}

/// Keeps the best of as many random rules as evolution has scored.
struct RandomSearch {
  std::string rule;
  double best = -1;

  void advance(const Settings& settings, int generation, std::size_t threads) {
    const Population rules = randomRules(settings, generation);
    const std::vector<double> scores = scoreInParallel(settings, generation, rules, threads);
    const auto top = std::max_element(scores.begin(), scores.end());
    if (*top > best) *this = {rules[top - scores.begin()], *top};
  }
};

}  // namespace

void evolveCommand(const Options& options) {
  Recipe recipe(options.lab.empty() ? evolutionLab() : evolutionLab(options.lab));
  if (options.seed) recipe.settings.set("seed", *options.seed);
  applySettings(recipe, options);
  const Settings& settings = recipe.settings;
  const unsigned threads = threadsFor(options.threads);
  Generation last{.next = firstPopulation(settings)};
  RandomSearch rival;
  for (int generation = 1; generation <= settings.integer("generations"); ++generation) {
    last = breed(settings, generation, last.next, scoreInParallel(settings, generation, last.next, threads));
    rival.advance(settings, generation, threads);
    const std::vector<double> unseen = scoreOnUnseenMaps(settings, {last.leaders.front(), rival.rule});
    std::cout << cat("{\"generation\":", generation, ",\"best\":", last.best, ",\"mean\":", last.mean,
                     ",\"diversity\":", last.diversity, ",\"rule\":\"", last.leaders.front(), "\",\"leaders\":[\"",
                     join(last.leaders, "\",\""), "\"],\"unseen\":", unseen[0], ",\"random\":", unseen[1], "}")
              << std::endl;
  }
}

}  // namespace tw::cli
