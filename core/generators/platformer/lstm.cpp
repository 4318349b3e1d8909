#include "base/math.hpp"
#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "recipe/neural.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr char kPathMark = 'x';

std::vector<double> softmax(const std::vector<float>& scores, double temperature) {
  const double best = *std::max_element(scores.begin(), scores.end());
  std::vector<double> odds;
  double total = 0;
  for (const float score : scores) total += odds.emplace_back(portableExp((score - best) / temperature));
  for (double& share : odds) share /= total;
  return odds;
}

Grid generateWithLstm(Job& job) {
  const Model& model = modelFor(job.generator, job, job.library, "lstm");
  const double temperature = job.number("temperature");
  const int style = std::max(0, styleOfSetting(model, job));
  Grid tiles(job.integer("width"), Lstm::kRows, kUndecided);
  Field route(tiles.width, tiles.height);
  GridOf<int> written(tiles.width, tiles.height);
  Lstm::Memory memory = model.lstm.blankMemory();
  Rng rng = job.stream("tiles");

  for (int position = 0, previous = -1; position < tiles.area(); ++position) {
    // Snaking: up one column and down the next, so that the tile before is always a neighbour.
    const int x = position / tiles.height;
    const int along = position % tiles.height;
    const Point cell{x, x % 2 == 0 ? tiles.height - 1 - along : along};
    const auto cues =
        model.lstm.cuesFor(along == 0 ? -1 : previous, written.valueOr(cell + Point{-1, 0}, -1), position, style);
    const std::vector<double> odds = softmax(model.lstm.step(cues, memory), temperature);
    written[cell] = previous = rng.weighted(odds);
    const char symbol = model.alphabet[previous];
    tiles[cell] = symbol == kPathMark ? kSky : symbol;
    route[cell] = symbol == kPathMark ? 1 : 0;
    if (odds[previous] > 0.8 && x > 0 && position + 1 < tiles.area()) continue;  // the timeline skips the sure things

    job.show("tile", tiles, [&](Step& step) {
      step.say("From all it remembers, the network gave this tile a ", percent(odds[previous]),
               " chance. The tinted cells are the route it imagines.");
      for (int i = 0; i < static_cast<int>(odds.size()); ++i) {
        step.bars.push_back({model.alphabet[i] == kPathMark ? "route" : nameOfTile(model.alphabet[i], Kind::Platformer),
                             odds[i], i == previous});
      }
      keepLikeliest(step.bars);
      step.tint(FieldStyle::Groups, route);
      step.mark(Shape::Box, cellAt(cell));
    });
  }
  job.show("route", tiles, [&](Step& step) {
    step.say(
        "It learned from levels with the solver's route drawn in, and draws its own. That keeps the level passable. "
        "Now the marks are rubbed out.");
    step.tint(FieldStyle::Groups, route);
  });
  return tiles;
}

}  // namespace

Generator lstmGenerator() {
  return asPlatformer({
      .id = "lstm",
      .version = 2,
      .name = "LSTM",
      .kind = Kind::Platformer,
      .summary = "A network with a memory writes the level tile by tile, imagining a player's route as it goes.",
      .credit = "Summerville and Mateas 2016",
      .params = {floatParam("temperature", "Temperature", 0.95, 0.1, 2,
                            "Low plays safe and repeats itself; high takes risks."),
                 platformerWidth(), modelParam()},
      .presets = {{"As trained", ""}, {"Cold", "temperature=0.6"}, {"Hot", "temperature=1.5"}},
      .pseudocode = {{"tile", "Write",
                      "for each cell, snaking: memory, odds ← LSTM(memory, last tile, depth); draw a tile"},
                     {"route", "Write", "rub out the route marks"}},
      .generate = generateWithLstm,
      .model = onlyWeights,
      .assets = {.corpus = "corpus-2", .weights = {"lstm-2"}},
      .capabilities = {Can::SetLength, Can::RunModel},
      .module = "networks",
      .architecture = "lstm",
  });
}

}  // namespace tw
