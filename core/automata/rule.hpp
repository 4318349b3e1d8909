#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/geometry.hpp"

namespace tw {

inline constexpr int kLargestRadius = 4;

enum class Neighbourhood : std::uint8_t { Ring, Moore, VonNeumann };
/// As rules write them.
inline constexpr std::array<std::string_view, 4> kComparisons{"<", "<=", ">", ">="};

/// A test on the amount of rock around a cell.
struct Condition {
  Neighbourhood shape = Neighbourhood::Ring;
  int radius = 0;
  bool countsSelf = false;
  /// An index into kComparisons.
  int comparison = 0;
  /// A share of a ring, or a number of cells for the other shapes.
  double threshold = 0;
  /// Where the comparison and threshold stand in the rule's text.
  int textAt = 0;
  int textLength = 0;

  /// The offsets that are counted, apart from the cell itself.
  std::vector<Point> neighbours() const;
  int size() const;
  bool holds(int rockCount) const;
  std::string name() const;
};

/// A cell becomes rock if any condition holds, and floor otherwise.
struct Phase {
  /// The last phase ignores this, and runs for all remaining steps.
  int steps = 1;
  std::vector<Condition> conditions;
};

struct Rule {
  std::vector<Phase> phases;

  /// `step` counts from 0.
  const Phase& phaseAt(int step) const;
  int radius() const;
};

/// Reads "<=0.656 <0.306" or "4: moore 1 >=5 or moore 2 <=2; moore 1 >=5". An error points at its place.
Rule parseRule(std::string_view text);

}  // namespace tw
