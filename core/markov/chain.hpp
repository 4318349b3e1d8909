#pragma once

#include <unordered_map>

#include "base/grid.hpp"

namespace tw {

// A Tile is a char for our symbols, or a char16_t for the codes of base/palette.hpp.

/// What a tile is predicted from. Outside the map is kOutside.
template <class Tile>
struct ContextOf {
  Tile left;
  Tile below;
  Tile belowLeft;
  Tile twoBelow;
  /// Counted up from the bottom.
  int row;
};

inline constexpr char kOutside = '\1';

template <class Tile>
ContextOf<Tile> contextAt(const GridOf<Tile>& tiles, Point cell) {
  return {tiles.valueOr(cell + Point{-1, 0}, kOutside), tiles.valueOr(cell + Point{0, 1}, kOutside),
          tiles.valueOr(cell + Point{-1, 1}, kOutside), tiles.valueOr(cell + Point{0, 2}, kOutside),
          tiles.height - 1 - cell.y};
}

/// The tiles that followed a context, in rising order, and their probabilities.
template <class Tile>
struct OddsOf {
  std::basic_string<Tile> tiles;
  std::vector<double> shares;

  double of(Tile tile) const {
    const auto at = tiles.find(tile);
    return at == std::string::npos ? 0 : shares[at];
  }
};

/// A multi-dimensional Markov chain (Snodgrass and Ontañón 2017).
template <class Tile>
class ChainOf {
 public:
  using Context = ContextOf<Tile>;
  using Odds = OddsOf<Tile>;
  struct Options {
    bool tablePerRow = true;
    /// Adds the second tile below to the paper's three, which tells a wall from a floating ledge.
    bool deep = false;
    /// Above 1 evens the odds out, and below 1 sharpens them.
    double temperature = 1;
  };

  /// The levels are of one height.
  ChainOf(const std::vector<GridOf<Tile>>& levels, Options options);

  /// Contexts from the full one down: (four neighbours;) three; left and below; left; none.
  int orders() const { return options_.deep ? 5 : 4; }

  /// Null if the context, simplified `order` times, was never seen.
  const Odds* find(Context context, int order) const;
  /// The odds of the fullest context that was seen.
  const Odds& odds(Context context) const;
  /// How likely `upper` is over `lower`, whatever lies to the left. `row` is the upper tile's.
  const Odds* above(Tile lower, int row) const { return find({0, lower, 0, 0, row}, orders()); }
  /// What follows `left` in a row, whatever lies below.
  const Odds* after(Tile left, int row) const { return find({left, 0, 0, 0, row}, orders() - 2); }
  int height() const { return height_; }

 private:
  struct Key {
    /// 16 bits for each neighbour that counts.
    std::uint64_t neighbours;
    int rowAndOrder;
    friend bool operator==(Key, Key) = default;
  };
  struct Hash {
    std::size_t operator()(Key key) const;
  };
  Key keyOf(Context context, int order) const;

  Options options_;
  int height_;
  std::unordered_map<Key, Odds, Hash> tables_;
};

extern template class ChainOf<char>;
extern template class ChainOf<char16_t>;
using Context = ContextOf<char>;
using Odds = OddsOf<char>;
using Chain = ChainOf<char>;

}  // namespace tw
