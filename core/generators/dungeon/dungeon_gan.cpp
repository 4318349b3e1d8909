#include "finish/dungeon.hpp"
#include "nn/latent.hpp"
#include "recipe/neural.hpp"

namespace tw {
namespace {

std::string weightsOfNetwork(const Settings& settings) {
  return settings.edition().assets.weights.at(settings.text("network") == "dense" ? 1 : 0);
}

Grid generateDungeon(Job& job) {
  const Model& model = modelFor(job.generator, job, job.library, "gan");
  const Point size{job.integer("width"), job.integer("height")};
  Tensor latent = latentNoise(model.network.inputSizeFor(size), model.network.inputs(), job.stream("latent"));
  steerLatent(latent, job);
  return decodeLatent(model, latent, size, job.trace);
}

}  // namespace

Generator dungeonGanGenerator() {
  return withDungeonFinish(withLatentSpace({
      .id = "dungeon-gan",
      .name = "Dungeon GAN",
      .summary = "A small neural network that has studied quadtree dungeons turns noise into new ones.",
      .credit = "After Kaltirimidou 2020",
      .params =
          {
              choiceParam("network", "Network", "convolutional dense",
                          "One shares its weights across the map; the other does not.")
                  .onlyWhen("model="),
              intParam("width", "Width", 64, 8, 256, "Tiles across.").advanced(),
              intParam("height", "Height", 48, 8, 256, "Tiles down.").advanced(),
          },
      .presets = {{"As trained", ""},
                  {"Cautious", "variety=0.6"},
                  {"Wild", "variety=1.8"},
                  {"Sprawl", "width=128&height=96"},
                  {"Dense, raw", "network=dense&finish=false"}},
      .generate = generateDungeon,
      .model = weightsOfNetwork,
      .assets = {.weights = {"dungeon-gan-1", "dungeon-gan-dense-1"}},
      .module = "networks",
  }));
}

}  // namespace tw
