// An LSTM that writes a level tile by tile (Summerville and Mateas 2016). It learned from levels with a player's route
// drawn in, and draws one too. Unlike the paper's, it writes a column again if that column has repeated too long.
#include "analysis/ruts.hpp"
#include "base/math.hpp"
#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "recipe/glimpse.hpp"
#include "recipe/neural.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr int kMostLikeColumns = 16;
constexpr int kMostTries = 60;
constexpr double kSureOdds = 0.8;
constexpr int kTilesInFocus = 4;
/// Each new try at a column is this much hotter, so that a cold network gets out too.
constexpr double kWarming = 0.02;

std::vector<double> softmax(const std::vector<float>& scores, double temperature) {
  const double best = *std::max_element(scores.begin(), scores.end());
  std::vector<double> odds;
  odds.reserve(scores.size());
  double total = 0;
  for (const float score : scores) total += odds.emplace_back(portableExp((score - best) / temperature));
  for (double& share : odds) share /= total;
  return odds;
}

/// The columns so far, and all that the next one depends on. No column depends on the level's width.
struct LstmDraft {
  /// The seed and the settings, but for the width.
  std::string recipe;
  Lstm::Memory memory;
  Rng rng;
  /// Wider than the level only if all its columns are written, so no step and no glimpse shows the rest.
  Grid tiles = {};
  /// Indices into the model's alphabet.
  GridOf<int> written = {};
  int columns = 0;
  /// How often the last column has stood in a row.
  int repeats = 0;
  Lstm::KnownCues known = {};
};

struct Writer : LstmDraft {
  Job& job;
  const Model& model;
  int style;
  Field route{tiles.width, tiles.height};

  void showTile(Point cell, const std::vector<double>& odds) const {
    job.show("tile", tiles, [&](Step& step) {
      step.say("From the green tiles and its memory of all before, the network put this tile's chance at ",
               percent(odds[written[cell]]), ".",
               model.routeMark == 0 ? "" : " The orange cells are the route that it imagines.");
      step.focus = cellAt(cell).grown(kTilesInFocus);
      for (const Point seen :
           {Point{-1, 0}, Point{0, model.lstm.reading().placeOf(cell.x * tiles.height).y > 0 ? 1 : -1}})
        step.mark(Shape::Fill, cellAt(cell + seen), Tone::Good);
      for (int i = 0; i < static_cast<int>(odds.size()); ++i) {
        const bool isRoute = model.alphabet[i] == model.routeMark;
        step.bars.push_back({isRoute ? "route" : nameOfTile(model.alphabet[i], model.kind),
                             odds[i],
                             i == written[cell],
                             {isRoute ? kSky : model.alphabet[i]}});
      }
      keepLikeliest(step.bars);
      step.tint(FieldStyle::Groups, route);
      step.mark(Shape::Box, cellAt(cell));
    });
  }

  void showRoute() const {
    job.show("route", tiles, [&](Step& step) {
      step.say(
          "It learned from levels with the solver's route drawn in, and draws its own. "
          "Now the marks are rubbed out.");
      step.tint(FieldStyle::Groups, route);
    });
  }

  void writeColumn(int x, double temperature) {
    for (int along = 0, previous = -1; along < tiles.height; ++along) {
      const int position = x * tiles.height + along;
      const Point cell = model.lstm.reading().placeOf(position);
      const auto cues = model.lstm.cuesFor(previous, written.valueOr(cell + Point{-1, 0}, -1), position, style);
      const std::vector<double> odds = softmax(model.lstm.step(cues, memory, &known), temperature);
      written[cell] = previous = rng.weighted(odds);
      const char symbol = model.alphabet[previous];
      tiles[cell] = symbol == model.routeMark ? kSky : symbol;
      route[cell] = symbol == model.routeMark ? 1 : 0;
      // The timeline skips the sure things.
      if (odds[previous] <= kSureOdds || x == 0 || position + 1 == tiles.area()) showTile(cell, odds);
    }
  }

  bool repeatsAt(int x) const { return x > 0 && repeatsColumn(tiles, x); }

  void writeNewColumn(int x, double temperature) {
    const Lstm::Memory before = memory;
    for (int tries = 0; tries == 0 || (repeatsAt(x) && tries < kMostTries); ++tries) {
      memory = before;
      writeColumn(x, temperature + kWarming * tries);
    }
  }

  void writeTheRest() {
    const double temperature = job.number("temperature");
    for (; columns < tiles.width; ++columns) {
      if (repeats == kMostLikeColumns && job.flag("limit_repeats")) {
        writeNewColumn(columns, temperature);
      } else {
        writeColumn(columns, temperature);
      }
      repeats = repeatsAt(columns) ? repeats + 1 : 1;
      offerGlimpse(job, [&] { return tiles; });
    }
  }
};

/// Goes on from the last level if only the width has changed. The steps need a run from the start.
LstmDraft draftFor(const Job& job, const Model& model, int style, const LstmDraft* last) {
  LstmDraft draft{cat(style, ' ', job.text("temperature"), ' ', job.text("limit_repeats"), ' ', job.seed),
                  model.lstm.blankMemory(), job.stream("tiles")};
  if (last != nullptr && last->recipe == draft.recipe && job.trace == nullptr) {
    draft = *last;
  } else if (last != nullptr) {
    draft.known = last->known;
  }
  const Rect room{0, 0, std::max(draft.columns, job.integer("width")), model.rows};
  draft.tiles = draft.tiles.window(room, kUndecided);
  draft.written = draft.written.window(room);
  return draft;
}

Grid generateWithLstm(Job& job) {
  const Model& model = modelToRun(job);
  const int style = std::max(0, styleOfSetting(model, job));
  const std::string key = cat(job.edition().name, " draft ", modelNameOf(job.generator, job));
  Writer writer{draftFor(job, model, style, job.library.draft<LstmDraft>(key).get()), job, model, style};
  writer.writeTheRest();
  Grid tiles = writer.tiles.window({0, 0, job.integer("width"), model.rows});
  if (model.routeMark != 0) writer.showRoute();
  job.library.leaveDraft<LstmDraft>(key, std::move(writer));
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
      .credit = "Summerville and Mateas 2016, as Krmpotić 2021 describes it",
      .params = {floatParam("temperature", "Temperature", 0.95, 0.1, 2,
                            "Low plays safe and repeats itself; high takes risks."),
                 platformerWidth(), modelParam(),
                 boolParam("limit_repeats", "Limit repeats", true,
                           "A column that has stood 16 times in a row is written again.")
                     .advanced()},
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
      .idea = Idea::Learn,
      .use = "To watch a network write a level, tile by tile.",
  });
}

}  // namespace tw
