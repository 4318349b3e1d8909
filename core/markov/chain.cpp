#include "markov/chain.hpp"

#include <numeric>
#include <stdexcept>

#include "base/error.hpp"
#include "base/math.hpp"
#include "base/random.hpp"

namespace tw {
namespace {

/// A table of one tile, with its share of the map that holds it.
constexpr double kLeastTableBytes = 76;
constexpr std::int64_t kMostOrders = 16;
// Bits for kContextCells.
constexpr unsigned kLeftCell = 0b1;
constexpr unsigned kBelowCell = 0b10;
constexpr unsigned kPapersCells = 0b111;
constexpr unsigned kDeepCells = 0b1111;

void requireRoomForTables(double count) { requireMemory(count * kLeastTableBytes, "a chain of these examples"); }

}  // namespace

template <class Tile>
std::size_t ChainOf<Tile>::slotOf(Key key) const {
  const std::size_t last = slots_.size() - 1;
  std::size_t slot = mix(key.neighbours + key.rowAndOrder * kGoldenGamma) & last;
  while (slots_[slot] >= 0 && tables_[slots_[slot]].key != key) slot = (slot + 1) & last;
  return slot;
}

template <class Tile>
OddsOf<Tile>& ChainOf<Tile>::addedOdds(Key key) {
  int& place = slots_[slotOf(key)];
  if (place >= 0) return tables_[place].odds;
  requireRoomForTables(static_cast<double>(tables_.size()));
  place = static_cast<int>(tables_.size());
  tables_.push_back({key, {}});
  if (2 * tables_.size() > slots_.size()) {
    slots_.assign(2 * slots_.size(), -1);
    for (int i = 0; i < static_cast<int>(tables_.size()); ++i) slots_[slotOf(tables_[i].key)] = i;
  }
  return tables_.back().odds;
}

template <class Tile>
auto ChainOf<Tile>::keyOf(const Context& c, int order) const -> Key {
  unsigned kept = kept_[order];
  std::uint64_t neighbours = 0;
  for (const Tile tile : {c.left, c.below, c.belowLeft, c.twoBelow}) {
    neighbours = neighbours << 16 | ((kept & 1) != 0 ? tile & 0xFFFF : 0);
    kept >>= 1;
  }
  for (int i = 0; kept != 0; ++i, kept >>= 1) {
    if ((kept & 1) != 0) neighbours = mix(neighbours) + c.farther[i];
  }
  return {neighbours, (options_.tablePerRow ? c.row : 0) * kMostOrders + order};
}

template <class Tile>
void ChainOf<Tile>::listOrders() {
  kept_ = {options_.cells.value_or(options_.deep ? kDeepCells : kPapersCells)};
  for (std::size_t cell = kContextCells.size(); cell-- > 0;) {
    if (sees(cell)) kept_.push_back(kept_.back() & ~(1U << cell));
  }
  orders_ = static_cast<int>(kept_.size());
  kept_.push_back(kBelowCell);
  if (!sees(0)) kept_.push_back(kLeftCell);
  leftOrder_ = sees(0) ? orders_ - 2 : orders_ + 1;
}

template <class Tile>
auto ChainOf<Tile>::contextAt(const GridOf<Tile>& tiles, Point cell) const -> Context {
  Context context = tw::contextAt(tiles, cell);
  for (std::size_t i = 0; seesFarther() && i < context.farther.size(); ++i)
    context.farther[i] = tiles.valueOr(cell + kContextCells[kNearCells + i], kOutside);
  return context;
}

template <class Tile>
void ChainOf<Tile>::count(const Context& context, int order, Tile tile, int times) {
  Odds& odds = addedOdds(keyOf(context, order));
  const auto at = std::lower_bound(odds.tiles.begin(), odds.tiles.end(), tile) - odds.tiles.begin();
  if (odds.tiles[at] != tile) {
    odds.tiles.insert(at, 1, tile);
    odds.shares.insert(odds.shares.begin() + at, 0);
  }
  odds.shares[at] += times;
}

/// Mostly a row has the same tile in the same context as it had last time, such as sky among sky. So repeats are saved
/// up, and looked up once.
template <class Tile>
class ChainOf<Tile>::Counter {
 public:
  Counter(ChainOf& chain, int orders) : chain_(chain), orders_(orders) {}

  void add(const Context& context, Tile tile) {
    Repeats& last = latest_[context.row % kRowsApart];
    if (last.tile != tile || last.context != context) {
      count(last);
      last = {context, tile, 0};
    }
    ++last.times;
  }

  void finish() {
    for (const Repeats& last : latest_) count(last);
    chain_.turnCountsToShares();
  }

 private:
  static constexpr int kRowsApart = 4096;
  struct Repeats {
    Context context;
    Tile tile;
    int times;
  };

  void count(const Repeats& repeats) {
    for (int order = 0; repeats.times > 0 && order < orders_; ++order)
      chain_.count(repeats.context, order, repeats.tile, repeats.times);
  }

  ChainOf& chain_;
  int orders_;
  std::vector<Repeats> latest_ = std::vector<Repeats>(kRowsApart);
};

template <class Tile>
ChainOf<Tile>::ChainOf(const std::vector<GridOf<Tile>>& levels, Options options)
    : options_(options), height_(levels.front().height) {
  listOrders();
  if (options.tablePerRow) requireRoomForTables(height_ * (orders() + 1.0));
  Counter counter(*this, static_cast<int>(kept_.size()));
  for (const GridOf<Tile>& level : levels) {
    for (int y = 0; y < level.height; ++y) {
      for (int x = 0; x < level.width; ++x) counter.add(contextAt(level, {x, y}), level(x, y));
    }
  }
  counter.finish();
}

template <class Tile>
ChainOf<Tile>::ChainOf(const std::vector<GridOf<Tile>>& levels, Options options,
                       const std::function<GridOf<int>(std::size_t)>& tablesOf)
    : options_(options), height_(levels.front().height) {
  listOrders();
  Counter counter(*this, 1);
  for (std::size_t n = 0; n < levels.size(); ++n) {
    const GridOf<int> tables = tablesOf(n);
    for (int y = 0; y < tables.height; ++y) {
      for (int x = 0; x < tables.width; ++x) {
        Context context = tw::contextAt(levels[n], {x, y});
        context.row = tables(x, y);
        if (context.row >= 0) counter.add(context, levels[n](x, y));
      }
    }
  }
  counter.finish();
}

template <class Tile>
void ChainOf<Tile>::turnCountsToShares() {
  for (auto& [key, odds] : tables_) {
    if (odds.shares.size() > 1) {
      for (double& count : odds.shares) count = portableExp(portableLog(count) / options_.temperature);
    }
    const double total = std::accumulate(odds.shares.begin(), odds.shares.end(), 0.0);
    for (double& share : odds.shares) share /= total;
  }
}

template <class Tile>
const OddsOf<Tile>* ChainOf<Tile>::find(Context context, int order) const {
  const int place = slots_[slotOf(keyOf(context, order))];
  return place < 0 ? nullptr : &tables_[place].odds;
}

template <class Tile>
const OddsOf<Tile>& ChainOf<Tile>::odds(Context context) const {
  for (int order = 0; order < orders(); ++order) {
    if (const Odds* found = find(context, order)) return *found;
  }
  throw std::out_of_range("the chain has no such row");
}

template class ChainOf<char>;
template class ChainOf<char16_t>;

}  // namespace tw
