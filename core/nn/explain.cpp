#include "nn/explain.hpp"

#include <cmath>

#include "base/math.hpp"

namespace tw {
namespace {

constexpr std::size_t kChannelsShown = 6;
constexpr int kStripsShown = 32;
constexpr int kNumbersShown = 128;
/// A tile that is nowhere likelier than 2% gets no picture.
constexpr std::uint8_t kFaintest = 6;

/// Adds a picture that is scaled to its own range, unless all its values are alike.
template <class ValueAt>
void addPicture(Step& step, Point size, std::string caption, ValueAt valueAt) {
  GridOf<float> values(size.x, size.y);
  for (int i = 0; i < values.area(); ++i) values.cells[i] = valueAt(values.pointAt(i));
  const auto [low, high] = std::minmax_element(values.cells.begin(), values.cells.end());
  if (!(*high > *low) || !std::isfinite(*high - *low)) return;
  Field& image = step.images.emplace_back(size.x, size.y);
  for (int i = 0; i < values.area(); ++i) {
    const float share = (values.cells[i] - *low) / (*high - *low);
    image.cells[i] = static_cast<std::uint8_t>(share > 0 ? 1 + 254 * std::min(share, 1.0F) : 1);
  }
  step.captions.push_back(std::move(caption));
}

void showChannels(Step& step, const Tensor& tensor, int channels) {
  step.subject = Subject::Images;
  if (tensor.width == 1 && tensor.height == 1) {
    const int shown = std::min(channels, kNumbersShown);
    addPicture(step, {shown, 1}, cat(shown, " of its ", channels, " numbers, side by side"),
               [&](Point p) { return tensor.values[p.x]; });
  } else if (tensor.height == 1) {
    const int shown = std::min(channels, kStripsShown);
    addPicture(step, {tensor.width, shown},
               cat(shown, " of its ", channels, " channels, a row each. Left to right is along the level"),
               [&](Point p) { return tensor.at(p.x, 0)[p.y]; });
  } else {
    for (int c = 0; c < channels && step.images.size() < kChannelsShown; ++c) {
      addPicture(step, {tensor.width, tensor.height}, cat("Channel ", c + 1, " of ", channels),
                 [&](Point p) { return tensor.at(p.x, p.y)[c]; });
    }
  }
}

struct Purpose {
  const char* title;
  const char* deed;
};

Purpose purposeOf(const Layer& layer) {
  if (layer.operation == Operation::Reshape) return {"Unfold", "lays each cell's numbers out as a block of tiles"};
  if (layer.operation != Operation::Conv) return {"Enlarge", "splits each cell into finer ones"};
  if (layer.kernel == Point{1, 1}) return {"Mix", "mixes the numbers within each cell"};
  return {"Look around", "lets each cell read its neighbours, so that shapes join up"};
}

}  // namespace

void explainNoise(Step& step, const Model& model, const Tensor& latent) {
  step.title = "Noise";
  step.say("Noise goes in: ", latent.width, "×", latent.height, " cells, each with ", model.noiseChannels(),
           " random numbers.", model.styles.empty() ? "" : " Each cell is also told its style.");
  showChannels(step, latent, model.noiseChannels());
}

void explainLayer(Step& step, const Model& model, const Layer& layer, const Tensor& output) {
  const auto [title, deed] = purposeOf(layer);
  step.title = title;
  step.say("Layer ", &layer - model.network.layers().data() + 1, ", a ", layer.description, ", ", deed, ". Out come ",
           output.width, "×", output.height, " cells of ", output.channels, " numbers.");
  showChannels(step, output, output.channels);
}

void explainOdds(Step& step, const Model& model, const Tensor& scores, Point cells) {
  step.title = "Odds";
  step.subject = Subject::Images;
  step.say("The last numbers become odds. Each picture is one kind of tile, and is bright where that tile is likely.");
  for (int tile = 0; tile < scores.channels; ++tile) {
    Field odds(scores.width, scores.height);
    for (int i = 0; i < odds.area(); ++i) {
      const float* cell = scores.at(i % odds.width, i / odds.width);
      double total = 0;
      for (int c = 0; c < scores.channels; ++c) total += c == tile ? 1 : portableExp(cell[c] - cell[tile]);
      odds.cells[i] = static_cast<std::uint8_t>(total >= 1 ? 1.5 + 254 / total : 1);
    }
    if (*std::max_element(odds.cells.begin(), odds.cells.end()) < kFaintest) continue;
    step.images.push_back(std::move(odds));
    step.captions.push_back(nameOfTile(model.alphabet[tile], model.kind));
  }
  for (int x = 0; x < scores.width; ++x) {
    const Rect source = sourceOf(model.network, cells, {x, 0});
    step.sourceColumns.push_back({source.x, source.width});
  }
  for (int y = 0; y < scores.height; ++y) {
    const Rect source = sourceOf(model.network, cells, {0, y});
    step.sourceRows.push_back({source.y, source.height});
  }
}

Rect sourceOf(const Network& network, Point cells, Point output) {
  if (const Point screen = network.screen(); screen.x > 0) return cellAt({output.x / screen.x, output.y / screen.y});
  std::vector<Point> sizes{cells};
  for (const Layer& layer : network.layers()) sizes.push_back(layer.outputSize(sizes.back()));
  Point first = output;
  Point last = output;
  for (std::size_t i = network.layers().size(); i-- > 0;) {
    const Layer& layer = network.layers()[i];
    for (int Point::*axis : {&Point::x, &Point::y}) {
      const int kernel = layer.kernel.*axis;
      const int stride = layer.stride.*axis;
      const int padding = layer.padding.*axis;
      const bool gathers = layer.operation == Operation::Conv;
      const int low = gathers ? first.*axis * stride - padding : (first.*axis + padding - kernel + stride) / stride;
      const int high = gathers ? last.*axis * stride - padding + kernel - 1 : (last.*axis + padding) / stride;
      first.*axis = std::max(low, 0);
      last.*axis = std::min(high, sizes[i].*axis - 1);
    }
  }
  return spanning(first, last);
}

}  // namespace tw
