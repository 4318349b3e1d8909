// A dungeon from a GAN, after Kaltirimidou 2020. A trained network turns a grid of noise into odds for each tile, and
// each cell takes its likeliest. Styles are further input channels, as in a conditional GAN (Mirza and Osindero 2014).
// The shipped networks are our own designs. nn/ runs them, and training/ shows how such networks learn.
#include "finish/dungeon.hpp"
#include "finish/fit.hpp"
#include "nn/latent.hpp"
#include "recipe/neural.hpp"
#include "recipe/styles.hpp"

namespace tw {
namespace {

std::string weightsOfNetwork(const Settings& settings) {
  return settings.edition().assets.weights.at(settings.text("network") == "dense" ? 1 : 0);
}

Grid generateDungeon(Job& job) {
  const Model& model = modelToRun(job);
  const Point size{job.integer("width"), job.integer("height")};
  Tensor latent = latentNoise(model.network.inputSizeFor(size), model.noiseChannels(), job.stream("latent"));
  steerLatent(latent, job);
  return decodeLatent(model, withStyles(latent, model, job), size, job.trace);
}

}  // namespace

Generator dungeonGanGenerator() {
  Generator generator{
      .id = "dungeon-gan",
      .version = 2,
      .name = "Dungeon GAN",
      .summary = "A small neural network turns noise into halls, catacombs or caves, or a mix that you paint.",
      .credit = "Levels from a GAN, and training in two stages, after Kaltirimidou 2020",
      .params =
          {
              choiceParam("network", "Network", "convolutional dense",
                          "One shares its weights across the map; the other does not.")
                  .onlyWhen("model=")
                  .advanced(),
              intParam("width", "Width", 64, 8, 256, "Tiles across.").advanced(),
              intParam("height", "Height", 48, 8, 256, "Tiles down.").advanced(),
          },
      .presets = {{"As trained", ""},
                  {"Cautious", "variety=0.6"},
                  {"Wild", "variety=1.8"},
                  {"Sprawl", "width=128&height=96"},
                  {"Dense, raw", "network=dense&finish=false"},
                  {"Patchwork", "painted=5.0.3.50_5.1.3.50_4.2.4.50_5.3.3.50_0.5.4.49_0.6.5.49_0.7.5.49"}},
      .generate = generateDungeon,
      .model = weightsOfNetwork,
      .assets = {.weights = {"dungeon-gan-2", "dungeon-gan-dense-1"}},
      .capabilities = {Can::PaintStyles},
      .module = "styled",
      .idea = Idea::Learn,
      .use = "To blend or paint dungeon styles, or to learn your own.",
  };
  const auto styles = styleParams("halls catacombs caves", "caves");
  generator.params.insert(generator.params.begin(), styles.begin(), styles.end());
  return withBrief(withDungeonFinish(withLatentSpace(std::move(generator))));
}

}  // namespace tw
