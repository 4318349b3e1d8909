#include "analysis/likeness.hpp"

#include "base/math.hpp"
#include "base/random.hpp"

namespace tw {
namespace {

constexpr int kPatternSide = 3;
constexpr int kScreenWidth = 28;

void addWindows(const Grid& tiles, int width, int height, std::vector<std::uint64_t>& hashes) {
  std::vector<std::uint64_t> columns(tiles.width);
  for (int y = 0; y + height <= tiles.height; ++y) {
    for (int x = 0; x < tiles.width; ++x) {
      columns[x] = 0;
      for (int dy = 0; dy < height; ++dy) columns[x] = columns[x] * 131 + tiles(x, y + dy);
    }
    for (int x = 0; x + width <= tiles.width; ++x) {
      std::uint64_t hash = 0;
      for (int dx = 0; dx < width; ++dx) hash = mix(hash + columns[x + dx]);
      hashes.push_back(hash);
    }
  }
}

}  // namespace

Likeness::Likeness(const std::vector<Grid>& corpus) {
  for (const Grid& level : corpus) {
    addWindows(level, kPatternSide, kPatternSide, patterns_);
    addWindows(level, kScreenWidth, level.height, screens_);
  }
  std::sort(patterns_.begin(), patterns_.end());
  std::sort(screens_.begin(), screens_.end());
}

double Likeness::divergence(const Grid& level) const {
  std::vector<std::uint64_t> own;
  addWindows(level, kPatternSide, kPatternSide, own);
  std::sort(own.begin(), own.end());
  double total = 0;
  for (auto first = own.begin(); first != own.end() && !patterns_.empty();) {
    const auto end = std::upper_bound(first, own.end(), *first);
    const auto known = std::equal_range(patterns_.begin(), patterns_.end(), *first);
    const double p = static_cast<double>(end - first) / static_cast<double>(own.size());
    const double q =
        std::max(static_cast<double>(known.second - known.first), 0.5) / static_cast<double>(patterns_.size());
    total += p * portableLog(p / q);
    first = end;
  }
  return total;
}

double Likeness::copiedShare(const Grid& level) const {
  std::vector<std::uint64_t> own;
  addWindows(level, kScreenWidth, level.height, own);
  const auto copied = std::count_if(own.begin(), own.end(), [&](std::uint64_t hash) {
    return std::binary_search(screens_.begin(), screens_.end(), hash);
  });
  return own.empty() ? 0 : static_cast<double>(copied) / static_cast<double>(own.size());
}

}  // namespace tw
