#include "training/samples.hpp"

#include "analysis/pipes.hpp"
#include "analysis/regions.hpp"
#include "analysis/scene.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

constexpr int kGanSamples = 16;
/// An LSTM takes far longer over a level.
constexpr int kLstmSamples = 6;
constexpr int kStripColumns = 84;
constexpr int kComparisons = 20'000;

/// The setting that most of the examples have.
std::string commonestSetting(const Examples& examples) {
  std::array<int, kSceneNames.size()> counts{};
  for (const Grid& level : examples.levels) ++counts[static_cast<int>(sceneOf(level))];
  return std::string(kSceneNames[std::max_element(counts.begin(), counts.end()) - counts.begin()]);
}

double differenceWithin(const Examples& examples, const std::string& setting) {
  std::vector<const Grid*> levels;
  for (const Grid& level : examples.levels) {
    if (examples.kind != Kind::Platformer || nameOf(sceneOf(level)) == setting) levels.push_back(&level);
  }
  Rng rng("", "difference");
  int differing = 1;
  for (int i = 0; i < kComparisons; ++i) {
    const int row = rng.below(levels.front()->height);
    std::array<char, 2> tiles{};
    for (char& tile : tiles) {
      const Grid& level = *rng.pick(levels);
      const int x = rng.below(level.width);
      tile = level(x, examples.isStrip ? row : rng.below(level.height));
    }
    differing += static_cast<int>(tiles[0] != tiles[1]);
  }
  return 1.0 * differing / kComparisons;
}

double differenceBetween(const std::vector<Grid>& levels) {
  int differing = 0;
  for (std::size_t i = 1; i < levels.size(); ++i) {
    for (int cell = 0; cell < levels[i].area(); ++cell)
      differing += static_cast<int>(levels[i].cells[cell] != levels[i - 1].cells[cell]);
  }
  return differing / (levels.front().area() * (static_cast<double>(levels.size()) - 1));
}

void addPipeMeasures(Samples& samples) {
  int tiles = 0;
  int broken = 0;
  int whole = 0;
  for (const Grid& level : samples.levels) {
    for (int i = 0; i < level.area(); ++i) {
      const bool isBroken = isBrokenPipe(level, level.pointAt(i));
      tiles += static_cast<int>(isPipe(level.cells[i]));
      broken += static_cast<int>(isBroken);
      whole += static_cast<int>(level.cells[i] == '<' && !isBroken);
    }
  }
  samples.measures.push_back({"pipes", "Pipes",
                              100.0 * whole / (static_cast<double>(samples.levels.size()) * kStripColumns), false,
                              "Whole pipe tops in 100 columns."});
  if (tiles == 0) return;  // then nobody can say
  samples.measures.push_back({"broken_pipes", "Broken pipes", 1.0 * broken / tiles, true,
                              "Pipe tiles that lack their other half, their top or a footing.", Better::Lower});
}

double shareInLargestRegion(const Grid& level) {
  const Regions regions = findRegions(level);
  return regions.count() == 0 ? 0 : 1.0 * regions.sizes[regions.largest()] / regions.openCells();
}

}  // namespace

Sampler::Sampler(const Generator& trainer, const Examples& examples)
    : recipe_(findVersion(cat(trainer.id, "@2"), generators())),
      kind_(examples.kind),
      hasPipes_(kind_ == Kind::Platformer && examples.alphabet().find('<') != std::string::npos),
      likeness_(examples.levels),
      usualDifference_(differenceWithin(examples, commonestSetting(examples))) {
  if (kind_ == Kind::Platformer) recipe_.settings.set("setting", commonestSetting(examples));
}

std::vector<Grid> Sampler::levelsOf(std::string_view modelFile, int count) const {
  Library library;
  Recipe recipe = recipe_;
  recipe.settings.set("model", library.addModel(modelFile));
  recipe.settings.set("finish", "false");
  if (isPlatformer(recipe.generator->kind)) {
    recipe.settings.set("width", cat(kStripColumns));
    recipe.settings.set("limit_repeats", "false");
  }
  std::vector<Grid> levels;
  for (int seed = 1; seed <= count; ++seed) {
    recipe.setSeed(cat(seed));
    levels.push_back(generate(recipe, library).tiles);
  }
  return levels;
}

Samples Sampler::look(std::string_view modelFile) const {
  Samples samples{levelsOf(modelFile, recipe_.generator->architecture == "gan" ? kGanSamples : kLstmSamples)};
  const auto meanOf = [&](auto measure) {
    double total = 0;
    for (const Grid& level : samples.levels) total += measure(level);
    return total / static_cast<double>(samples.levels.size());
  };
  samples.measures = {
      {"variety", "Variety", differenceBetween(samples.levels) / usualDifference_, true,
       "How much two of its levels differ, as a share of how much the examples do. At 0, every noise gives one level."},
      {"kl", "Pattern KL", meanOf([&](const Grid& level) { return likeness_.divergence(level); }), false,
       "How unlike the examples' its 3×3 patterns are.", Better::Lower}};
  if (hasPipes_) addPipeMeasures(samples);
  if (kind_ == Kind::Dungeon) {
    samples.measures.push_back({"largest_region", "Largest region", meanOf(shareInLargestRegion), true,
                                "The share of the floor that is in one piece.", Better::Higher});
  }
  return samples;
}

}  // namespace tw
