// A generator with two versions, to prove that a version reaches every link, cache, chunk, card and thumbnail.
// It repeats one motif for ever: a network's dungeon, with a line of treasure as long as its corpus has levels.
#include "nn/latent.hpp"
#include "recipe/library.hpp"
#include "recipe/neural.hpp"

namespace tw {
namespace {

constexpr Point kMotifSize{32, 24};

Grid repeatMotif(Job& job) {
  const Model& model = modelFor(job.generator, job, job.library, "gan");
  // The key says nothing of the version or its weights, so a cache that drops them gives the wrong motif.
  const auto motif = job.library.remember(job, cat("motif ", job.text("model"), job.seed), [&] {
    const Point cells = model.network.inputSizeFor(kMotifSize);
    Grid tiles = decodeLatent(model, latentNoise(cells, model.network.inputs(), job.stream("latent")), kMotifSize);
    tiles.fill({0, 0, static_cast<int>(job.library.examplesFor(job)->levels.size()), 1}, kTreasure);
    return tiles;
  });
  Grid tiles(job.integer("width"), job.integer("height"));
  const Point corner{job.integer("x"), job.integer("y")};
  const auto wrap = [](int value, int side) { return value - floorDiv(value, side) * side; };
  for (int i = 0; i < tiles.area(); ++i) {
    const Point cell = corner + tiles.pointAt(i);
    tiles.cells[i] = (*motif)(wrap(cell.x, kMotifSize.x), wrap(cell.y, kMotifSize.y));
  }
  job.show("repeat", tiles, [](Step& step) { step.say("Repeat the motif."); });
  return tiles;
}

void guardTreasure(Grid& tiles, Job& job) {
  std::replace(tiles.cells.begin(), tiles.cells.end(), kTreasure, job.text("guard") == "boss" ? kBoss : kMonster);
  job.show("guard", tiles, [](Step& step) { step.say("Guards take the treasure's place."); });
}

void addDoorways(Grid& tiles, Job& job) {
  std::replace(tiles.cells.begin(), tiles.cells.end(), kFloor, kDoorway);
  job.show("doorways", tiles, [](Step& step) { step.say("All floor becomes doorways."); });
}

}  // namespace

Generator trialGenerator() {
  Generator generator{
      .id = "trial",
      .version = 2,
      .name = "Trial",
      .summary = "One motif, for ever.",
      .credit = "A test",
      .params = {intParam("x", "Left edge", 0, -100000, 100000, "Where the view is.").advanced(),
                 intParam("y", "Top edge", 0, -100000, 100000, "Where the view is.").advanced(),
                 intParam("width", "Width", 64, 8, 2048, "Tiles in view.").advanced(),
                 intParam("height", "Height", 40, 8, 2048, "Tiles in view.").advanced(),
                 intParam("chunk", "Chunk size", 32, 8, 64, "Tiles along a piece.").advanced(),
                 choiceParam("guard", "Guards", "boss monster", "Who stands where the treasure was."), modelParam(),
                 finishParam(),
                 // Named as other generators' are, to catch a page that guesses from names.
                 boolParam("per_row", "Decoy table", true, "It does nothing."),
                 boolParam("rule", "Decoy rule", true, "It does nothing."),
                 boolParam("latent", "Decoy latent", true, "It does nothing."),
                 boolParam("map_x", "Decoy map", true, "It does nothing.")},
      .presets = {{"Plain", ""}, {"Lesser guards", "guard=monster"}},
      .pseudocode = {{"repeat", "Motif", "repeat one motif"}},
      .generate = repeatMotif,
      .model = onlyWeights,
      .assets = {.corpus = "samples-1", .weights = {"dungeon-gan-1"}},
      .capabilities = {Can::BeEndless, Can::RunModel, Can::Finish},
      .module = "trial",
      .architecture = "gan",
  };
  generator.addStage({"doorways", addDoorways, {{"doorways", "Doorways", "make doorways of the floor"}}});
  generator.addStage({"guards", guardTreasure, {{"guard", "Guards", "post the guards"}}}, "method");
  return generator;
}

Generator trialVersion1() {
  Generator old = trialGenerator().previousVersion();
  old.assets = {.corpus = "corpus-1", .weights = {"dungeon-gan-dense-1"}};
  old.dropStage("doorways");
  old.fixParam("guard", "monster");
  return old;
}

}  // namespace tw
