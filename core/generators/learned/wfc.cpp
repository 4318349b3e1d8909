// Wave function collapse, in its overlapping model (Gumin 2016). Every N×N window of the output is one of the sample's.
// Unlike the original, it backtracks from a contradiction.
#include <utility>

#include "base/error.hpp"
#include "finish/any_kind.hpp"
#include "finish/fit.hpp"
#include "finish/footing.hpp"
#include "finish/learned_stairs.hpp"
#include "finish/passage.hpp"
#include "recipe/codes.hpp"
#include "recipe/glimpse.hpp"
#include "wfc/balance.hpp"
#include "wfc/samples.hpp"
#include "wfc/tile_weights.hpp"
#include "wfc/wave.hpp"

namespace tw {
namespace {

/// A map of more different tiles than this has hardly any window twice.
constexpr std::size_t kManyTiles = 100;
constexpr std::size_t kDecisionsBetweenGlimpses = 32;
constexpr int kFailuresBeforeJump = 8;
constexpr std::int64_t kBaseBudget = 200'000'000;
constexpr std::int64_t kWorkOfBacktrack = 2000;
constexpr std::int64_t kBudgetPerCell = 10'000;

struct Collapse {
  Job& job;
  const TilePatterns& patterns;
  bool laysGroundFirst = job.flag("ground") && job.flag("ground_first");
  Rect area{0, 0, job.integer("width"), job.integer("height")};
  /// The corners of the windows. Without wrapping, the last windows cover the rest.
  Field places = job.flag("wrap") ? Field(area.width, area.height)
                                  : Field(area.width - patterns.n + 1, area.height - patterns.n + 1);
  Wave wave{patterns, {places.width, places.height}, job.flag("wrap"), job.stream("ties").next()};

  /// A tile is decided once all patterns left agree on it.
  CodeGrid tiles() const {
    CodeGrid grid(area.width, area.height, kUndecided);
    for (int i = 0; i < grid.area(); ++i) {
      const Point place = places.bounds().nearest(grid.pointAt(i));
      const Point offset = grid.pointAt(i) - place;
      bool isFirst = true;
      wave.forEachPattern(places.indexOf(place), [&](int pattern) {
        const Code tile = patterns.codes[pattern][offset];
        grid.cells[i] = std::exchange(isFirst, false) || grid.cells[i] == tile ? tile : kUndecided;
      });
    }
    return grid;
  }

  /// Quicker, and enough for a glimpse: only the places that have one pattern left.
  Grid decidedTiles() const {
    Grid grid(area.width, area.height, kUndecided);
    for (int cell = 0; cell < places.area(); ++cell) {
      if (!wave.isDecided(cell)) continue;
      wave.forEachPattern(
          cell, [&](int pattern) { grid[places.pointAt(cell)] = static_cast<char>(patterns.codes[pattern].cells[0]); });
    }
    return grid;
  }

  template <class... Words>
  void show(const char* line, int cell, Tone tone, const Words&... words) {
    if (job.trace == nullptr || !job.trace->wants(line, area.area() * 4)) return;
    Step step{.line = line, .sentence = cat(words...)};
    const CodeGrid shown = tiles();
    Field heat(area.width, area.height);
    for (int i = 0; i < places.area(); ++i) {
      if (shown[places.pointAt(i)] == kUndecided)
        heat[places.pointAt(i)] = static_cast<std::uint8_t>(std::clamp(255 - 50 * wave.entropyOf(i), 1.0, 255.0));
    }
    step.tint(FieldStyle::Heat, std::move(heat));
    if (cell >= 0) step.mark(Shape::Box, {cell % places.width, cell / places.width, patterns.n, patterns.n}, tone);
    recordCodes(job, std::move(step), shown);
  }

