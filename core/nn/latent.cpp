#include "nn/latent.hpp"

#include <cmath>

#include "base/math.hpp"
#include "nn/explain.hpp"

namespace tw {

// What Rng::normal does, by Marsaglia's polar method, but with all the logarithms taken together.
Tensor latentNoise(Point size, int channels, Rng rng) {
  const std::uint64_t key = rng.next();
  Tensor noise(size.x, size.y, channels);
  const std::size_t rowLength = static_cast<std::size_t>(size.x) * channels;
  std::vector<double> firsts(rowLength);
  std::vector<double> squares(rowLength);
  for (int y = 0; y < size.y; ++y) {
    std::size_t drawn = 0;
    for (int x = 0; x < size.x; ++x) {
      Rng cell(hashAt(key, x, y));
      for (const std::size_t end = drawn + channels; drawn < end;) {
        const double u = 2 * cell.unit() - 1;
        const double v = 2 * cell.unit() - 1;
        const double square = u * u + v * v;
        firsts[drawn] = u;
        squares[drawn] = square;
        drawn += static_cast<int>(square > 0) & static_cast<int>(square < 1);
      }
    }
    std::vector<double> logs = squares;
    portableLogs(logs);
    float* row = noise.at(0, y);
    for (std::size_t i = 0; i < rowLength; ++i)
      row[i] = static_cast<float>(firsts[i] * std::sqrt(-2 * logs[i] / squares[i]));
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
  const char* alphabet = model.alphabet.data();
  const float* cell = scores.values.data();
  for (char& tile : tiles.cells) {
    int best = 0;
    float highest = cell[0];
    for (int c = 1; c < scores.channels; ++c) {
      best = cell[c] > highest ? c : best;
      highest = cell[c] > highest ? cell[c] : highest;
    }
    tile = alphabet[best];
    cell += scores.channels;
  }
  show(trace, "argmax", tiles, [](Step& step) {
    step.title = "Choice";
    step.say("Each cell takes its likeliest tile. Point at one to see its odds, and the noise that it came from.");
  });
  return tiles;
}

}  // namespace tw
