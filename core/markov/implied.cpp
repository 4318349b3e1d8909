#include "markov/implied.hpp"

#include <map>

#include "base/tiles.hpp"

namespace tw {
namespace {

bool rowHas(const std::vector<Grid>& examples, Edit pin) {
  return std::any_of(examples.begin(), examples.end(), [&](const Grid& level) {
    return std::find(level.row(pin.cell.y), level.row(pin.cell.y) + level.width, pin.tile) !=
           level.row(pin.cell.y) + level.width;
  });
}

/// How often each tile lies at `offset` from `tile`.
std::map<char, int> neighboursOf(const std::vector<Grid>& examples, char tile, Point offset) {
  std::map<char, int> counts;
  for (const Grid& level : examples) {
    for (int i = 0; i < level.area(); ++i) {
      if (level.cells[i] == tile && level.contains(level.pointAt(i) + offset))
        ++counts[level[level.pointAt(i) + offset]];
    }
  }
  return counts;
}

/// The tile that must lie there, or 0. Under a tile that never floats, it is the commonest support that is no ground:
/// a pipe goes on down, and does not stand on a block in the air.
char impliedTile(const std::map<char, int>& counts, bool isBelow) {
  if (counts.empty() || counts.contains(kSky) || (!isBelow && counts.size() > 1)) return 0;
  const auto rank = [](const auto& entry) { return entry.first == kGround ? 0 : entry.second; };
  return std::max_element(counts.begin(), counts.end(), [&](const auto& a, const auto& b) { return rank(a) < rank(b); })
      ->first;
}

}  // namespace

std::vector<Edit> impliedPins(const std::vector<Grid>& examples, const std::vector<Edit>& pins, int width) {
  Grid pinned(width, examples.front().height);
  std::vector<Edit> all;
  for (const Edit& pin : pins) {
    if (!pinned.contains(pin.cell)) continue;
    pinned[pin.cell] = pin.tile;
    all.push_back(pin);
  }
  const auto own = static_cast<std::ptrdiff_t>(all.size());
  std::map<std::pair<char, int>, char> implied;
  constexpr std::array kSides{Point{-1, 0}, Point{1, 0}, Point{0, 1}};
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Edit pin = all[i];
    if (rowHas(examples, pin)) continue;
    for (int side = 0; side < static_cast<int>(kSides.size()); ++side) {
      const Point cell = pin.cell + kSides[side];
      const auto [known, isNew] = implied.emplace(std::pair(pin.tile, side), 0);
      if (isNew) known->second = impliedTile(neighboursOf(examples, pin.tile, kSides[side]), kSides[side].y > 0);
      if (known->second == 0 || !pinned.contains(cell) || pinned[cell] != 0) continue;
      pinned[cell] = known->second;
      all.push_back({cell, known->second});
    }
  }
  return {all.begin() + own, all.end()};
}

}  // namespace tw
