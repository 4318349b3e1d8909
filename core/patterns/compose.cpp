#include "patterns/compose.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"

namespace tw {
namespace {

constexpr int kOpeningColumns = 7;
constexpr int kClosingColumns = 3;
/// After this many patterns that are too long for the room left, the rest of the level is flat.
constexpr int kMostMisfits = 20;

/// How well each family (across) follows another (down). Repeats are rare, and gaps follow enemies unfairly.
constexpr std::array<FamilyWeights, 5> kFollows{{
    {0.3, 0.6, 1.2, 1.0, 1.2},
    {1.0, 0.7, 1.2, 0.8, 1.0},
    {1.0, 1.4, 0.4, 0.6, 1.2},
    {1.4, 1.2, 0.8, 0.1, 1.0},
    {0.8, 1.4, 1.2, 1.0, 0.2},
}};

/// A guest pattern may lie over a host family, by swapping slices.
struct Overlay {
  Family host;
  Family guest;
  std::string_view name;
  std::string_view from;
  std::string_view to;
  int mostSwaps;
};

constexpr std::array kOverlays{
    Overlay{Family::Paths, Family::Enemies, "enemy", "r", "f", 1},
    Overlay{Family::Enemies, Family::Paths, "two paths", "_e", "?R", 3},
    Overlay{Family::Stairs, Family::Enemies, "enemy", "_", "e", 1},
};

std::string build(const Pattern& pattern, double difficulty, Rng& rng) {
  std::string made;
  for (const Stretch& stretch : pattern.forms[rng.below(static_cast<int>(pattern.forms.size()))]) {
    // Harder means more of a danger, and less of the safe ground between.
    const double lean = stretch.choices == "_" || stretch.choices == "^" ? 1 - difficulty : difficulty;
    const int count =
        stretch.least + static_cast<int>((lean + rng.unit()) / 2.001 * (stretch.most - stretch.least + 1));
    for (int i = 0; i < count; ++i) made += rng.pick(stretch.choices);
  }
  return made;
}

/// Returns what to add to the pattern's name.
std::string layOver(std::string& made, Family host, double difficulty, const FamilyWeights& weights, Rng& rng) {
  for (const Overlay& overlay : kOverlays) {
    if (overlay.host != host || !rng.chance(weights[static_cast<int>(overlay.guest)] * (0.3 + difficulty))) continue;
    int swaps = 0;
    for (auto slice = made.rbegin() + 1; slice != made.rend() && swaps < overlay.mostSwaps; ++slice) {
      if (const auto at = overlay.from.find(*slice); at != std::string_view::npos) {
        *slice = overlay.to[at];
        ++swaps;
      }
    }
    if (swaps > 0) return cat(" + ", overlay.name);
  }
  return {};
}

}  // namespace

SliceLevel composePatterns(const std::vector<double>& difficulty, const FamilyWeights& weights, Rng rng) {
  const std::size_t width = difficulty.size();
  SliceLevel level{std::string(std::min<std::size_t>(kOpeningColumns, width / 4), kFlatSlice)};
  Family last = Family::Stairs;
  for (int misfits = 0; misfits < kMostMisfits && level.slices.size() + kClosingColumns < width;) {
    const double wanted = difficulty[level.slices.size()];
    std::vector<double> odds;
    for (const Pattern& pattern : patterns()) {
      const int family = static_cast<int>(pattern.family);
      const double fit = std::max(0.15, 1 - 1.6 * std::fabs(pattern.difficulty - wanted));
      odds.push_back(weights[family] * kFollows[static_cast<int>(last)][family] * fit * fit);
    }
    const Pattern& pattern = patterns()[rng.weighted(odds)];
    std::string made = build(pattern, wanted, rng);
    const std::string overlay = layOver(made, pattern.family, wanted, weights, rng);
    if (level.slices.size() + made.size() + kClosingColumns > width) {
      ++misfits;
      continue;
    }
    level.found.push_back(
        {cat(pattern.name, overlay), static_cast<int>(level.slices.size()), static_cast<int>(made.size())});
    const int rest = 2 + static_cast<int>((1 - wanted) * rng.unit() * 4) - (made.back() == kFlatSlice ? 1 : 0);
    level.slices += made + std::string(rest, kFlatSlice);
    last = pattern.family;
  }
  level.slices.resize(width, kFlatSlice);
  return level;
}

}  // namespace tw
