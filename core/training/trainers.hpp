// What can be trained, declared as generators are. So a run has a link, such as "#g=lstm&seed=1&path=false&v=1", and
// its weights are a pure function of that link and its corpus. A version freezes that function.
#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// Every version of every trainer. Each has the id of the generator that runs its models.
const std::vector<Generator>& trainers();
/// Takes "lstm" or "lstm@1". Throws InputError, naming those that can be trained.
const Generator& findTrainer(std::string_view name);

/// Multiples of the method's usual learning rates.
struct Rates {
  double generator = 1;
  double critic = 1;
};

/// The rates for a step, counted from 0: those of `rate` and `critic_rate`, or of the last of `changes` by then.
Rates ratesAt(const Settings& settings, int step);
/// Records in `changes` that these rates hold from this step on.
void changeRates(Settings& settings, int step, Rates rates);
/// The recipe of the same run, as it stood after so many steps.
Recipe stoppedAt(Recipe recipe, int step);

}  // namespace tw
