// An LSTM learns to guess the next tile of a level that is written out as one text (Summerville and Mateas 2016). Each
// of their three aids can be switched off: snaking, the player's path, and the depth into the level.
#include "backprop/losses.hpp"
#include "backprop/optimiser.hpp"
#include "backprop/recurrent.hpp"
#include "base/error.hpp"
#include "play/platformer_solver.hpp"
#include "training/builder.hpp"
#include "training/learner.hpp"

namespace tw {
namespace {

constexpr int kEmbedding = 32;
/// The tiles that a gradient goes back through.
constexpr int kWindow = 56;
constexpr double kLstmRate = 1e-2;
constexpr int kWarmingSteps = 50;
/// Now and then a lane begins a level with a blank memory, as generation does.
constexpr double kRestartChance = 0.015;
/// The solver takes the most time before a run, so a large corpus is cut to about this many tiles.
constexpr std::size_t kLongestText = 600'000;

struct Token {
  Lstm::Cues cues;
  std::uint8_t tile;
};

/// A symbol that the examples leave free, or 0 if there is to be no route.
char routeMarkFor(const Settings& settings, const Examples& examples) {
  const std::string alphabet = examples.alphabet();
  if (!settings.flag("path") || examples.kind != Kind::Platformer || alphabet.find(kSky) == std::string::npos) return 0;
  const std::string_view candidates = "x~^`";
  const std::size_t unused = candidates.find_first_not_of(alphabet);
  return unused == std::string_view::npos ? '\0' : candidates[unused];
}

Grid withRoute(Grid level, char mark) {
  for (const Point cell : solvePlatformer(level).route) {
    if (level.valueOr(cell, 0) == kSky) level[cell] = mark;
  }
  return level;
}

class NextTile : public Learner {
 public:
  NextTile(const Recipe& recipe, const Examples& examples)
      : steps_(recipe.settings.integer("steps")),
        routeMark_(routeMarkFor(recipe.settings, examples)),
        alphabet_(examples.alphabet() + std::string(routeMark_ == 0 ? 0 : 1, routeMark_)),
        styles_(examples.settings()),
        reading_{static_cast<int>(alphabet_.size()), static_cast<int>(styles_.size()), examples.levels.front().height,
                 recipe.settings.flag("snaking"), recipe.settings.flag("depth")},
        places_(recipe.settings.integer("batch")) {
    Rng rng(recipe.seed, "weights");
    std::vector<Grid> levels = examples.levels;
    rng.shuffle(levels);
    for (std::size_t i = 0; i < levels.size() && text_.size() < kLongestText; ++i) append(levels[i]);
    for (float& place : places_) place = static_cast<float>(rng.below(static_cast<int>(text_.size())));

    // An embedding is a dense layer on cues that are one-hot.
    const int size = recipe.settings.integer("channels");
    Builder{sequence_, rng, reading_.cueCount(), false, 0.5F}.conv(kEmbedding);
    Builder{sequence_, rng, kEmbedding}.conv(Recurrent::kGates * size);
    memory_ = &sequence_.add<Recurrent>(size, static_cast<int>(places_.size()), rng);
    Builder{sequence_, rng, size}.conv(reading_.tiles);
    optimiser_.emplace(sequence_.parameters(), UpdateRule{0.9F, 0.98F, true, 0.5F, 0.1F});
  }

