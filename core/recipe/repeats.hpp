// The parameter that keeps a learner out of ruts.
#pragma once

#include "analysis/ruts.hpp"
#include "recipe/generator.hpp"
#include "recipe/library.hpp"

namespace tw {

inline Param limitRepeatsParam() {
  return boolParam("limit_repeats", "Limit repeats", true, "No column repeats for longer than it does in the examples.")
      .advanced();
}

inline std::shared_ptr<const RepeatLimits> repeatLimitsFor(const Job& job) {
  if (!job.flag("limit_repeats")) return std::make_shared<const RepeatLimits>();
  return job.library.remember(job, "repeats", [&] { return RepeatLimits(job.library.examplesFor(job)->aligned()); });
}

}  // namespace tw
