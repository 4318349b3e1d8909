// The papers' networks, layer for layer. At 64 channels they have the published widths.
#include "base/error.hpp"
#include "training/builder.hpp"
#include "training/networks.hpp"

namespace tw {
namespace {

/// Keras's momentum of 0.8.
constexpr float kKerasPace = 0.2F;

/// The papers have no encoder. For the two-stage method, it is a second critic with more outputs.
template <class Read>
void addReaders(Networks& nets, const NetworkPlan& plan, Rng& rng, Read read) {
  read(Builder{nets.critic, rng, plan.tiles}, std::max(plan.styles, 1));
  if (plan.isAutoencoder) read(Builder{nets.encoder, rng, plan.tiles}, 2 * nets.latents);
}

Builder withoutBias(Builder builder) { return {builder.sequence, builder.rng, builder.channels, false, 0.02F}; }

}  // namespace

// Volz and others 2018: a DCGAN on a canvas of 32×32.
Networks marioGan(const NetworkPlan& plan, Point crop, Rng& rng) {
  constexpr Point kCanvas{32, 32};
  constexpr Window kTwice{{4, 4}, {2, 2}, {1, 1}};
  constexpr Window kWhole{{4, 4}};
  if (crop.y > kCanvas.y)
    refuse({ErrorCode::BadValue, "network"}, "network mariogan makes at most ", kCanvas.y, " rows, not ", crop.y);
  const int width = plan.channels;
  Networks nets{.framing = {crop, kCanvas, kCanvas}, .latents = 32};
  Builder generator = withoutBias({nets.generator, rng, nets.latents + plan.styles});
  generator.transposed(4 * width, kWhole).norm().relu().transposed(2 * width, kTwice).norm().relu();
  generator.transposed(width, kTwice).norm().relu().transposed(plan.tiles, kTwice);
  if (!plan.isAutoencoder) {
    generator.relu();
    nets.output = Output::ZeroOrOne;
  }
  addReaders(nets, plan, rng, [&](Builder start, int outputs) {
    Builder reader = withoutBias(start);
    reader.conv(width, kTwice).leaky().conv(2 * width, kTwice).norm().leaky().conv(4 * width, kTwice).norm().leaky();
    reader.conv(outputs, kWhole);
  });
  return nets;
}

// Kaltirimidou 2020, section 5.4. Its levels are 100×100, so its first layer makes 25×25 cells: a quarter of each side.
Networks paperConvolutional(const NetworkPlan& plan, Point crop, Rng& rng) {
  const Point quarter{(crop.x + 3) / 4, (crop.y + 3) / 4};
  const int width = plan.channels;
  Networks nets{.framing = {crop, quarter * 4, quarter * 4}, .latents = 100};
  Builder generator{nets.generator, rng, nets.latents + plan.styles};
  generator.conv(quarter.x * quarter.y * width).norm(kKerasPace).leaky().reshape(quarter).dropout();
  // With a stride of 1, the thesis's transposed convolutions are plain ones with the kernel turned round.
  generator.upsample().conv(width / 2, square(5)).norm(kKerasPace).leaky();
  generator.upsample().conv(width / 4, square(5)).norm(kKerasPace).leaky().conv(plan.tiles, square(5));
  if (!plan.isAutoencoder) {
    generator.norm(kKerasPace).leaky();
    nets.output = Output::ZeroOrOne;
  }
  addReaders(nets, plan, rng, [&](Builder reader, int outputs) {
    reader.conv(width / 2, square(3, 2)).leaky().dropout().conv(width, square(3)).leaky().dropout();
    reader.conv(outputs, blocksOf(quarter * 2));
  });
  return nets;
}

// Kaltirimidou 2020, section 5.3. There batch norm follows the LeakyReLU. Here it comes first, as a model file needs.
Networks paperDense(const NetworkPlan& plan, Point crop, Rng& rng) {
  const int width = plan.channels;
  Networks nets{.framing = {crop, crop, crop}, .latents = 100};
  Builder generator{nets.generator, rng, nets.latents + plan.styles};
  for (int layer = 0; layer < 7; ++layer) {
    generator.conv(width * std::min(4 << layer, 16));
    layer % 2 == 0 ? generator.norm(kKerasPace).leaky() : generator.leaky().dropout();
  }
  generator.conv(plan.tiles * crop.x * crop.y);
  if (!plan.isAutoencoder) {
    generator.add<Activate>(Activation::Tanh);
    nets.output = Output::MinusOneOrOne;
  }
  generator.reshape(crop);
  addReaders(nets, plan, rng, [&](Builder reader, int outputs) {
    reader.conv(8 * width, blocksOf(crop)).leaky().conv(4 * width).leaky().conv(outputs);
  });
  return nets;
}

}  // namespace tw
