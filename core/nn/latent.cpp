#include "nn/latent.hpp"

#include <cmath>

#include "nn/explain.hpp"

namespace tw {

Tensor latentNoise(Point size, int channels, Rng rng) {
  const std::uint64_t key = rng.next();
  Tensor noise(size.x, size.y, channels);
  for (int y = 0; y < size.y; ++y) {
    for (int x = 0; x < size.x; ++x) {
      Rng cell(hashAt(key, x, y));
      for (int c = 0; c < channels; ++c) noise.at(x, y)[c] = static_cast<float>(cell.normal());
    }
  }
  return noise;
}

void blendLatents(Tensor& latent, const Tensor& other, double share) {
  const double spread = std::sqrt(share * share + (1 - share) * (1 - share));
  for (std::size_t i = 0; i < latent.values.size(); ++i) {
    latent.values[i] = static_cast<float>(((1 - share) * latent.values[i] + share * other.values[i]) / spread);
  }
}

Grid decodeLatent(const Model& model, const Tensor& latent, Point size, Trace* trace) {
  Grid tiles(size.x, size.y, kUndecided);
  show(trace, "latent", tiles, [&](Step& step) { explainNoise(step, model, latent); });
  const Tensor scores = model.network.run(latent, size, [&](const Layer& layer, const Tensor& output) {
    show(trace, "layer", tiles, [&](Step& step) { explainLayer(step, model, layer, output); });
  });
  show(trace, "odds", tiles, [&](Step& step) { explainOdds(step, model, scores, {latent.width, latent.height}); });
  const float* cell = scores.values.data();
  for (char& tile : tiles.cells) {
    tile = model.alphabet[std::max_element(cell, cell + scores.channels) - cell];
    cell += scores.channels;
  }
  show(trace, "argmax", tiles, [](Step& step) {
    step.title = "Choice";
    step.say("Each cell takes its likeliest tile. Point at one to see its odds, and the noise that it came from.");
  });
  return tiles;
}

}  // namespace tw
