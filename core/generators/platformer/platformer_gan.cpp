// A GAN over a strip of latent cells, after MarioGAN (Volz and others 2018). Each cell of noise stands for a few
// columns, so unlike the paper's it makes any length with no joins, and one stretch can get new noise while the rest
// stays.
#include <cmath>

#include "analysis/ruts.hpp"
#include "base/error.hpp"
#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "nn/latent.hpp"
#include "recipe/neural.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr int kFadeCells = 3;
constexpr int kLongestRepeat = 24;
constexpr int kMostRedraws = 3;
/// The input channel, after those of the settings, that marks the start and the goal.
constexpr std::string_view kEndsStyle = "ends";

struct Columns {
  int first;
  int end;
};

std::vector<Columns> parseRerolls(std::string_view text) {
  std::vector<Columns> stretches;
  if (text.empty()) return stretches;
  for (const auto part : split(text, ',')) {
    const auto ends = split(trim(part), '-');
    const Columns columns{parseInt(ends.front()).value_or(-1), parseInt(ends.back()).value_or(-1)};
    if (ends.size() != 2 || columns.first < 0 || columns.end <= columns.first || columns.end > 4000)
      refuse("rerolls must be ranges of columns such as 28-56,84-112, not ", quote(part));
    stretches.push_back(columns);
  }
  return stretches;
}

void drawNoise(Tensor& latent, Columns columns, int columnsPerCell, Rng& rng) {
  for (int x = std::max(0, columns.first / columnsPerCell); x < latent.width && x * columnsPerCell < columns.end; ++x) {
    for (int c = 0; c < latent.channels; ++c) latent.at(x, 0)[c] = static_cast<float>(rng.normal());
  }
}

void reroll(Tensor& latent, int columnsPerCell, const Job& job) {
  int number = 0;
  for (const Columns columns : parseRerolls(job.text("rerolls"))) {
    Rng rng = job.stream(cat("reroll ", ++number));
    drawNoise(latent, columns, columnsPerCell, rng);
  }
}

/// The map is a plane through this seed's latent, spanned by two more draws of noise.
void moveOnMap(Tensor& latent, const Job& job) {
  const Point size{latent.width, latent.height};
  const double east = job.number("map_x");
  const double south = job.number("map_y");
  if (east == 0 && south == 0) return;
  const Tensor across = latentNoise(size, latent.channels, job.stream("map across"));
  const Tensor down = latentNoise(size, latent.channels, job.stream("map down"));
  const double spread = std::sqrt(1 + east * east + south * south);
  for (std::size_t i = 0; i < latent.values.size(); ++i)
    latent.values[i] =
        static_cast<float>((latent.values[i] + east * across.values[i] + south * down.values[i]) / spread);
}

void pushAlongDirections(Tensor& latent, const Model& model, std::string_view style, Job& job) {
  for (const auto& [param, direction] :
       {std::pair("gaps", "gaps"), std::pair("enemies", "enemies"), std::pair("elevation", "height")}) {
    const auto amount = static_cast<float>(job.number(param));
    auto found = model.directions.find(cat(style, ' ', direction));
    if (found == model.directions.end()) found = model.directions.find(direction);
    if (amount != 0 && found == model.directions.end()) job.notice(cat("This model has no direction for ", param, "."));
    for (std::size_t i = 0; amount != 0 && found != model.directions.end() && i < latent.values.size(); ++i)
      latent.values[i] += amount * found->second[i % latent.channels];
  }
}

/// A PyTorch model that is not told where the ends are does not know that levels start gently. Weak noise makes it.
void fadeIn(Tensor& latent) {
  for (int x = 0; x < std::min(latent.width - 1, kFadeCells); ++x) {
    for (int c = 0; c < latent.channels; ++c) latent.at(x, 0)[c] *= static_cast<float>(x) / kFadeCells;
  }
}

/// Appends to each cell's noise its setting, and whether it lies at the start or the goal.
Tensor withConditions(const Tensor& noise, const Model& model, int style, int width, int columnsPerCell) {
  const auto ends = std::find(model.styles.begin(), model.styles.end(), kEndsStyle);
  Tensor input(noise.width, noise.height, model.network.inputs());
  for (int x = 0; x < noise.width; ++x) {
    float* conditions = std::copy_n(noise.at(x, 0), noise.channels, input.at(x, 0));
    conditions[style] = 1;
    const bool isEnd = x * columnsPerCell < kStartPad || (x + 1) * columnsPerCell > width - kGoalPad;
    if (isEnd && ends != model.styles.end()) conditions[ends - model.styles.begin()] = 1;
  }
  return input;
}

