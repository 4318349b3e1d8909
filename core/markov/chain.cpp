#include "markov/chain.hpp"

#include <numeric>

#include "base/error.hpp"
#include "base/math.hpp"
#include "base/random.hpp"

namespace tw {
namespace {

/// A table of one tile, with its share of the map that holds it.
constexpr double kLeastTableBytes = 76;

void requireRoomForTables(double count) { requireMemory(count * kLeastTableBytes, "a chain of these examples"); }

}  // namespace

template <class Tile>
std::size_t ChainOf<Tile>::Hash::operator()(Key key) const {
  return mix(key.neighbours + key.rowAndOrder * 0x9E3779B97F4A7C15);
}

template <class Tile>
auto ChainOf<Tile>::keyOf(Context c, int order) const -> Key {
  // Left, below, below-left and two below, from the high end. Each order keeps fewer, and the last only below.
  constexpr std::uint64_t kAll = ~0ULL;
  constexpr std::array<std::uint64_t, 6> kKept{kAll, kAll << 16, kAll << 32, kAll << 48, 0, 0xFFFFULL << 32};
  std::uint64_t neighbours = 0;
  for (const Tile tile : {c.left, c.below, c.belowLeft, c.twoBelow}) neighbours = neighbours << 16 | (tile & 0xFFFF);
  return {neighbours & kKept[options_.deep ? order : order + 1], (options_.tablePerRow ? c.row : 0) * 8 + order};
}

template <class Tile>
ChainOf<Tile>::ChainOf(const std::vector<GridOf<Tile>>& levels, Options options)
    : options_(options), height_(levels.front().height) {
  if (options.tablePerRow) requireRoomForTables(height_ * (orders() + 1.0));
  for (const GridOf<Tile>& level : levels) {
    for (int i = 0; i < level.area(); ++i) {
      requireRoomForTables(static_cast<double>(tables_.size()));
      const Context context = contextAt(level, level.pointAt(i));
      for (int order = 0; order <= orders(); ++order) {
        Odds& odds = tables_[keyOf(context, order)];
        const auto at = std::lower_bound(odds.tiles.begin(), odds.tiles.end(), level.cells[i]) - odds.tiles.begin();
        if (odds.tiles[at] != level.cells[i]) {
          odds.tiles.insert(at, 1, level.cells[i]);
          odds.shares.insert(odds.shares.begin() + at, 0);
        }
        ++odds.shares[at];
      }
    }
  }
  for (auto& [key, odds] : tables_) {  // each table on its own, so the map's order has no effect
    for (double& count : odds.shares) count = portableExp(portableLog(count) / options.temperature);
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
