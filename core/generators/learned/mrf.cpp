// A Markov random field (Snodgrass and Ontañón 2017). A tile depends on all four neighbours, so there is no order to
// draw in. Start from noise, swap two tiles, and keep the swap by the ratio of likelihoods (Metropolis). Ours also
// cools as it goes, scores an unseen cross by its pairs, and keeps a platformer's tiles in their rows.
#include "finish/any_kind.hpp"
#include "finish/fit.hpp"
#include "finish/footing.hpp"
#include "finish/learned_stairs.hpp"
#include "markov/examples.hpp"
#include "markov/swaps.hpp"
#include "recipe/codes.hpp"
#include "recipe/glimpse.hpp"
#include "recipe/setting.hpp"
#include "wfc/samples.hpp"

namespace tw {
namespace {

/// About half a second.
constexpr int kMostSwapTries = 5'000'000;
/// Of each sweep, the steps show the first swap that is kept, and in the first sweep this many tries.
constexpr int kFirstTriesShown = 24;
constexpr double kHeatPerNat = 25;

struct Annealing {
  Job& job;
  const RandomField& field;
  SwapBoard board;
  Rng rng = job.stream("swaps");

  double unseenShare() const {
    int unseen = 0;
    for (int i = 0; i < board.tiles().area(); ++i)
      unseen += field.hasSeen(field.crossAt(board.tiles(), board.tiles().pointAt(i))) ? 0 : 1;
    return 1.0 * unseen / board.tiles().area();
  }

  template <class Describe>
  void show(const char* line, Describe describe) {
    showCodes(job, line, board.tiles(), [&](Step& step) {
      step.tint(FieldStyle::Heat, mapped<std::uint8_t>(board.surprises(), [](double surprise) {
                  return surprise < 1 ? 0 : std::min(surprise * kHeatPerNat, 255.0);
                }));
      describe(step);
    });
  }

  void showSwap(Point a, Point b, bool isKept) {
    show(isKept ? "swap" : "undo", [&](Step& step) {
      step.say(!isKept                 ? "Swapping these two would make the map less likely, and luck did not allow it."
               : board.lastRise() <= 0 ? "Swapping these two leaves the map at least as likely, so the swap is kept."
                                       : "Swapping these two makes the map less likely, but luck allowed it. That is "
                                         "how it gets out of dead ends.");
      const Tone tone = isKept ? Tone::Good : Tone::Bad;
      for (const Point cell : {a, b}) step.mark(Shape::Box, cellAt(cell), tone);
      step.mark(Shape::Line, lineBetween(a, b), tone);
    });
  }

  int sweep(double temperature, int triesShown) {
    if (job.trace == nullptr) return board.sweep(temperature, rng, {});
    int kept = 0;
    return board.sweep(temperature, rng, [&](Point a, Point b, bool isKept) {
      kept += isKept ? 1 : 0;
      if (triesShown-- > 0 || (isKept && kept == 1)) showSwap(a, b, isKept);
    });
  }

