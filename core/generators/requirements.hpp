// Generate and test: the simplest search. It tries seeds in order, and keeps the first level that meets every
// requirement. It works with any generator, and never changes one, so what it finds is an ordinary link.
#pragma once

#include "generators/registry.hpp"

namespace tw {

inline constexpr int kUsualSeedsTried = 1000;
inline constexpr int kMostSeedsTried = 1'000'000;

struct SeedSearch {
  /// Whether `level` meets the requirements. If not, it is the nearest miss.
  bool isMet = false;
  Level level;
  std::string seed;
  int tries = 0;
  /// Where a longer search goes on.
  std::string nextSeed;
  /// The level's figure for each requirement: "path 212, open 41%".
  std::string reached;
  /// How far it misses, as the sum of each distance over its bound.
  double shortfall = 0;
};

/// A requirement is a metric, a comparison and a number, as in "path>=200" or "open<40%", or else "completable".
/// It starts at the recipe's seed. One that makes no level counts as a try, and if none makes any, that is thrown.
SeedSearch searchSeeds(Recipe recipe, const std::vector<std::string>& requirements, int mostTries, Library& library);

/// Counts up a seed's last digits: "9" is followed by "10", and "moss" by "moss-2".
std::string seedAfter(std::string seed);

}  // namespace tw
