#include "finish/dungeon.hpp"
#include "nn/latent.hpp"
#include "recipe/library.hpp"

namespace tw {
namespace {

std::string modelName(const Settings& /*settings*/) { return "dungeon-gan-1"; }

Grid generateDungeon(Job& job) {
  const Model& model = job.library.model(modelName(job));
  const Point size{job.integer("width"), job.integer("height")};
  const Point cells = model.network.inputSizeFor(size);
  Tensor latent = latentNoise(cells, model.network.inputs(), job.stream("latent"));
  blendLatents(latent, latentNoise(cells, latent.channels, Rng(job.text("other_seed"), "latent")), job.number("blend"));
  const auto variety = static_cast<float>(job.number("variety"));
  for (float& value : latent.values) value *= variety;
  return decodeLatent(model, latent, size, job.trace);
}

}  // namespace

Generator dungeonGanGenerator() {
  return withDungeonFinish({
      .id = "dungeon-gan",
      .name = "Dungeon GAN",
      .summary = "A small neural network that has studied quadtree dungeons turns noise into new ones.",
      .credit = "After Kaltirimidou 2020",
      .params =
          {
              floatParam("variety", "Variety", 1, 0, 2, "Low repeats the most typical room; high gets strange."),
              floatParam("blend", "Blend", 0, 0, 1, "Morphs this seed's level into the other seed's."),
              textParam("other_seed", "Other seed", "other", "The level at the far end of the blend."),
              intParam("width", "Width", 64, 8, 256, "Tiles across."),
              intParam("height", "Height", 48, 8, 256, "Tiles down."),
          },
      .presets =
          {{"As trained", ""}, {"Cautious", "variety=0.6"}, {"Wild", "variety=1.8"}, {"Sprawl", "width=128&height=96"}},
      .pseudocode = {{"latent", "Network", "z ← a grid of random numbers"},
                     {"layer", "Network", "for each layer: z ← activation(weights · z + bias)"},
                     {"odds", "Network", "odds ← softmax(z)"},
                     {"argmax", "Network", "each cell ← its most probable tile"}},
      .generate = generateDungeon,
      .model = modelName,
  });
}

}  // namespace tw
