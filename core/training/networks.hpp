// The networks of a GAN. Ours is small and works on a grid of noise, so it makes any size with no joins. The papers'
// make one screen from one vector of noise.
#pragma once

#include "backprop/module.hpp"
#include "training/crops.hpp"

namespace tw {

/// What a generator's last layer gives for each tile.
enum class Output : std::uint8_t {
  /// Numbers for a softmax.
  Scores,
  /// Numbers that aim at 0 for a tile that is not there, and at 1 for the one that is.
  ZeroOrOne,
  MinusOneOrOne,
};

struct NetworkPlan {
  /// A choice of the parameter `network`, other than "usual".
  std::string name;
  int channels;
  int tiles;
  /// Above 0, each cell of noise is told its style, and the critic gives a verdict for each style.
  int styles;
  /// An autoencoder needs an encoder, and scores from the generator.
  bool isAutoencoder;
};

struct Networks {
  Framing framing;
  int latents = 0;
  Output output = Output::Scores;
  bool makesScreens = true;
  Sequence generator;
  Sequence critic;
  /// Gives a mean and a log variance for each latent.
  Sequence encoder;

  Point noiseCells() const { return {framing.canvas.x / framing.cell.x, framing.canvas.y / framing.cell.y}; }
};

Networks buildNetworks(const NetworkPlan& plan, const Examples& examples, Rng rng);

// The designs, which `buildNetworks` chooses from. `crop` is the largest that the examples allow.
Networks smallStrip(const NetworkPlan& plan, Point crop, Rng& rng);
Networks smallMap(const NetworkPlan& plan, Point crop, Rng& rng);
Networks marioGan(const NetworkPlan& plan, Point crop, Rng& rng);
Networks paperConvolutional(const NetworkPlan& plan, Point crop, Rng& rng);
Networks paperDense(const NetworkPlan& plan, Point crop, Rng& rng);

}  // namespace tw
