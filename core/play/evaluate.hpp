#pragma once

#include <optional>

#include "base/level.hpp"

namespace tw {

struct Evaluation {
  /// Empty when undecided.
  std::optional<bool> completable;
  std::string reason;
  std::vector<Metric> metrics;
  /// The solver's way through the level, or as far as it got.
  std::vector<Point> route;
};

Evaluation evaluate(const Level& level);

}  // namespace tw
