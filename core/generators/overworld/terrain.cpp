// Noise terrain, from gradient noise (Perlin 1985). Octaves of noise add up to a height and to a moisture, and
// thresholds turn those into water, sand, grass, forest and rock. Our noise is in whole numbers, and hashes its
// lattice where Perlin has a table, so the world is the same on every platform and has no edge.
#include "terrain/overworld.hpp"
#include "terrain/settle.hpp"

namespace tw {
namespace {

constexpr int kEdgeOfTheWorld = 2'000'000'000;
constexpr int kWidestTerrain = 1024;
/// A sum of octaves seldom strays farther from 0 than this, so heat spans it.
constexpr int kHottestNoise = kNoiseOne * 3 / 10;

template <class ValueAt>
void tintByNoise(Step& step, Rect window, ValueAt valueAt) {
  step.tint(FieldStyle::Heat, sampled<std::uint8_t>(window, [&](Point place) {
              return std::clamp(128 + valueAt(place) * 127 / kHottestNoise, 1, 255);
            }));
}

void showOctaves(Job& job, const Overworld& world, const Grid& blank) {
  const Rect window = overworldWindow(job);
  std::vector<NoiseOctave> added;
  for (const NoiseOctave& octave : world.relief) {
    added.push_back(octave);
    const auto compareOctaves = [&](Step& step) {
      const int side = std::max(1, static_cast<int>(octave.spacing()));
      step.mark(Shape::Box, Rect{0, 0, side, side}.clippedTo(blank.bounds()));
      for (std::size_t i = 0; i < world.relief.size(); ++i) {
        const double share = static_cast<double>(world.relief[i].strength()) / kNoiseOne;
        step.bars.push_back({cat("Octave ", i + 1), share, i + 1 == added.size()});
      }
    };
    job.show("octave", blank, [&](Step& step) {
      step.say("Octave ", added.size(), " alone: random slopes on a lattice, blended. One square of the lattice is ",
               formatNumber(octave.spacing(), 1), " tiles wide, like the box.");
      tintByNoise(step, window, [&](Point place) { return octave.at(place); });
      compareOctaves(step);
    });
    if (added.size() == 1) continue;
    job.show("sum", blank, [&](Step& step) {
      step.say("The height so far is the sum of ", added.size(), " octaves. The first gives the shapes, and the later ",
               "ones roughen them.");
      tintByNoise(step, window, [&](Point place) { return sumAt(added, place); });
      compareOctaves(step);
    });
  }
  if (job.number("falloff") == 0) return;
  job.show("falloff", blank, [&](Step& step) {
    step.say("The falloff lowers the ground a little near an island's middle, and steeply at its rim.");
    tintByNoise(step, window, [&](Point place) { return world.heightAt(place); });
  });
}

/// Floods the map from the bottom up. What is still undecided keeps its heat.
void showThresholds(Job& job, const Overworld& world, Grid tiles) {
  const Rect window = overworldWindow(job);
  const Grid banded = sampled<char>(window, [&](Point place) { return world.bandFor(world.heightAt(place)).tile; });
  const auto tintOnly = [&](Step& step, char tile, auto valueAt) {
    tintByNoise(step, window, valueAt);
    for (int i = 0; i < tiles.area(); ++i) {
      if (tiles.cells[i] != tile) step.field.cells[i] = 0;
    }
  };
  std::vector<Bar> shares;
  for (const HeightBand& band : world.bands) {
    const double share = static_cast<double>(banded.count(band.tile)) / banded.area();
    if (share == 0) continue;
    for (int i = 0; i < tiles.area(); ++i) {
      if (banded.cells[i] == band.tile) tiles.cells[i] = band.tile;
    }
    shares.push_back({band.name, share});
    job.show("threshold", tiles, [&](Step& step) {
      step.say("The lowest ground that is left becomes ", band.name, ": ", percent(share), " of this view.");
      tintOnly(step, kUndecided, [&](Point place) { return world.heightAt(place); });
      step.bars = shares;
      step.bars.back().chosen = true;
    });
  }
  job.show("moisture", tiles, [&](Step& step) {
    step.say("Moisture is a second sum of octaves, with slopes of its own. Here it is shown on the grass.");
    tintOnly(step, kGrass, [&](Point place) { return sumAt(world.moisture, place); });
  });
}

Grid generateTerrain(Job& job) {
  const Overworld world = overworldOf(job);
  const Rect window = overworldWindow(job);
  if (job.trace != nullptr) {
    const Grid blank(window.width, window.height, kUndecided);
    showOctaves(job, world, blank);
    showThresholds(job, world, blank);
  }
  Grid tiles = world.tilesIn(window);
  job.show("forest", tiles, [](Step& step) { step.say("Forest grows on the wettest grass."); });
  return tiles;
}

}  // namespace

Generator terrainGenerator() {
  Generator generator{
      .id = "terrain",
      .name = "Noise terrain",
      .kind = Kind::Any,
      .summary = "Add up octaves of noise for an overworld with no edge: seas, forests and mountains.",
      .credit = "After Perlin 1985",
      .params =
          {
              intParam("size", "Feature size", 40, 8, 512, "About how many tiles a sea or a land is across."),
              floatParam("water", "Water", 0.42, 0, 1, "The share of the world that is under water."),
              floatParam("mountains", "Mountains", 0.16, 0, 1, "The share of the land that is hills, rock or snow."),
              floatParam("forest", "Forest", 0.38, 0, 1, "The share of the grass that is wet enough for trees."),
              floatParam("falloff", "Island", 0, 0, 1, "Lowers the ground away from the middle of each island."),
              intParam("island", "Island size", 96, 24, 2048, "Tiles from one island to the next, with a falloff.")
                  .advanced(),
              intParam("octaves", "Octaves", 5, 1, 8, "Layers of noise, each twice as fine as the last.").advanced(),
              floatParam("roughness", "Roughness", 0.5, 0, 1, "How strong each octave is beside the last.").advanced(),
              intParam("x", "Left edge", 0, -kEdgeOfTheWorld, kEdgeOfTheWorld, "Where the view is, in tiles.")
                  .advanced(),
              intParam("y", "Top edge", 0, -kEdgeOfTheWorld, kEdgeOfTheWorld, "Where the view is, in tiles.")
                  .advanced(),
              intParam("width", "Width", 96, 8, kWidestTerrain, "Tiles in view, across.").advanced(),
              intParam("height", "Height", 64, 8, kWidestTerrain, "Tiles in view, down.").advanced(),
              intParam("chunk", "Chunk size", 22, 16, 128, "Each chunk has at most one village.").advanced(),
              finishParam(),
          },
      .presets = {{"Continents", ""},
                  {"Island", "falloff=0.7&water=0.62&size=26&roughness=0.55&villages=0.8"},
                  {"Archipelago", "size=15&water=0.7&mountains=0.04&octaves=4&roughness=0.4&rivers=false"},
                  {"Highlands", "size=36&water=0.06&mountains=0.4&forest=0.5&roughness=0.55"},
                  {"Lakes", "size=18&water=0.24&mountains=0.03&forest=0.55&roughness=0.35&rivers=false&villages=0.3"}},
      .pseudocode = {{"octave", "Height", "for each octave: blend random slopes on a lattice twice as fine"},
                     {"sum", "Height", "  add it to the height, more weakly than the last"},
                     {"falloff", "Height", "lower the ground away from an island's middle"},
                     {"threshold", "Ground", "cut the heights into water, sand, grass, hills, rock and snow"},
                     {"moisture", "Ground", "add up other octaves for moisture"},
                     {"forest", "Ground", "turn wet grass into forest"}},
      .generate = generateTerrain,
      .capabilities = {Can::BeEndless, Can::Finish},
      .module = "caves",
      .idea = Idea::Construct,
      .use = "For an overworld map with no edge.",
  };
  generator.addStage(settleStage());
  return generator;
}

}  // namespace tw
