#include "analysis/ruts.hpp"

namespace tw {
namespace {

/// A run this short is no rut, even of a column that the examples have only once.
constexpr int kLeastLimit = 4;
constexpr int kNoLimit = 1 << 24;

/// Calls `visit(first, length)` for each run of equal columns.
template <class Visit>
void forEachRun(const Grid& tiles, Visit visit) {
  const auto same = [&](int a, int b) {
    int y = tiles.height - 1;
    while (y >= 0 && tiles(a, y) == tiles(b, y)) --y;
    return y < 0;
  };
  for (int first = 0, x = 1; x <= tiles.width; ++x) {
    if (x < tiles.width && same(first, x)) continue;
    visit(first, x - first);
    first = x;
  }
}

}  // namespace

bool repeatsColumn(const Grid& tiles, int x) {
  const char* cell = tiles.cells.data() + x;
  // From the bottom, where columns differ most.
  for (int y = tiles.height - 1; y >= 0; --y) {
    if (cell[y * tiles.width] != cell[y * tiles.width - 1]) return false;
  }
  return true;
}

std::string columnOf(const Grid& tiles, int x) {
  std::string column;
  for (int y = 0; y < tiles.height; ++y) column += tiles(x, y);
  return column;
}

RepeatLimits::RepeatLimits(const std::vector<Grid>& examples) : longest_(examples.empty() ? kNoLimit : kLeastLimit) {
  for (const Grid& level : examples) {
    forEachRun(level, [&](int first, int length) {
      int& limit = limits_.try_emplace(columnOf(level, first), kLeastLimit).first->second;
      limit = std::max(limit, length);
      longest_ = std::max(longest_, length);
    });
  }
}

int RepeatLimits::of(const std::string& column) const {
  const auto found = limits_.find(column);
  return found == limits_.end() ? longest_ : found->second;
}

std::vector<Rect> RepeatLimits::rutsIn(const Grid& tiles) const {
  std::vector<Rect> ruts;
  forEachRun(tiles, [&](int first, int length) {
    if (length > kLeastLimit && length > of(columnOf(tiles, first))) ruts.push_back({first, 0, length, tiles.height});
  });
  return ruts;
}

}  // namespace tw
