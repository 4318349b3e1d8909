// A program in the language of `rules`, as docs/rules.md describes it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/grid.hpp"
#include "base/tiles.hpp"

namespace tw {

/// In a rule's first picture it matches any tile, and in its second it leaves the tile alone.
inline constexpr char kAnyTile = '_';
inline constexpr int kLongestProgram = 8000;
inline constexpr int kMostRewriteRules = 64;
inline constexpr int kLargestPicture = 15;

/// How many of a picture's turns and mirror images count.
enum class Symmetry : std::uint8_t { Fixed = 1, Mirror = 2, Turn = 8 };

struct RewriteRule {
  /// From 1.
  int line = 0;
  Grid before;
  Grid after;
  Symmetry symmetry = Symmetry::Turn;
  /// How often a match that is drawn is also taken.
  double chance = 1;
  /// Written with `or`: it has the same rank as the rule above.
  bool sharesRank = false;
  /// The line's text on either side of the pictures, so that an editor can redraw those alone.
  std::string prefix;
  std::string suffix;
};

/// A column or a row to put tiles in.
struct Coordinate {
  enum class From : std::uint8_t { Start, Middle, End, Everywhere };
  From from = From::Everywhere;
  int distance = 0;
};

struct TilePlacement {
  char tile = kWall;
  Coordinate x;
  Coordinate y;
  bool isBorder = false;
};

/// A `put` or a `fill`, or else rules that run until none matches or the count is reached.
struct RuleBlock {
  int line = 0;
  std::optional<TilePlacement> placement;
  /// A step rewrites all matches, and not just one.
  bool takesAll = false;
  std::optional<double> count;
  /// The count is in hundredths of the level's cells.
  bool countIsPercent = false;
  Symmetry symmetry = Symmetry::Turn;
  std::vector<RewriteRule> rules;
};

struct RuleProgram {
  Kind kind = Kind::Dungeon;
  /// From `let`: symbols that stand for any of several tiles.
  std::map<char, std::string> groups;
  std::vector<RuleBlock> blocks;
};

/// Throws InputError, with the line of the first mistake.
RuleProgram parseProgram(std::string_view text);
/// Rows parted by "/", as a program writes them.
std::string spelt(const Grid& picture);

}  // namespace tw