/// The middle column of the first stretch in which one column stands too often.
std::optional<int> firstRut(const Grid& tiles) {
  for (int x = 1, repeats = 1; x < tiles.width; ++x) {
    repeats = repeatsColumn(tiles, x) ? repeats + 1 : 1;
    if (repeats > kLongestRepeat) return x - kLongestRepeat / 2;
  }
  return std::nullopt;
}

Grid generatePlatformer(Job& job) {
  const Model& model = modelToRun(job);
  const int style = styleOfSetting(model, job);
  const Point size{job.integer("width"), model.rows};
  const Point cells = model.network.inputSizeFor(size);
  const int columnsPerCell = std::max(1, model.network.outputSize(cells).x / cells.x);
  Tensor noise = latentNoise(cells, model.noiseChannels(), job.stream("latent"));
  reroll(noise, columnsPerCell, job);
  const auto decode = [&](Trace* trace) {
    Tensor latent = noise;
    moveOnMap(latent, job);
    steerLatent(latent, job);
    pushAlongDirections(latent, model, style < 0 ? "" : model.styles[style], job);
    if (style < 0 && model.generator.empty()) fadeIn(latent);
    return decodeLatent(model, style < 0 ? latent : withConditions(latent, model, style, size.x, columnsPerCell), size,
                        trace);
  };
  Grid tiles = decode(nullptr);
  // The network sees only a few cells around, so it cannot notice a rut. That stretch gets new noise.
  Rng rng = job.stream("ruts");
  for (int round = 0; round < kMostRedraws && job.flag("limit_repeats"); ++round) {
    const auto rut = firstRut(tiles);
    if (!rut) break;
    drawNoise(noise, {*rut - columnsPerCell, *rut + columnsPerCell}, columnsPerCell, rng);
    tiles = decode(nullptr);
  }
  return job.trace == nullptr ? tiles : decode(job.trace);
}

}  // namespace

Generator platformerGanGenerator() {
  return asPlatformer(withLatentSpace({
      .id = "platformer-gan",
      .version = 2,
      .name = "Platformer GAN",
      .kind = Kind::Platformer,
      .summary = "A network turns a strip of noise into a level. Push the noise, and the level follows.",
      .credit = "After Volz, Schrum, Liu, Lucas, Smith and Risi 2018, as Krmpotić 2021 describes it; two-stage "
                "training after Kaltirimidou 2020",
      .params =
          {
              floatParam("gaps", "Gaps", 0, -2, 2, "A direction in the latent space that opens pits."),
              floatParam("enemies", "Enemies", 0, -2, 2, "A direction that brings enemies."),
              floatParam("elevation", "Height", 0, -2, 2, "A direction that raises the ground."),
              textParam("rerolls", "Reroll a stretch", "", "New noise for one screen; the rest stays.")
                  .editedWith("rerolls", 2000, [](std::string_view text) { parseRerolls(text); }),
              floatParam("map_x", "Map east", 0, -3, 3, "The place on the map of neighbouring levels.").advanced(),
              floatParam("map_y", "Map south", 0, -3, 3, "The place on the map of neighbouring levels.").advanced(),
              platformerWidth().advanced(),
              boolParam("limit_repeats", "Limit repeats", true, "A stretch of over 24 like columns gets new noise.")
                  .advanced(),
          },
      .presets =
          {{"As trained", ""}, {"Islands", "gaps=1"}, {"Infested", "enemies=1.2"}, {"Highlands", "elevation=1.2"}},
      .generate = generatePlatformer,
      .model = onlyWeights,
      .assets = {.corpus = "corpus-2", .weights = {"platformer-gan-2"}},
      .capabilities = {Can::SetLength, Can::MapLatent, Can::Reroll},
      .module = "networks",
      .idea = Idea::Learn,
      .use = "To morph between levels, or search them for a goal.",
  }));
}

}  // namespace tw
