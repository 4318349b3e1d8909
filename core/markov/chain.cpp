#include "markov/chain.hpp"

#include <numeric>

namespace tw {

Context contextAt(const Grid& tiles, Point cell) {
  return {tiles.valueOr(cell + Point{-1, 0}, kOutside), tiles.valueOr(cell + Point{0, 1}, kOutside), tiles.valueOr(cell + Point{-1, 1}, kOutside), tiles.height - 1 - cell.y};
}

std::uint64_t Chain::keyOf(Context c, int order) const {
  constexpr std::array<std::uint32_t, kOrders + 1> kKept{0xFFFFFF, 0xFFFF00, 0xFF0000, 0, 0x00FF00};
  const std::uint32_t neighbours = (c.left & 255) << 16 | (c.below & 255) << 8 | (c.belowLeft & 255);
  return static_cast<std::uint64_t>(tablePerRow_ ? c.row : 0) << 32 | static_cast<std::uint32_t>(order) << 24 | (neighbours & kKept[order]);
}

Chain::Chain(const std::vector<Grid>& levels, bool tablePerRow) : tablePerRow_(tablePerRow), height_(levels.front().height) {
  for (const Grid& level : levels) {
    for (int i = 0; i < level.area(); ++i) {
      const Context context = contextAt(level, level.pointAt(i));
      for (int order = 0; order <= kOrders; ++order) {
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
    const double total = std::accumulate(odds.shares.begin(), odds.shares.end(), 0.0);
    for (double& share : odds.shares) share /= total;
  }
}

const Odds* Chain::find(Context context, int order) const {
  const auto found = tables_.find(keyOf(context, order));
  return found == tables_.end() ? nullptr : &found->second;
}

const Odds& Chain::odds(Context context) const {
  for (int order = 0; order + 1 < kOrders; ++order) {
    if (const Odds* found = find(context, order)) return *found;
  }
  return tables_.at(keyOf(context, kOrders - 1));
}

}  // namespace tw