  void run() {
    const int sweeps = std::clamp(kMostSwapTries / board.tiles().area(), 1, job.integer("sweeps"));
    if (sweeps < job.integer("sweeps")) job.notice(cat("At this size it stops after ", countOf(sweeps, "sweep"), "."));
    const double first = job.number("heat");
    const double last = job.number("temperature");
    for (int done = 1; done <= sweeps; ++done) {
      const double temperature = first + (last - first) * done / sweeps;
      const int kept = sweep(temperature, done == 1 ? kFirstTriesShown : 0);
      offerGlimpse(job, [&] { return symbolsOf(board.tiles(), nullptr); });
      show("cool", [&](Step& step) {
        step.say("Sweep ", done, " of ", sweeps, ", at a temperature of ", formatNumber(temperature, 2), ", kept ",
                 countOf(kept, "swap"), ". The glowing tiles are still unlikely between their neighbours.");
        const double unseen = unseenShare();
        step.bars = {{"as in the examples", 1 - unseen, true}, {"in no example", unseen}};
      });
    }
  }
};

bool learnsFromSample(const Job& job) { return job.text("corpus").empty() && job.text("sample") != kPlatformerSample; }

CodeGrid tilesByFrequency(Job& job, const RandomField& field, int height) {
  CodeGrid tiles(job.integer("width"), height);
  Rng rng = job.stream("noise");
  for (int i = 0; i < tiles.area(); ++i) tiles.cells[i] = rng.pick(field.tilesFor(tiles.pointAt(i).y));
  return tiles;
}

Grid generateMrf(Job& job) {
  const auto examples = learnsFromSample(job) ? sampleFor(job, job.library) : examplesOfSetting(job);
  if (learnsFromSample(job) && sceneOf(job) != Scene::Open)
    job.notice("This sample is no platformer, so the setting changes nothing.");
  job.level.kind = examples->kind;
  const bool hasGravity = isPlatformer(examples->kind);
  const RandomField::Options options{hasGravity && job.flag("per_row"), !hasGravity && job.flag("turn")};
  const auto field =
      job.library.remember(job, cat("field ", options.tablePerRow, options.turns, job.text("sample")), [&] {
        return RandomField(hasGravity ? examplesForChain(job, job.library).alignedCodes() : examples->codes(), options);
      });
  const int height = hasGravity ? field->height() : job.integer("height");
  Annealing annealing{job, *field, SwapBoard(*field, tilesByFrequency(job, *field, height))};
  annealing.show("noise", [](Step& step) {
    step.say(
        "Start from noise, with each tile as common as in the examples. A tile glows if it is unlikely between "
        "its four neighbours.");
  });
  annealing.run();
  job.level.stats = {{"unseen_crosses", "Unseen", annealing.unseenShare(), true,
                      "The share of tiles that no example has between the same four neighbours.", Better::Lower}};
  return keepCodes(job, annealing.board.tiles());
}

/// The user's levels may have an up and a down, and a platformer is long.
void suitField(Settings& settings, const Corpus& examples) {
  settings.assign("turn=false");
  if (examples.kind == Kind::Platformer) settings.assign("width=120");
}

}  // namespace

Generator mrfGenerator() {
  Generator mrf = withBrief(withSureFooting(withFinishByKind(withSetting({
      .id = "mrf",
      .name = "Markov random field",
      .kind = Kind::Any,
      .summary = "Start from noise, and swap tiles until each one suits its four neighbours.",
      .credit = "Snodgrass and Ontañón 2017",
      .params =
          {
              choiceParam("sample", "Built-in sample", "grotto islands village halls platformer",
                          "What it learns from. It suits maps with no reading order.")
                  .onlyWhen("corpus="),
              intParam("sweeps", "Sweeps", 80, 1, 1000, "Swaps tried for each tile. More make larger, cleaner shapes."),
              floatParam("temperature", "Last temperature", 0.3, 0.1, 10, "Higher keeps more of the unlikely swaps."),
              corpusParam(),
              floatParam("heat", "First temperature", 2.5, 0.1, 10, "It cools evenly from this to the last.").advanced(),
              intParam("width", "Width", 48, 16, 256, "Tiles across.").advanced(),
              intParam("height", "Height", 32, 8, 256, "Tiles down. A platformer is as tall as its examples.").advanced(),
              boolParam("turn", "Turn the examples", true, "Learns their turns and mirror images too, but for platformers.")
                  .advanced(),
              boolParam("per_row", "Keep to rows", true, "A platformer has a table for each row, and swaps within it.")
                  .advanced(),
          },
      .presets = {{"Grotto", ""},
                  {"Islands", "sample=islands"},
                  {"Halls", "sample=halls"},
                  {"Platformer", "sample=platformer&width=120"},
                  {"Underground", "sample=platformer&setting=underground&width=120"},
                  {"Treetops", "sample=platformer&setting=treetops&width=120"}},
      .pseudocode = {{"noise", "Swap", "draw every tile by how common it is"},
                     {"swap", "Swap", "repeat: swap two tiles, and keep that by the ratio of likelihoods"},
                     {"undo", "Swap", "  or else swap them back"},
                     {"cool", "Swap", "  after each sweep: lower the temperature"}},
      .generate = generateMrf,
      .assets = {.corpus = "corpus-2", .samples = "samples-1"},
      .capabilities = {Can::SetLength, Can::LearnFromCorpus, Can::ChooseSample},
      .module = "field",
      .suitExamples = suitField,
      .idea = Idea::Learn,
      .use = "For caves and landscapes, which have no reading order.",
  }))));
  mrf.params.front().isAdvanced = true;  // the setting, which only platformers have
  mrf.addStage(clearStairsStage(), "method");
  return mrf;
}

}  // namespace tw
