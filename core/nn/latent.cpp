#include "nn/latent.hpp"

#include <cmath>

#include "base/math.hpp"

namespace tw {
namespace {

constexpr int kChannelsShown = 12;

/// The first channels as pictures, each scaled to its own range.
std::vector<Field> pictures(const Tensor& tensor) {
  std::vector<Field> images;
  const auto draw = [&](int width, int height, auto valueAt) {
    GridOf<float> values(width, height);
    for (int i = 0; i < values.area(); ++i) values.cells[i] = valueAt(values.pointAt(i));
    const auto [low, high] = std::minmax_element(values.cells.begin(), values.cells.end());
    if (!(*high > *low) || !std::isfinite(*high - *low)) return;
    Field& image = images.emplace_back(width, height);
    for (int i = 0; i < values.area(); ++i) {
      const float share = (values.cells[i] - *low) / (*high - *low);
      image.cells[i] = static_cast<std::uint8_t>(share > 0 ? 1 + 254 * std::min(share, 1.0F) : 1);
    }
  };
  if (tensor.height ==
      1) {  // a strip has no picture of its own: give each channel a row, or a column if it is one cell
    const int channels = std::min(tensor.channels, tensor.width == 1 ? 128 : 32);
    if (tensor.width == 1) draw(channels, 1, [&](Point p) { return tensor.values[p.x]; });
    if (tensor.width > 1) draw(tensor.width, channels, [&](Point p) { return tensor.at(p.x, 0)[p.y]; });
    return images;
  }
  for (int c = 0; c < tensor.channels && images.size() < kChannelsShown; ++c) {
    draw(tensor.width, tensor.height, [&](Point p) { return tensor.at(p.x, p.y)[c]; });
  }
  return images;
}

/// The softmax probability that each cell is not `background`.
Field foregroundOdds(const Tensor& scores, int background) {
  Field odds(scores.width, scores.height);
  for (int i = 0; i < odds.area(); ++i) {
    const float* cell = scores.at(i % odds.width, i / odds.width);
    double total = 0;
    for (int c = 0; c < scores.channels; ++c) total += c == background ? 1 : portableExp(cell[c] - cell[background]);
    odds.cells[i] = static_cast<std::uint8_t>(255 - 254 / total);
  }
  return odds;
}

}  // namespace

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
  const auto stretch = [&](Step& step) {
    if (!step.images.empty() && step.images.front().height > 1) {
      const Field& image = step.images.front();
      Field field(size.x, size.y);
      for (int i = 0; i < field.area(); ++i)
        field.cells[i] = image(i % size.x * image.width / size.x, i / size.x * image.height / size.y);
      step.tint(FieldStyle::Heat, std::move(field));
    }
  };
  show(trace, "latent", tiles, [&](Step& step) {
    step.say("It starts from noise: ", latent.width, "×", latent.height, " latent cells of ", latent.channels,
             " random numbers each.");
    step.images = pictures(latent);
    stretch(step);
  });
  const Tensor scores = model.network.run(latent, size, [&](const Layer& layer, const Tensor& output) {
    show(trace, "layer", tiles, [&](Step& step) {
      step.say("A ", layer.description, " gives ", output.channels, " channels of ", output.width, "×", output.height,
               ". Bright is a strong activation.");
      step.images = pictures(output);
      stretch(step);
    });
  });
  show(trace, "odds", tiles, [&](Step& step) {
    const bool topDown = isTopDown(model.kind);
    const auto background = model.alphabet.find(topDown ? kWall : '-');
    step.say("The last layer scores every tile. Bright cells are probably ", topDown ? "floor" : "not sky",
             "; those in between are in doubt.");
    step.tint(FieldStyle::Heat,
              foregroundOdds(scores, background == std::string::npos ? 0 : static_cast<int>(background)));
  });
  const float* cell = scores.values.data();
  for (char& tile : tiles.cells) {
    tile = model.alphabet[std::max_element(cell, cell + scores.channels) - cell];
    cell += scores.channels;
  }
  show(trace, "argmax", tiles, [](Step& step) { step.say("Each cell takes its most probable tile: the argmax."); });
  return tiles;
}

}  // namespace tw
