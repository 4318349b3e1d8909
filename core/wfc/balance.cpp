#include "wfc/balance.hpp"

#include <numeric>

#include "base/math.hpp"
#include "base/palette.hpp"

namespace tw {
namespace {

constexpr int kStocktakings = 200;
/// A pattern of tiles that are twice as common as they should be is this many times halved.
constexpr double kStrength = 4;
/// Added to both counts, so that a rare tile is not chased before its turn.
constexpr double kSlack = 4;

/// All its rows are alike, or all its columns.
bool isStripes(const Entries& cells) {
  const auto repeats = [&](Point step) {
    const Rect part{0, 0, cells.width - step.x, cells.height - step.y};
    return cells.window(part) == cells.window({step.x, step.y, part.width, part.height});
  };
  return repeats({1, 0}) || repeats({0, 1});
}

double shareOfCommonest(const Entries& cells) {
  std::vector<int> counts(kMostEntries);
  for (const int entry : cells.cells) ++counts[entry];
  return 1.0 * *std::max_element(counts.begin(), counts.end()) / cells.area();
}

}  // namespace

bool isBland(const Entries& level, const Entries& sample) {
  return (isStripes(level) && !isStripes(sample)) || 3 * (1 - shareOfCommonest(level)) < 1 - shareOfCommonest(sample);
}

Balance::Balance(const TilePatterns& patterns, int places) : patterns_(patterns), places_(places) {
  const double total = std::accumulate(patterns.weights.begin(), patterns.weights.end(), 0.0);
  for (int pattern = 0; pattern < patterns.count(); ++pattern) {
    for (const std::size_t code : patterns.codes[pattern].cells) {
      shares_.resize(std::max(shares_.size(), code + 1));
      shares_[code] += patterns.weights[pattern] / total / (patterns.n * patterns.n);
    }
  }
}

void Balance::takeStock(const Wave& wave) {
  std::vector<double> counts(shares_.size());
  double decided = 0;
  for (int cell = 0; cell < places_; ++cell) {
    if (!wave.isDecided(cell)) continue;
    ++decided;
    wave.forEachPattern(cell, [&](int pattern) { ++counts[patterns_.codes[pattern].cells[0]]; });
  }
  std::vector<double> lack(shares_.size());
  for (std::size_t code = 0; code < lack.size(); ++code)
    lack[code] = portableLog((shares_[code] * decided + kSlack) / (counts[code] + kSlack));
  weights_ = patterns_.weights;
  for (int pattern = 0; pattern < patterns_.count(); ++pattern) {
    double sum = 0;
    for (const std::size_t code : patterns_.codes[pattern].cells) sum += lack[code];
    weights_[pattern] *= portableExp(kStrength * sum / (patterns_.n * patterns_.n));
  }
}

int Balance::drawPattern(const Wave& wave, int cell, Rng& rng) {
  if (draws_++ % (1 + places_ / kStocktakings) == 0) takeStock(wave);
  std::vector<int> possible;
  std::vector<double> weights;
  wave.forEachPattern(cell, [&](int pattern) {
    possible.push_back(pattern);
    weights.push_back(weights_[pattern]);
  });
  return possible[rng.weighted(weights)];
}

}  // namespace tw
