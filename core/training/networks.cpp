#include "training/networks.hpp"

#include "training/builder.hpp"

namespace tw {
namespace {

constexpr int kLatents = 8;
constexpr int kColumnsPerCell = 4;
constexpr Point kMapCell{8, 6};

/// The widest window that most tiles of the examples lie in a level large enough for.
Point largestCrop(const Examples& examples, Point wanted) {
  std::vector<const Grid*> bySize;
  for (const Grid& level : examples.levels) bySize.push_back(&level);
  std::stable_sort(bySize.begin(), bySize.end(), [](const Grid* a, const Grid* b) { return a->area() < b->area(); });
  const Grid& middling = *bySize[bySize.size() / 2];
  return {std::min(wanted.x, middling.width), examples.isStrip ? middling.height : std::min(wanted.y, middling.height)};
}

}  // namespace

Networks smallStrip(const NetworkPlan& plan, Point crop, Rng& rng) {
  constexpr Window kNeighbours{{3, 1}, {1, 1}, {1, 0}};
  constexpr Window kTwice{{4, 1}, {2, 1}, {1, 0}};
  const Point column{1, crop.y};
  const int width = plan.channels;
  crop.x = smallestExample(true).x;
  Networks nets{.framing = {crop, crop, {kColumnsPerCell, crop.y}}, .latents = kLatents, .makesScreens = false};
  Builder generator{nets.generator, rng, nets.latents + plan.styles};
  generator.conv(width, kNeighbours).relu().transposed(width, kTwice).relu().transposed(width, kTwice).relu();
  generator.conv(plan.tiles * crop.y).reshape(column);
  // These two read each column whole, and then groups of columns.
  Builder critic{nets.critic, rng, plan.tiles};
  critic.conv(width / 2, blocksOf(column)).leaky().conv(width / 2, kTwice).leaky();
  critic.conv(std::max(plan.styles, 1), kTwice);
  Builder encoder{nets.encoder, rng, plan.tiles};
  if (plan.isAutoencoder)
    encoder.conv(width, blocksOf(column)).relu().conv(width, kTwice).relu().conv(2 * nets.latents, kTwice);
  return nets;
}

Networks smallMap(const NetworkPlan& plan, Point crop, Rng& rng) {
  constexpr Point kQuarter{kMapCell.x / 2, kMapCell.y / 2};
  const int width = plan.channels;
  crop = {std::min(crop.x / kMapCell.x, 3) * kMapCell.x, std::min(crop.y / kMapCell.y, 3) * kMapCell.y};
  Networks nets{.framing = {crop, crop, kMapCell}, .latents = kLatents, .makesScreens = false};
  Builder generator{nets.generator, rng, nets.latents + plan.styles};
  generator.conv(width).relu().conv(width, square(3)).relu().transposed(width / 2, blocksOf({2, 2})).relu();
  generator.conv(width / 2, square(3)).relu().conv(plan.tiles * kQuarter.x * kQuarter.y).reshape(kQuarter);
  Builder critic{nets.critic, rng, plan.tiles};
  critic.conv(width / 2, blocksOf(kQuarter)).leaky().conv(width, blocksOf({2, 2})).leaky();
  critic.conv(std::max(plan.styles, 1), square(3));
  Builder encoder{nets.encoder, rng, plan.tiles};
  if (plan.isAutoencoder)
    encoder.conv(width / 2, blocksOf(kQuarter)).relu().conv(width, blocksOf({2, 2})).relu().conv(2 * nets.latents);
  return nets;
}

Networks buildNetworks(const NetworkPlan& plan, const Examples& examples, Rng rng) {
  const auto small = examples.isStrip ? smallStrip : smallMap;
  const auto design = plan.name == "mariogan"        ? marioGan
                      : plan.name == "convolutional" ? paperConvolutional
                      : plan.name == "dense"         ? paperDense
                                                     : small;
  return design(plan, largestCrop(examples, examples.isStrip ? Point{28, 0} : Point{32, 24}), rng);
}

}  // namespace tw
