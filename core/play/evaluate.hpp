// Judges any level: runs the solver for its kind, and gathers its metrics. Where the answer would rest on something
// that our rules do not know, such as a foreign tile, it gives no verdict.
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
  /// The inputs that play that way: one for each frame of a platformer, or each move of an arcade dungeon.
  std::vector<std::uint8_t> inputs;
  RuleSet rules = RuleSet::Classic;
};

/// With a corpus, the metrics include how like it the level is.
Evaluation evaluate(const Level& level, RuleSet rules, const Likeness* corpus = nullptr);
/// By the classic rules, which are also what `Game` and `Course` take when none are named.
Evaluation evaluate(const Level& level, const Likeness* corpus = nullptr);

}  // namespace tw
