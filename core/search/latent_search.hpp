// Latent variable evolution (Volz and others 2018): the network stays as it is, and a search looks for the input that
// makes a wanted level. Ours does not search the whole input. It keeps the seed's noise, and searches for a push on
// each channel in each of a few zones.
#pragma once

#include <functional>
#include <map>

#include "recipe/generator.hpp"

namespace tw {

/// What a search can aim for in this kind of level.
const std::vector<Param>& searchTargets(Kind kind);

struct SearchOptions {
  /// Names of `searchTargets`, and the wanted values as text. The others are left free.
  std::map<std::string, std::string> targets;
  int generations = 40;
  /// Draws every point afresh, as a baseline.
  bool atRandom = false;
};

struct SearchProgress {
  int generation = 0;
  /// Distances from the targets: the best so far, and this generation's mean. 0 meets them all.
  double best = 0;
  double mean = 0;
  /// The best recipe so far, unfinished, and its value for each target.
  std::string link;
  std::map<std::string, double> reached;
  /// Says how the link differs from the recipe that was given, besides its latent.
  std::vector<std::string> notices;
};

/// Searches a GAN's latent space with CMA-ES (Volz and others 2018), until the targets are met or `report` says false.
SearchProgress searchLatent(Recipe recipe, Library& library, Level (*make)(const Recipe&, Library&, Trace*),
                            const SearchOptions& options, const std::function<bool(const SearchProgress&)>& report);

}  // namespace tw
