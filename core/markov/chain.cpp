#include "markov/chain.hpp"

#include <numeric>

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
std::size_t ChainOf<Tile>::Hash::operator()(Key key) const {
  return mix(key.neighbours + key.rowAndOrder * 0x9E3779B97F4A7C15);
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
void ChainOf<Tile>::count(const Context& context, int order, Tile tile) {
  Odds& odds = tables_[keyOf(context, order)];
  const auto at = std::lower_bound(odds.tiles.begin(), odds.tiles.end(), tile) - odds.tiles.begin();
  if (odds.tiles[at] != tile) {
    odds.tiles.insert(at, 1, tile);
    odds.shares.insert(odds.shares.begin() + at, 0);
  }
  ++odds.shares[at];
}

template <class Tile>
ChainOf<Tile>::ChainOf(const std::vector<GridOf<Tile>>& levels, Options options)
    : options_(options), height_(levels.front().height) {
  listOrders();
  if (options.tablePerRow) requireRoomForTables(height_ * (orders() + 1.0));
  for (const GridOf<Tile>& level : levels) {
    for (int i = 0; i < level.area(); ++i) {
      requireRoomForTables(static_cast<double>(tables_.size()));
      const Context context = contextAt(level, level.pointAt(i));
      for (int order = 0; order < static_cast<int>(kept_.size()); ++order) count(context, order, level.cells[i]);
    }
  }
  turnCountsToShares();
}

template <class Tile>
ChainOf<Tile>::ChainOf(const std::vector<GridOf<Tile>>& levels, Options options,
                       const std::function<int(std::size_t, Point)>& tableOf)
    : options_(options), height_(levels.front().height) {
  listOrders();
  for (std::size_t n = 0; n < levels.size(); ++n) {
    for (int i = 0; i < levels[n].area(); ++i) {
      requireRoomForTables(static_cast<double>(tables_.size()));
      Context context = contextAt(levels[n], levels[n].pointAt(i));
      context.row = tableOf(n, levels[n].pointAt(i));
      if (context.row >= 0) count(context, 0, levels[n].cells[i]);
    }
  }
  turnCountsToShares();
}

template <class Tile>
void ChainOf<Tile>::turnCountsToShares() {
  for (auto& [key, odds] : tables_) {  // each table on its own, so the map's order has no effect
    for (double& count : odds.shares) count = portableExp(portableLog(count) / options_.temperature);
    const double total = std::accumulate(odds.shares.begin(), odds.shares.end(), 0.0);
    for (double& share : odds.shares) share /= total;
  }
}

template <class Tile>
const OddsOf<Tile>* ChainOf<Tile>::find(Context context, int order) const {
  const auto found = tables_.find(keyOf(context, order));
  return found == tables_.end() ? nullptr : &found->second;
}

template <class Tile>
const OddsOf<Tile>& ChainOf<Tile>::odds(Context context) const {
  for (int order = 0; order + 1 < orders(); ++order) {
    if (const Odds* found = find(context, order)) return *found;
  }
  return tables_.at(keyOf(context, orders() - 1));
}

template class ChainOf<char>;
template class ChainOf<char16_t>;

}  // namespace tw
