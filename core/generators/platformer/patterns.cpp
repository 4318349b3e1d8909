// Design patterns (Dahlskog and Togelius 2012, 2013). A level is a string of vertical slices, in which runs of slices
// make named patterns. It is composed pattern by pattern along a difficulty curve, or evolved until patterns appear.
#include <cmath>

#include "base/error.hpp"
#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "patterns/compose.hpp"
#include "patterns/evolve.hpp"
#include "patterns/scenery.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr int kWaveColumns = 64;
constexpr int kColumnsInFocus = 10;

using DrawSlices = Grid (*)(const SliceLevel&, const Job&);

std::vector<double> difficultyCurve(const Job& job) {
  const double mean = job.number("difficulty");
  const std::string& shape = job.text("curve");
  std::vector<double> curve(job.integer("width"));
  for (std::size_t x = 0; x < curve.size(); ++x) {
    const double share = shape == "rising"  ? static_cast<double>(x) / static_cast<double>(curve.size())
                         : shape == "waves" ? static_cast<double>(x % kWaveColumns) / kWaveColumns
                                            : 0.5;
    curve[x] = std::clamp(mean + (share - 0.5) * 0.7, 0.0, 1.0);
  }
  return curve;
}

Grid drawInSetting(const SliceLevel& level, const Job& job) {
  return drawScenery(level, sceneOf(job), job.stream("scenery"));
}

Mark labelOf(const Occurrence& found) {
  return {Shape::Label, {found.at, 0, found.length + 2, 1}, Tone::Plain, found.name};
}

SliceLevel compose(Job& job, const std::vector<double>& curve, const FamilyWeights& weights, DrawSlices draw) {
  SliceLevel level = composePatterns(curve, weights, job.stream("patterns"));
  const Grid whole = job.trace != nullptr ? draw(level, job) : Grid();
  for (std::size_t i = 0; job.trace != nullptr && i < level.found.size(); ++i) {
    const Occurrence& found = level.found[i];
    job.show("compose", whole.window({0, 0, found.at + found.length, whole.height}).window(whole.bounds(), kUndecided),
             [&](Step& step) {
               step.say("Next comes \"", found.name,
                        "\", drawn by how well it follows the last pattern and fits the difficulty here.");
               step.focus = {found.at - kColumnsInFocus, 0, found.length + 2 * kColumnsInFocus, whole.height};
               step.bars = {{"Difficulty here", curve[found.at]}};
               step.keep(Shape::Label, labelOf(found).area, Tone::Plain, found.name);
               step.mark(Shape::Box, {found.at, 0, found.length, whole.height});
             });
  }
  return level;
}

SliceLevel evolve(Job& job, const std::vector<double>& curve, const FamilyWeights& weights, DrawSlices draw) {
  return evolveSlices(curve, weights, job.integer("generations"), job.stream("evolution"),
                      [&](int generation, const std::string& best, double score) {
                        if (job.trace == nullptr || (generation > 20 && generation % 10 != 0)) return;
                        const SliceLevel level{best, findPatterns(best)};
                        job.show("evolve", draw(level, job), [&](Step& step) {
                          for (const Occurrence& found : level.found) step.marks.push_back(labelOf(found));
                          step.say("Generation ", generation, ": the best string of slices holds ",
                                   countOf(static_cast<int>(step.marks.size()), "pattern"), " and scores ",
                                   formatNumber(score, 1), ".");
                        });
                      });
}

}  // namespace

/// Composes or evolves a string of slices, and draws it.
Grid generatePatterns(Job& job, DrawSlices draw) {
  FamilyWeights weights{};
  for (std::size_t i = 0; i < weights.size(); ++i) weights[i] = job.number(kFamilyNames[i]);
  if (weights == FamilyWeights{}) refuse("at least one of enemies, gaps, valleys, stairs and paths must be above 0");
  const SliceLevel level = (job.text("mode") == "compose" ? compose : evolve)(job, difficultyCurve(job), weights, draw);
  for (const Occurrence& found : level.found) job.level.labels.push_back(labelOf(found));
  Grid tiles = draw(level, job);
  job.show("draw", tiles, [](Step& step) { step.say("Each slice becomes a column of tiles."); });
  return tiles;
}

Generator patternsGenerator() {
  return asPlatformer({
      .id = "patterns",
      .version = 2,
      .name = "Design patterns",
      .kind = Kind::Platformer,
      .summary = "Build a level from 23 named patterns of hordes, gaps, valleys, stairs and paths.",
      .credit = "Dahlskog and Togelius 2012, 2013, as Krmpotić 2021 describes them",
      .params =
          {
              floatParam("difficulty", "Difficulty", 0.5, 0, 1, "Wider gaps, larger hordes and shorter rests."),
              floatParam("enemies", "Enemies", 0.7, 0, 1, "Hordes, and enemies under a roof."),
              floatParam("gaps", "Gaps", 0.7, 0, 1, "Pits, one or many."),
              floatParam("valleys", "Valleys", 0.7, 0, 1, "Hollows between walls and pipes."),
              floatParam("stairs", "Stairs", 0.3, 0, 1, "Steps up and down."),
              floatParam("paths", "Paths", 0.6, 0, 1, "Upper ways, and rewards at a risk."),
              choiceParam("mode", "Method", "compose evolve",
                          "Place patterns in turn, or evolve slices until patterns appear.")
                  .advanced(),
              intParam("generations", "Generations", 300, 0, 2000, "Fewer leave more of the starting noise.")
                  .onlyWhen("mode=evolve")
                  .advanced(),
              choiceParam("curve", "Difficulty curve", "rising waves flat", "How difficulty changes along the level.")
                  .advanced(),
              platformerWidth().advanced(),
          },
      .presets = {{"Meadow", ""},
                  {"Underground", "setting=underground&paths=0.9&gaps=0.4"},
                  {"Treetops", "setting=treetops&gaps=1&valleys=0.1&stairs=0.05&paths=0.2"},
                  {"Gauntlet", "difficulty=0.95&curve=flat"},
                  {"Evolved", "mode=evolve"}},
      .pseudocode = {{"compose", "Patterns", "compose: draw a pattern that may follow the last and fits the curve"},
                     {"evolve", "Patterns", "evolve: keep the strings with the best patterns; cross and mutate them"},
                     {"draw", "Patterns", "turn slices into columns"}},
      .generate = [](Job& job) { return generatePatterns(job, drawInSetting); },
      .assets = {.corpus = "corpus-2"},
      .capabilities = {Can::SetLength},
      .module = "platformers",
      .idea = Idea::Search,
      .use = "For a platformer with a set mix of challenges.",
      .easiest = "mode=compose&curve=flat&difficulty=0&gaps=0.1&enemies=0.1",
      .hardest = "difficulty=1&gaps=1&enemies=1",
  });
}

}  // namespace tw
