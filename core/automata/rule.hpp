// The rule of a cave's cellular automaton: tests on how much rock lies around a cell. One form holds the threshold of
// Johnson, Yannakakis and Togelius 2010, the phases of RogueBasin's method, the ring rules of Kosiński 2019, and
// Life-like rules. rule_parser.cpp reads it from text.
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

/// Which cells a condition is for. A Life-like rule is two conditions: floor is born as rock, and rock survives.
enum class Applies : std::uint8_t { ToAll, ToFloor, ToRock };
/// A Life-like rule counts the eight cells around a cell.
inline constexpr int kLifeNeighbours = 8;

/// A test on the amount of rock around a cell.
struct Condition {
  Neighbourhood shape = Neighbourhood::Ring;
  int radius = 0;
  bool countsSelf = false;
  /// An index into kComparisons.
  int comparison = 0;
  /// A share of a ring, or a number of cells for the other shapes.
  double threshold = 0;
  /// Where the comparison and threshold, or else the counts, stand in the rule's text.
  int textAt = 0;
  int textLength = 0;
  Applies applies = Applies::ToAll;
  /// For half of a Life-like rule, in place of a comparison. Bit n: it holds with n cells of rock.
  unsigned counts = 0;

  bool isLifeLike() const { return applies != Applies::ToAll; }
  bool appliesTo(bool isRock) const { return applies != (isRock ? Applies::ToFloor : Applies::ToRock); }
  /// The offsets that are counted, apart from the cell itself.
  std::vector<Point> neighbours() const;
  int size() const;
  bool holds(int rockCount) const;
  std::string name() const;
  /// ">=5", or "needs 2 or 3".
  std::string demand() const;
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

/// Reads "<=0.656 <0.306", "B3/S23" or "4: moore 1 >=5 or moore 2 <=2; moore 1 >=5". An error points at its place.
Rule parseRule(std::string_view text);

}  // namespace tw
