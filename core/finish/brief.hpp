// What the user asks of a top-down level, which finishing must work around.
#pragma once

#include <optional>

#include "recipe/edits.hpp"
#include "recipe/generator.hpp"

namespace tw {

struct Brief {
  /// The side of a body that must get from the entrance to the exit.
  int corridor = 1;
  /// Copies of the level are laid side by side, so it has no border.
  bool wraps = false;
  std::optional<Point> entrance;
  std::optional<Point> exit;
  /// The pins inside the level, but for those of stairs.
  std::vector<Edit> pins;

  bool pinsWalls() const;
  /// Where digging may go.
  Rect limitsIn(const Grid& tiles) const { return tiles.bounds().grown(wraps ? 0 : -1); }
  /// The cells that must be open and joined to the rest.
  std::vector<Point> anchors() const;
};

inline bool isStair(char tile) { return tile == kEntrance || tile == kExit; }

/// Empty unless the generator has Can::TakeBrief. Throws InputError for stairs that cannot be where they are asked.
Brief briefOf(const Job& job, const Grid& tiles);

Param corridorParam();
/// `corridor`, `entrance` and `exit`.
std::vector<Param> briefParams();
/// Declares the capability, and that drawing a stair moves it. The parameters are for the caller to add.
void takeBrief(Generator& generator);

}  // namespace tw
