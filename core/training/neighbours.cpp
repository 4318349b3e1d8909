#include "training/neighbours.hpp"

#include <cmath>

namespace tw {
namespace {

constexpr int kSides = 4;
/// Odds this near count as equal, or the loss would never leave a doubtful tile alone.
constexpr float kMargin = 0.02F;
/// A tile with this share of a level, or more, has a weight of 1.
constexpr float kCommon = 0.03F;
constexpr float kHeaviest = 12;

/// One batch has too few pipes to judge by.
constexpr float kPace = 0.05F;
constexpr float kPromptGain = 2;
constexpr float kLastingGain = 0.005F;
/// A pair that an average crop has fewer of than this is priced as if it had this many.
constexpr float kFewest = 0.2F;

/// Calls `visit(image, axis, first, second)` for each two cells side by side, and each two one over the other.
template <class Visit>
void forEachPair(const Batch& like, Visit visit) {
  const auto [width, height] = like.size;
  for (int image = 0, cell = 0; image < like.count; ++image) {
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; ++x, ++cell) {
        if (x + 1 < width) visit(image, 0, cell, cell + 1);
        if (y + 1 < height) visit(image, 1, cell, cell + width);
      }
    }
  }
}

}  // namespace

Neighbours::Neighbours(const Crops& examples, int styles)
    : tiles_(examples.channels.channels),
      styles_(std::max(styles, 1)),
      wanted_(countPairs(examples.tiles, examples.channels, examples.styles)),
      allowed_(tiles_ * kSides * tiles_),
      rarity_(tiles_),
      surplus_(wanted_.size()),
      lastingPrice_(wanted_.size()) {
  const int perStyle = indexOf(1, 0, 0, 0);
  for (int style = 0; style < styles_; ++style) {
    const auto crops = std::max<std::ptrdiff_t>(1, std::count(examples.styles.begin(), examples.styles.end(), style));
    for (int i = 0; i < perStyle; ++i) wanted_[style * perStyle + i] /= static_cast<float>(crops);
  }
  forEachPair(examples.channels, [&](int /*image*/, int axis, int first, int second) {
    const int a = examples.tiles[first];
    const int b = examples.tiles[second];
    allowed_[(b * kSides + 2 * axis) * tiles_ + a] = allowed_[(a * kSides + 2 * axis + 1) * tiles_ + b] = 1;
  });
  for (int tile = 0; tile < tiles_; ++tile) {
    const auto count = static_cast<float>(std::count(examples.tiles.begin(), examples.tiles.end(), tile) + 1);
    rarity_[tile] = std::clamp(std::sqrt(kCommon * static_cast<float>(examples.tiles.size()) / count), 1.0F, kHeaviest);
  }
}

std::vector<float> Neighbours::countPairs(const Choices& tiles, const Batch& like,
                                          const std::vector<int>& styles) const {
  std::vector<float> counts(indexOf(styles_, 0, 0, 0));
  forEachPair(like, [&](int image, int axis, int first, int second) {
    ++counts[indexOf(styles[image], axis, tiles[first], tiles[second])];
  });
  return counts;
}

// support = odds · allowed: for each side and tile, the odds that this cell would suit that tile as its neighbour.
Loss Neighbours::implicationLoss(const Batch& odds) const {
  const int tiles = tiles_;
  const Matrix allowed{allowed_.data(), tiles, kSides * tiles};
  Batch support(odds.count, odds.size, allowed.columns);
  multiplyAdd(odds.asMatrix(), allowed, support.values.data());
  Loss loss{0, odds.zerosLike()};
  const auto crops = static_cast<float>(odds.count);
  const auto check = [&](int cell, int neighbour, int side) {
    const float* own = odds.cell(cell);
    const float* backing = support.cell(neighbour) + side * tiles;
    for (int tile = 0; tile < tiles; ++tile) {
      if (own[tile] <= backing[tile] + kMargin) continue;
      const float weight = rarity_[tile] / crops;
      loss.value += weight * (own[tile] - backing[tile] - kMargin);
      loss.gradient.cell(cell)[tile] += weight;
      float* byNeighbour = loss.gradient.cell(neighbour);
      for (int other = 0; other < tiles; ++other) byNeighbour[other] -= weight * allowed.at(other, side * tiles + tile);
    }
  };
  forEachPair(odds, [&](int /*image*/, int axis, int first, int second) {
    check(first, second, 2 * axis);
    check(second, first, 2 * axis + 1);
  });
  return loss;
}

Batch Neighbours::priceGradient(const Choices& tiles, const Batch& like, const std::vector<int>& styles) {
  const std::vector<float> made = countPairs(tiles, like, styles);
  std::vector<float> prices(made.size());
  const int perStyle = indexOf(1, 0, 0, 0);
  for (int style = 0; style < styles_; ++style) {
    const auto crops = static_cast<float>(std::count(styles.begin(), styles.end(), style));
    for (int i = style * perStyle; i < (style + 1) * perStyle && crops > 0; ++i) {
      const float miss = (made[i] / crops - wanted_[i]) / (wanted_[i] + kFewest);
      surplus_[i] += kPace * (std::clamp(miss, -3.0F, 3.0F) - surplus_[i]);
      if (std::fabs(surplus_[i]) < 1e-6F) surplus_[i] = 0;
      lastingPrice_[i] += kLastingGain * surplus_[i];
      prices[i] = (kPromptGain * surplus_[i] + lastingPrice_[i]) / static_cast<float>(like.count);
    }
  }
  Batch gradient = like.zerosLike();
  forEachPair(like, [&](int image, int axis, int first, int second) {
    const float* table = &prices[indexOf(styles[image], axis, 0, 0)];
    float* byFirst = gradient.cell(first);
    float* bySecond = gradient.cell(second);
    for (int tile = 0; tile < tiles_; ++tile) {
      byFirst[tile] += table[tile * tiles_ + tiles[second]];
      bySecond[tile] += table[tiles[first] * tiles_ + tile];
    }
  });
  return gradient;
}

}  // namespace tw
