#include "markov/row.hpp"

#include <map>

namespace tw {
namespace {

/// Two ways that end alike have the same future, so one of them will do.
void mergeWays(RowWay& kept, const RowWay& rival, Rng* luck) {
  const double weight = luck != nullptr ? kept.weight + rival.weight : std::max(kept.weight, rival.weight);
  if (luck != nullptr ? luck->unit() * weight < rival.weight : rival.weight > kept.weight) kept = rival;
  kept.weight = weight;
}

}  // namespace

void RowChooser::extend(const CodeGrid& tiles, Point cell, const Weigh& weigh, Rng* luck) {
  auto context = chain_.contextAt(tiles, cell);
  std::vector<RowWay> next;
  std::map<std::pair<Code, Code>, std::size_t> placeOf;
  for (int from = 0; from < static_cast<int>(ways().size()); ++from) {
    const RowWay& before = ways()[from];
    context.left = before.tile;
    context.twoLeft() = before.left;
    const auto [odds, factor] = weigh(context);
    for (std::size_t k = 0; k < odds->tiles.size(); ++k) {
      const RowWay way{before.tile, odds->tiles[k], before.weight * factor * odds->shares[k], from};
      const auto [place, isNew] =
          placeOf.try_emplace({chain_.seesTwoLeft() ? way.left : Code(), way.tile}, next.size());
      if (isNew) next.push_back(way);
      if (!isNew) mergeWays(next[place->second], way, luck);
    }
  }
  // No two ways end alike, so there are no ties.
  std::sort(next.begin(), next.end(), [](const RowWay& a, const RowWay& b) {
    return a.weight != b.weight ? a.weight > b.weight : std::pair(a.tile, a.left) < std::pair(b.tile, b.left);
  });
  hasDropped_ = hasDropped_ || next.size() > mostWays_;
  next.resize(std::min(next.size(), mostWays_));
  const double heaviest = next.front().weight;
  for (RowWay& way : next) way.weight /= heaviest;
  ways_.push_back(std::move(next));
}

void RowChooser::write(CodeGrid& tiles, int y, Rng* luck) const {
  std::vector<double> weights;
  for (const RowWay& way : ways()) weights.push_back(way.weight);
  int place = luck != nullptr ? luck->weighted(weights) : 0;
  for (int x = static_cast<int>(ways_.size()) - 2; x >= 0; --x) {
    tiles(x, y) = ways_[x + 1][place].tile;
    place = ways_[x + 1][place].from;
  }
}

}  // namespace tw
