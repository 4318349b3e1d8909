// A multi-dimensional Markov chain (Snodgrass and Ontañón 2017): counts of each tile after each context of tiles to its
// left and below, with simpler contexts to fall back on.
#pragma once

#include <functional>
#include <optional>

#include "base/grid.hpp"

namespace tw {

// A Tile is a char for our symbols, or a char16_t for the codes of base/palette.hpp.

/// The cells that a context may hold, as offsets from the tile. Falling back gives up the last first.
inline constexpr std::array<Point, 12> kContextCells{
    {{-1, 0}, {0, 1}, {-1, 1}, {0, 2}, {1, 1}, {-1, 2}, {1, 2}, {-2, 1}, {2, 1}, {-2, 2}, {2, 2}, {-2, 0}}};
/// The first four have names of their own in a context.
inline constexpr int kNearCells = 4;

/// What a tile is predicted from. Outside the map is kOutside.
template <class Tile>
struct ContextOf {
  Tile left;
  Tile below;
  Tile belowLeft;
  Tile twoBelow;
  /// Counted up from the bottom.
  int row;
  /// The rest of kContextCells, which only `ChainOf::contextAt` fills in.
  std::array<Tile, kContextCells.size() - kNearCells> farther = {};

  friend bool operator==(const ContextOf&, const ContextOf&) = default;
  Tile& twoLeft() { return farther.back(); }
};

inline constexpr char kOutside = '\1';

template <class Tile>
inline ContextOf<Tile> contextAt(const GridOf<Tile>& tiles, Point cell) {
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
    /// In place of `deep`: a bit for each of kContextCells that is in the context.
    std::optional<unsigned> cells = {};
  };

  /// The levels are of one height.
  ChainOf(const std::vector<GridOf<Tile>>& levels, Options options);
  /// With tables of the caller's choosing, whose numbers stand for `Context::row`. A cell of table -1 is not counted.
  /// It knows no simpler contexts, so ask it only with `find(context, 0)`.
  ChainOf(const std::vector<GridOf<Tile>>& levels, Options options,
          const std::function<GridOf<int>(std::size_t level)>& tablesOf);

  /// Contexts from the full one down to none. Usually: (four neighbours;) three; left and below; left; none.
  int orders() const { return orders_; }
  /// Whether this one of kContextCells is in the full context.
  bool sees(std::size_t cell) const { return (kept_[0] >> cell & 1) != 0; }
  bool seesFarther() const { return kept_[0] >> kNearCells != 0; }
  bool seesTwoLeft() const { return sees(kContextCells.size() - 1); }
  Context contextAt(const GridOf<Tile>& tiles, Point cell) const;

  /// Null if the context, simplified `order` times, was never seen.
  const Odds* find(Context context, int order) const;
  /// The odds of the fullest context that was seen.
  const Odds& odds(Context context) const;
  /// How likely `upper` is over `lower`, whatever lies to the left. `row` is the upper tile's.
  const Odds* above(Tile lower, int row) const { return find({0, lower, 0, 0, row}, orders()); }
  /// What follows `left` in a row, whatever lies below.
  const Odds* after(Tile left, int row) const { return find({left, 0, 0, 0, row}, leftOrder_); }
  int height() const { return height_; }

 private:
  struct Key {
    /// 16 bits for each near neighbour that counts, mixed with any farther ones.
    std::uint64_t neighbours;
    std::int64_t rowAndOrder;
    friend bool operator==(Key, Key) = default;
  };
  struct Table {
    Key key;
    Odds odds;
  };
  Key keyOf(const Context& context, int order) const;
  /// The slot that holds this key, or else the empty one where it belongs.
  std::size_t slotOf(Key key) const;
  Odds& addedOdds(Key key);
  void listOrders();
  void count(const Context& context, int order, Tile tile, int times);
  class Counter;
  void turnCountsToShares();

  Options options_;
  int height_;
  /// For each order, the cells that it keeps. After the `orders_` of falling back come those of `above` and `after`.
  std::vector<unsigned> kept_;
  int orders_ = 0;
  int leftOrder_ = 0;
  std::vector<Table> tables_;
  /// A hash table with linear probing: places in `tables_`, or -1. Its size is a power of two, and it is at most half
  /// full. Sampling is nearly all look-ups, and std::unordered_map divides and follows pointers for each.
  std::vector<int> slots_ = {-1, -1};
};

extern template class ChainOf<char>;
extern template class ChainOf<char16_t>;
using Context = ContextOf<char>;
using Odds = OddsOf<char>;
using Chain = ChainOf<char>;

}  // namespace tw