  Losses step(int number, Rates rates, Rng& rng) override {
    const int lanes = static_cast<int>(places_.size());
    Batch cues(kWindow, {lanes, 1}, reading_.cueCount());
    Choices next(cues.cells());
    for (int i = 0; i < cues.cells(); ++i) {
      const Token& token = text_[(static_cast<int>(places_[i % lanes]) + i / lanes) % text_.size()];
      for (const int cue : token.cues) cues.cell(i)[cue] = 1;
      next[i] = token.tile;
    }
    Loss loss = crossEntropy(sequence_.forward(std::move(cues), &rng), next);
    sequence_.backward(std::move(loss.gradient), kWeightsOnly);
    const double schedule = std::min((number + 1.0) / kWarmingSteps, 1.005 - 1.0 * number / steps_);
    optimiser_->step(static_cast<float>(kLstmRate * schedule * rates.generator));

    for (int lane = 0; lane < lanes; ++lane) {
      places_[lane] = static_cast<float>((static_cast<int>(places_[lane]) + kWindow) % text_.size());
      if (!rng.chance(kRestartChance)) continue;
      places_[lane] = static_cast<float>(rng.pick(starts_));
      memory_->forget(lane);
    }
    return {{"next tile", loss.value}};
  }

  std::string stage(int /*number*/) const override { return "guessing the next tile"; }
  State state() override { return joined({sequence_.state(), optimiser_->state(), {&places_}}); }
  State weights() override { return sequence_.state(); }

  /// Under the names and shapes of PyTorch's Embedding, LSTM and Linear.
  SafeTensors model() override {
    SafeTensors layers;
    sequence_.write(layers);
    SafeTensors file;
    for (const auto& [from, to] : {std::pair("1.weight", "lstm.weight_ih_l0"),
                                   {"1.bias", "lstm.bias_ih_l0"},
                                   {"2.weight_hh_l0", "lstm.weight_hh_l0"},
                                   {"2.bias_hh_l0", "lstm.bias_hh_l0"},
                                   {"3.weight", "head.weight"},
                                   {"3.bias", "head.bias"}}) {
      Weights& tensor = file.tensors[to] = std::move(layers.tensors[from]);
      if (tensor.shape.size() > 2) tensor.shape.resize(2);
    }
    const Matrix embedding{layers.tensors["0.weight"].values.data(), kEmbedding, reading_.cueCount()};
    Weights& rows = file.tensors["embedding.weight"] = {{embedding.columns, kEmbedding}};
    for (int i = 0; i < embedding.columns * kEmbedding; ++i)
      rows.values.push_back(embedding.at(i % kEmbedding, i / kEmbedding));
    file.metadata = {{"alphabet", alphabet_},
                     {"rows", cat(reading_.rows)},
                     {"route", routeMark_ == 0 ? "" : cat(routeMark_)},
                     {"snaking", reading_.snakes ? "true" : "false"},
                     {"depth", reading_.countsDepth ? "true" : "false"}};
    if (!styles_.empty()) file.metadata["styles"] = join(styles_, " ");
    return file;
  }

 private:
  void append(const Grid& example) {
    const int style = styleOf(example, styles_);
    const Grid level = routeMark_ == 0 ? example : withRoute(example, routeMark_);
    const auto tileAt = [&](Point cell) { return cell.x < 0 ? -1 : static_cast<int>(alphabet_.find(level[cell])); };
    starts_.push_back(static_cast<int>(text_.size()));
    for (int position = 0; position < level.area(); ++position) {
      const Point cell = reading_.placeOf(position);
      const int previous = position % level.height == 0 ? -1 : text_.back().tile;
      text_.push_back({reading_.cuesFor(previous, tileAt(cell - Point{1, 0}), position, style),
                       static_cast<std::uint8_t>(tileAt(cell))});
    }
  }

  const int steps_;
  const char routeMark_;
  const std::string alphabet_;
  const std::vector<std::string> styles_;
  const Lstm::Reading reading_;
  std::vector<Token> text_;
  std::vector<int> starts_;
  /// Where in the text each lane is. They are floats so as to be part of the state.
  std::vector<float> places_;
  Sequence sequence_;
  Recurrent* memory_ = nullptr;
  std::optional<Optimiser> optimiser_;
};

}  // namespace

std::unique_ptr<Learner> lstmLearner(const Recipe& recipe, const Examples& examples) {
  return std::make_unique<NextTile>(recipe, examples);
}

}  // namespace tw
