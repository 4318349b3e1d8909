#pragma once

#include <optional>

#include "analysis/likeness.hpp"
#include "base/level.hpp"

namespace tw {

struct Evaluation {
  /// Empty when undecided.
  std::optional<bool> completable;
  std::string reason;
  std::vector<Metric> metrics;
  /// The solver's way through the level, or as far as it got.
  std::vector<Point> route;
  /// For a platformer: the inputs that play that way, one for each frame.
  std::vector<std::uint8_t> inputs;
};

/// With a corpus, the metrics include how like it the level is.
Evaluation evaluate(const Level& level, const Likeness* corpus = nullptr);

}  // namespace tw
