#include "markov/chain.hpp"

#include <numeric>

#include "base/error.hpp"
#include "base/math.hpp"

namespace tw {
namespace {

/// A table of one tile, with its share of the map that holds it.
constexpr double kLeastTableBytes = 76;

void requireRoomForTables(double count) { requireMemory(count * kLeastTableBytes, "a chain of these examples"); }

}  // namespace

Context contextAt(const Grid& tiles, Point cell) {
  return {tiles.valueOr(cell + Point{-1, 0}, kOutside), tiles.valueOr(cell + Point{0, 1}, kOutside),
          tiles.valueOr(cell + Point{-1, 1}, kOutside), tiles.valueOr(cell + Point{0, 2}, kOutside),
          tiles.height - 1 - cell.y};
}

std::uint64_t Chain::keyOf(Context c, int order) const {
  constexpr std::array<std::uint32_t, 6> kKept{0xFFFFFFFF, 0xFFFFFF00, 0xFFFF0000, 0xFF000000, 0, 0x00FF0000};
  const std::uint32_t neighbours =
      (c.left & 255U) << 24 | (c.below & 255U) << 16 | (c.belowLeft & 255U) << 8 | (c.twoBelow & 255U);
  return static_cast<std::uint64_t>((options_.tablePerRow ? c.row : 0) * 8 + order) << 32 |
         (neighbours & kKept[options_.deep ? order : order + 1]);
}

Chain::Chain(const std::vector<Grid>& levels, Options options) : options_(options), height_(levels.front().height) {
  if (options.tablePerRow) requireRoomForTables(height_ * (orders() + 1.0));
  for (const Grid& level : levels) {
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

const Odds* Chain::find(Context context, int order) const {
  const auto found = tables_.find(keyOf(context, order));
  return found == tables_.end() ? nullptr : &found->second;
}

const Odds& Chain::odds(Context context) const {
  for (int order = 0; order + 1 < orders(); ++order) {
    if (const Odds* found = find(context, order)) return *found;
  }
  return tables_.at(keyOf(context, orders() - 1));
}

}  // namespace tw
