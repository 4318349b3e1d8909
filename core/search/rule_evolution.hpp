// A genetic algorithm over ring rules (Kosiński 2019). A gene is one ring's comparison and threshold. The best rules
// survive, and their crossed and mutated children fill the other places. We add niches, small nudges and (μ+λ).
// Each function is pure, and a rule's score depends on nothing but the rule, the settings and the generation, so
// callers may share the scoring among any number of cores.
#pragma once

#include <string>
#include <vector>

#include "recipe/generator.hpp"

namespace tw {

using Population = std::vector<std::string>;

/// The lab's parameters and presets. It makes no level.
const Generator& evolutionLab();
/// Throws InputError for a version that there is not.
const Generator& evolutionLab(std::string_view version);
/// Every version, oldest first.
const std::vector<Generator>& evolutionLabs();

Population firstPopulation(const Settings& settings);
std::vector<double> scoreRules(const Settings& settings, int generation, const Population& rules);
/// Scores on 30 fixed maps that nothing is ever bred or chosen on.
std::vector<double> scoreOnUnseenMaps(Settings settings, const Population& rules);
/// What random search tries in a generation, for the same budget. It starts with the first population too.
Population randomRules(const Settings& settings, int generation);

struct Generation {
  double best = 0;
  double mean = 0;
  /// How differently two rules of the population act, from 0 to 1.
  double diversity = 0;
  /// The best rules that are unlike each other, best first.
  Population leaders;
  std::vector<double> leaderScores;
  Population next;
};

/// The best rule always survives unchanged.
Generation breed(const Settings& settings, int generation, const Population& rules, const std::vector<double>& scores);
/// A population of the favourites and their children.
Population breedFavourites(const Settings& settings, int generation, const Population& favourites);

}  // namespace tw
