#pragma once

#include <unordered_map>

#include "base/grid.hpp"

namespace tw {

/// What a tile is predicted from. Outside the map is kOutside.
struct Context {
  char left;
  char below;
  char belowLeft;
  char twoBelow;
  /// Counted up from the bottom.
  int row;
};

inline constexpr char kOutside = '\1';

Context contextAt(const Grid& tiles, Point cell);

/// The tiles that followed a context, in ASCII order, and their probabilities.
struct Odds {
  std::string tiles;
  std::vector<double> shares;

  double of(char tile) const {
    const auto at = tiles.find(tile);
    return at == std::string::npos ? 0 : shares[at];
  }
};

/// A multi-dimensional Markov chain (Snodgrass and Ontañón 2017).
class Chain {
 public:
  struct Options {
    bool tablePerRow = true;
    /// Adds the second tile below to the paper's three, which tells a wall from a floating ledge.
    bool deep = false;
    /// Above 1 evens the odds out, and below 1 sharpens them.
    double temperature = 1;
  };

  /// The levels are of one height.
  Chain(const std::vector<Grid>& levels, Options options);

  /// Contexts from the full one down: (four neighbours;) three; left and below; left; none.
  int orders() const { return options_.deep ? 5 : 4; }

  /// Null if the context, simplified `order` times, was never seen.
  const Odds* find(Context context, int order) const;
  /// The odds of the fullest context that was seen.
  const Odds& odds(Context context) const;
  /// How likely `upper` is over `lower`, whatever lies to the left. `row` is the upper tile's.
  const Odds* above(char lower, int row) const { return find({0, lower, 0, 0, row}, orders()); }
  /// What follows `left` in a row, whatever lies below.
  const Odds* after(char left, int row) const { return find({left, 0, 0, 0, row}, orders() - 2); }
  int height() const { return height_; }

 private:
  std::uint64_t keyOf(Context context, int order) const;

  Options options_;
  int height_;
  std::unordered_map<std::uint64_t, Odds> tables_;
};

}  // namespace tw
