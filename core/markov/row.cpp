#include "markov/row.hpp"

#include <utility>

namespace tw {
namespace {

/// Two ways that end alike have the same future, so one of them will do.
void mergeWays(RowWay& kept, const RowWay& rival, Rng* luck) {
  const double weight = luck != nullptr ? kept.weight + rival.weight : std::max(kept.weight, rival.weight);
  if (luck != nullptr ? luck->unit() * weight < rival.weight : rival.weight > kept.weight) kept = rival;
  kept.weight = weight;
}

}  // namespace

void RowChooser::addWay(const RowWay& way, Rng* luck) {
  if (way.tile >= latestTo_.size()) latestTo_.resize(way.tile + 1, -1);
  for (int place = latestTo_[way.tile]; place >= 0; place = earlier_[place]) {
    if (!chain_.seesTwoLeft() || next_[place].left == way.left) return mergeWays(next_[place], way, luck);
  }
  earlier_.push_back(std::exchange(latestTo_[way.tile], static_cast<int>(next_.size())));
  next_.push_back(way);
}

void RowChooser::extend(const CodeGrid& tiles, Point cell, const Weigh& weigh, Rng* luck) {
  auto context = chain_.contextAt(tiles, cell);
  for (const RowWay& way : next_) latestTo_[way.tile] = -1;
  next_.clear();
  earlier_.clear();
  int from = 0;
  for (const RowWay& before : ways()) {
    context.left = before.tile;
    context.twoLeft() = before.left;
    const auto [odds, factor] = weigh(context);
    for (std::size_t k = 0; k < odds->tiles.size(); ++k)
      addWay({before.tile, odds->tiles[k], before.weight * factor * odds->shares[k], from}, luck);
    ++from;
  }
  // No two ways end alike, so there are no ties.
  std::sort(next_.begin(), next_.end(), [](const RowWay& a, const RowWay& b) {
    return a.weight != b.weight ? a.weight > b.weight : std::pair(a.tile, a.left) < std::pair(b.tile, b.left);
  });
  hasDropped_ = hasDropped_ || next_.size() > mostWays_;
  starts_.push_back(ways_.size());
  for (std::size_t i = 0; i < std::min(next_.size(), mostWays_); ++i)
    ways_.emplace_back(next_[i]).weight /= next_.front().weight;
}

void RowChooser::write(CodeGrid& tiles, int y, Rng* luck) const {
  std::vector<double> weights;
  for (const RowWay& way : ways()) weights.push_back(way.weight);
  int place = luck != nullptr ? luck->weighted(weights) : 0;
  for (int x = static_cast<int>(starts_.size()) - 2; x >= 0; --x) {
    const RowWay& way = ways_[starts_[x + 1] + place];
    tiles(x, y) = way.tile;
    place = way.from;
  }
}

}  // namespace tw