  void applyConstraints(const std::vector<char>& isBanned) {
    for (int cell = 0; !isBanned.empty() && cell < places.area(); ++cell)
      wave.restrict(cell, [&](int pattern) { return isBanned[pattern] == 0; });
    const bool hasGround = job.flag("ground");
    for (int cell = 0; hasGround && cell < places.area(); ++cell) {
      const bool isBottom = cell / places.width == area.height - patterns.n;
      wave.restrict(cell,
                    [&](int pattern) { return (isBottom ? patterns.seenAtBottom : patterns.seenAbove)[pattern] != 0; });
    }
    if (!wave.propagate()) cannotTile();
    for (const Edit& pin : drawnTiles(job, "pins")) {
      const bool isForFinishing = isStair(pin.tile) && isTopDown(job.level.kind) && job.generator.can(Can::TakeBrief);
      if (!area.contains(pin.cell) || isForFinishing) continue;
      const Point place = places.bounds().nearest(pin.cell);
      wave.restrict(places.indexOf(place), [&](int pattern) {
        const Code code = patterns.codes[pattern][pin.cell - place];
        return pin.ownCode != 0 ? code == pin.ownCode : symbolOf(code, job.level.palette.get()) == pin.tile;
      });
      if (!wave.propagate())
        refuse({.code = ErrorCode::ImpossiblePin, .param = "pins", .cell = pin.cell}, "the pin ",
               quote(pin.ownCode != 0 ? nameOfCode(pin.ownCode, job.level) : cat(pin.tile)), " at ", pin.cell.x, ", ",
               pin.cell.y, " is impossible: no pattern of the sample fits it and the pins before it");
    }
  }

  [[noreturn]] void cannotTile() const {
    refuse("the sample cannot tile ", area.width, "×", area.height,
           " with these settings; lower n, raise symmetry, or wrap the sample",
           job.text("weights").empty() ? "" : ", and mind weights of 0");
  }

  /// The first undecided place of the ground row. Laying that from left to right, by how common each pattern is along
  /// the sample's own bottom, keeps the sample's share of ground. Otherwise a pit's pattern has the weight of all the
  /// sky.
  std::optional<int> nextGroundCell() const {
    const int first = (area.height - patterns.n) * places.width;
    for (int cell = first; laysGroundFirst && cell < first + places.width; ++cell) {
      if (!wave.isDecided(cell)) return cell;
    }
    return std::nullopt;
  }

  int drawGroundPattern(int cell, Rng& rng) const {
    std::vector<double> weights(patterns.count());
    wave.forEachPattern(cell, [&](int pattern) { weights[pattern] = patterns.weightsAtBottom[pattern]; });
    return rng.weighted(weights);
  }

