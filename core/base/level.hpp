// What a generator or a file reader hands back: the tiles, and all that is known about them.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/grid.hpp"
#include "base/tiles.hpp"
#include "base/trace.hpp"

namespace tw {

/// Many metrics only describe, and no value of theirs is better than another.
enum class Better : std::uint8_t { Neither, Higher, Lower };

struct Metric {
  std::string id;
  std::string label;
  double value = 0;
  /// The value is a share of 1, to be shown as a percentage.
  bool isShare = false;
  std::string help;
  Better better = Better::Neither;
};

/// Where a platformer's file marks its start and its finish. Without marks, they are its left and right edges.
struct Ends {
  std::optional<Point> start;
  std::optional<Point> finish;
};

struct Palette;

struct Level {
  Kind kind = Kind::Dungeon;
  Grid tiles;
  /// What the method alone made. Empty when nothing came after it.
  Grid raw;
  /// The recipe, or empty for a level read from a file that has none.
  std::string link;
  /// Things the user should know about this run.
  std::vector<std::string> notices;
  /// Names that the generator gives to parts of the level.
  std::vector<Mark> labels;
  /// Figures that only the generator knows.
  std::vector<Metric> stats;
  /// Set for a level in the user's own tiles, which are then `entries`. `tiles` holds their roles.
  std::shared_ptr<const Palette> palette = {};
  Entries entries = {};
  /// For a level read from a Tiled map: all of that map but its tiles, as JSON.
  std::string frame = {};
  Ends ends = {};
  /// What the level has in its own game that our rules lack. Usually empty.
  std::string doubt = {};
};

}  // namespace tw
