#include <future>
#include <iostream>
#include <thread>

#include "base/text.hpp"
#include "commands.hpp"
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

}  // namespace

void evolveCommand(const Options& options) {
  Recipe recipe(evolutionLab());
  if (options.seed) recipe.settings.set("seed", *options.seed);
  applySettings(recipe, options);
  const Settings& settings = recipe.settings;
  const unsigned threads = options.threads > 0 ? options.threads : std::max(1U, std::thread::hardware_concurrency());
  Generation last{.next = firstPopulation(settings)};
  for (int generation = 1; generation <= settings.integer("generations"); ++generation) {
    last = breed(settings, generation, last.next, scoreInParallel(settings, generation, last.next, threads));
    std::cout << cat("{\"generation\":", generation, ",\"best\":", last.best, ",\"mean\":", last.mean,
                     ",\"diversity\":", last.diversity, ",\"rule\":\"", last.leaders.front(), "\",\"leaders\":[\"",
                     join(last.leaders, "\",\""), "\"]}")
              << std::endl;
  }
}

}  // namespace tw::cli