  /// Returns how often it had to backtrack.
  int solve() {
    struct Decision {
      std::size_t mark;
      int cell;
      int pattern;
    };
    std::vector<Decision> decisions;
    Rng rng = job.stream("collapse");
    std::optional<Balance> balance;
    if (job.level.palette && job.flag("balance")) balance.emplace(patterns, places.area());
    const auto draw = [&](int cell) {
      return balance ? balance->drawPattern(wave, cell, rng) : wave.drawPattern(cell, rng);
    };
    std::size_t deepest = 0;
    int failures = 0;
    int backtracks = 0;
    while (true) {
      const auto ground = nextGroundCell();
      const auto cell = ground ? ground : wave.nextCell();
      if (!cell) return backtracks;
      const Decision next{wave.mark(), *cell, ground ? drawGroundPattern(*cell, rng) : draw(*cell)};
      decisions.push_back(next);
      if (decisions.size() % kDecisionsBetweenGlimpses == 0) offerGlimpse(job, [&] { return decidedTiles(); });
      wave.restrict(next.cell, [&](int pattern) { return pattern == next.pattern; });
      show("collapse", next.cell, Tone::Focus,
           ground ? "The ground is laid first, by how common each pattern is along the bottom of the sample."
                  : "This place had the lowest entropy: the brightest. It collapses to one pattern, drawn by how "
                    "common that is.");
      while (!wave.propagate()) {
        show("backtrack", wave.contradiction(), Tone::Bad,
             "A contradiction: no pattern fits here. Undo the last choice, and rule it out.");
        if (decisions.empty()) cannotTile();
        ++backtracks;
        // If the fault lies far back, trying every choice since is hopeless. Jump back ever further, and ban nothing.
        const bool jumps = ++failures % kFailuresBeforeJump == 0;
        const std::size_t undone =
            std::min<std::size_t>(jumps ? 2U << std::min(failures / kFailuresBeforeJump, 20) : 1, decisions.size());
        const Decision last = decisions[decisions.size() - undone];
        decisions.resize(decisions.size() - undone);
        wave.undoTo(last.mark);
        if (undone == 1) wave.restrict(last.cell, [&](int pattern) { return pattern != last.pattern; });
      }
      if (wave.work() + backtracks * kWorkOfBacktrack > kBaseBudget + kBudgetPerCell * places.area()) {
        refuse({.isLuck = true}, "wave function collapse ran out of budget after ", countOf(backtracks, "backtrack"),
               "; try another seed, a lower n or a smaller size");
      }
      if (decisions.size() > deepest || decisions.empty()) {
        failures = 0;
        deepest = decisions.size();
      }
      show("propagate", next.cell, Tone::Good,
           "Propagation: neighbours lose the patterns that no longer overlap, and so do their neighbours.");
    }
  }
};

Grid collapseWith(Job& job, const Corpus& sample, TilePatterns::Options options) {
  auto patterns =
      job.library.remember(job, cat("patterns ", options.n, options.symmetry, options.wrapsSample, job.text("sample")),
                           [&] { return TilePatterns(sample.codes(), options); });
  std::vector<char> isBanned;
  if (!job.text("weights").empty()) {
    const auto weighted = std::make_shared<TilePatterns>(*patterns);
    isBanned = weighTiles(*weighted, job);
    patterns = weighted;
  }
  Collapse collapse{job, *patterns};
  collapse.applyConstraints(isBanned);
  collapse.show("start", -1, Tone::Plain, "The sample has ", countOf(patterns->count(), "pattern"), " of ", options.n,
                "×", options.n, ". At first any of them could be anywhere: high entropy is dark.");
  const int backtracks = collapse.solve();
  job.level.stats = {{"patterns", "Patterns", static_cast<double>(patterns->count()), false,
                      "How many different windows of N×N tiles the sample has."},
                     {"backtracks", "Backtracks", static_cast<double>(backtracks), false,
                      "How often no pattern fitted somewhere, and a choice was undone.", Better::Lower}};
  return keepCodes(job, collapse.tiles());
}

/// A picture or a map was not drawn to be a sample. As it is, it often cannot tile, or only blandly. Wrapped, it can
/// at least repeat.
Grid generateWithWfc(Job& job) {
  const auto sample = sampleFor(job, job.library);
  job.level.kind = sample->kind;
  job.level.palette = sample->palette;
  job.wraps = job.flag("wrap");
  TilePatterns::Options options{job.integer("n"), job.integer("symmetry"), job.flag("wrap_sample")};
  // Wrapping would put seams in a map, so there it is the last resort.
  const bool isMap = sample->palette && sample->palette->source == Palette::Source::Tiled;
  while (true) {
    const bool canEase = sample->palette && (!options.wrapsSample || options.n > 1);
    bool isTooLarge = false;
    try {
      Grid tiles = collapseWith(job, *sample, options);
      const bool mindsBlandness = canEase && job.text("weights").empty() && (!isMap || options.n > 1);
      if (!mindsBlandness || !isBland(job.level.entries, sample->entries[0])) return tiles;
    } catch (const InputError& error) {
      isTooLarge = error.fault.code == ErrorCode::TooLarge && options.n > 1;
      if (!canEase || (error.fault.code != ErrorCode::BadInput && !isTooLarge)) throw;
    }
    if (isTooLarge || options.wrapsSample || (isMap && options.n > 1)) {
      --options.n;
    } else {
      options.wrapsSample = true;
    }
    job.level.notices = {cat("The sample ",
                             isTooLarge ? "has too many patterns as set" : "made no level as set, or only a bland one",
                             ", so this one has n=", options.n, options.wrapsSample ? " and wraps the sample." : ".")};
    if (job.trace != nullptr) *job.trace = Trace();
  }
}

/// A map's tiles are many, so large windows only copy it. A picture is read across its edges, as Gumin's are. A
/// platformer is long and low, stands on its ground, and cannot be turned.
void suitSample(Settings& settings, const Corpus& examples) {
  if (!settings.text("weights").empty()) settings.set("weights", "");
  if (examples.palette && examples.palette->source == Palette::Source::Tiled) {
    settings.set("n", settings.find("n")->nearest(examples.palette->entries.size() > kManyTiles ? "1" : "2"));
    settings.set("symmetry", "1");
  }
  if (examples.palette && examples.palette->source == Palette::Source::Colours) settings.assign("wrap_sample=true");
  if (examples.kind != Kind::Platformer) return;
  for (const char* assignment : {"ground=true", "symmetry=1", "width=120"}) settings.assign(assignment);
  settings.set("height", settings.find("height")->nearest(cat(std::min(examples.tallest(), kTallestPlatformer))));
}

}  // namespace

Generator wfcGenerator() {
  Generator wfc = withBrief(withSureFooting(withFinishByKind({
      .id = "wfc",
      .version = 2,
      .name = "Wave function collapse",
      .kind = Kind::Any,
      .summary = "Draw a small sample, and get a large map in which every little window comes from it.",
      .credit = "Gumin 2016",
      .params =
          {
              corpusParam("sample"),
              intParam("n", "Window size (N)", 3, 1, 4, "Larger copies bigger pieces of the sample."),
              choiceParam("symmetry", "Symmetry", "1 2 4 8", "As drawn; also mirrored; also flipped; also turned."),
              choiceParam("sample", "Built-in sample", kSampleNames,
                          "The presets pair each with settings that suit it.")
                  .onlyWhen("corpus=")
                  .advanced(),
              boolParam("wrap_sample", "Wrap the sample", false, "Reads windows across the sample's edges.").advanced(),
              boolParam("wrap", "Wrap the output", false, "The result tiles with no seam.").advanced(),
              boolParam("ground", "Ground row", false, "Keeps the sample's bottom at the bottom.").advanced(),
              boolParam("ground_first", "Lay the ground first", true, "Keeps about the sample's share of ground.")
                  .onlyWhen("ground=true")
                  .advanced(),
              intParam("width", "Width", 48, 8, 256, "Tiles across.").advanced(),
              intParam("height", "Height", 32, 8, 256, "Tiles down.").advanced(),
              boolParam("balance", "Keep the shares", true,
                        "With a picture or a map of your own: about as much of each tile as it has.")
                  .advanced(),
              tileWeightsParam(),
              pinsParam(),
          },
      .presets = {{"Islands", ""},
                  {"Village", "sample=village&symmetry=8"},
                  {"Halls", "sample=halls&symmetry=8"},
                  {"Grotto", "sample=grotto&symmetry=8"},
                  {"Meadow", "sample=meadow&symmetry=2&ground=true&height=20"}},
      .pseudocode = {{"start", "Collapse", "every place ← all N×N patterns of the sample"},
                     {"collapse", "Collapse", "repeat: pick one pattern for the place of lowest entropy"},
                     {"propagate", "Collapse", "  remove patterns that no longer overlap"},
                     {"backtrack", "Collapse", "  if a place has none left: undo"}},
      .generate = generateWithWfc,
      .assets = {.samples = "samples-1"},
      .capabilities = {Can::SetLength, Can::LearnFromCorpus, Can::ChooseSample, Can::TakePins},
      .module = "collapse",
      .suitExamples = suitSample,
      .attempts = 2,
      .idea = Idea::Search,
      .use = "For any tile set, from one small drawn sample.",
  })));
  wfc.addStage(clearStairsStage(), "method");
  return wfc;
}

}  // namespace tw
