// Levels from shapes and their styles (Guzdial and Riedl 2016, as Krmpotić 2021 describes it). The examples are cut
// into shapes (shapes/shape_model.hpp), and new sections are grown from those (shapes/section_draft.hpp). This file
// sets such sections side by side. It throws away any that copies an example, and tries to avoid those that join badly.
#include "base/error.hpp"
#include "base/tiles.hpp"
#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "play/platformer_solver.hpp"
#include "recipe/library.hpp"
#include "recipe/repeats.hpp"
#include "recipe/setting.hpp"
#include "shapes/section_draft.hpp"

namespace tw {
namespace {

/// This many drafts of a section are rejected if they are copies or awkward, and as many more only if they are copies.
constexpr int kChoosyDrafts = 60;
/// For each column. The search only feeds a statistic, so it is kept short.
constexpr int kSectionSolverEffort = 8;

bool keepsShapesWhole(const Job& job) { return job.flag("whole"); }

bool endsInHalfPipe(const Grid& tiles) {
  for (int y = 0; y < tiles.height; ++y) {
    if (tiles(tiles.width - 1, y) == '<') return true;
  }
  return false;
}

/// Whether the section would stand badly after the columns made so far: with a pipe cut by the level's end, or in a
/// rut, which is one column repeated for longer than in any example.
bool isAwkward(const Grid& section, const Grid& level, int x, const Job& job) {
  const auto limits = repeatLimitsFor(job);
  const int before = std::min(x, limits->longest());           // the columns that a rut could reach back over
  const int shown = std::min(kSectionWidth, level.width - x);  // the last section may be cut short
  Grid joined = level.window({x - before, 0, before + shown, level.height});
  joined.paste(section, {before, 0});
  return (keepsShapesWhole(job) && endsInHalfPipe(joined)) || !limits->rutsIn(joined).empty();
}

/// A section for column `x`, which is never a copy. `copies` counts those thrown away.
SectionDraft draftSection(const ShapeModel& model, const Grid& level, int x, const Job& job, Rng& rng, int& copies) {
  int proposals = job.integer("proposals");
  for (int attempt = 0; attempt < 2 * kChoosyDrafts; ++attempt) {
    const bool isChoosy = attempt < kChoosyDrafts;
    // With very few examples the best proposal is always the original, so try a third fewer each time.
    if (!isChoosy) proposals = std::max(1, proposals * 2 / 3);
    const Section& goal = model.sections[rng.below(static_cast<int>(model.sections.size()))];
    SectionDraft draft(model, goal, keepsShapesWhole(job));
    draft.grow(proposals, rng);
    if (model.isCopy(draft.tiles())) {
      ++copies;
    } else if (!isChoosy || !isAwkward(draft.tiles(), level, x, job)) {
      return draft;
    }
  }
  refuse({ErrorCode::NoLevel, "corpus"},
         "the example levels have too few shapes to make a section that is not a copy; give more, or more varied ones");
}

/// Boxes the section and the shape, and draws a line from each backer: an earlier shape at an offset that the examples
/// have.
void markPlacedShape(Step& step, const PlacedShape& shape, Rect area) {
  step.focus = area;
  step.mark(Shape::Box, area, Tone::Plain);
  step.mark(Shape::Box,
            {area.x + shape.corner().x, shape.corner().y, shape.piece->tiles.width, shape.piece->tiles.height});
  for (const Point backer : shape.backers)
    step.mark(Shape::Line, lineBetween(backer + area.corner(), shape.anchor + area.corner()), Tone::Good);
}

std::string reasonFor(const PlacedShape& shape, const ShapeModel& model) {
  const char sprite = model.sprites[shape.piece->sprite];
  const std::string name = isPipe(sprite) ? "pipe" : nameOfTile(sprite, Kind::Platformer);
  if (shape.isFromGoal)
    return cat("This ", name, " shape reaches an edge of the section, so it stays where the example has it.");
  return cat("The best fit is this ", name, " shape. ",
             shape.backers.empty() ? "It has room here, though the corpus has it at no such offset from the others."
                                   : "Each line is an offset that the corpus has between shapes of these styles.");
}

/// Copies an accepted draft into the level shape by shape, so that the steps show how it grew.
void laySection(Grid& tiles, Rect area, const SectionDraft& draft, const ShapeModel& model, Job& job) {
  tiles.fill(area, kSky);
  for (std::size_t i = 0; i < draft.shapes().size(); ++i) {
    const PlacedShape& shape = draft.shapes()[i];
    shape.drawOn(tiles, area.corner());
    job.show(shape.isFromGoal ? "start" : "add", tiles, [&](Step& step) {
      if (i == 0) {
        step.say("A section starts from one shape, and takes its sprite counts from a section of cluster ",
                 draft.goal().cluster + 1, ".");
      } else {
        step.say(reasonFor(shape, model));
      }
      markPlacedShape(step, shape, area);
    });
  }
}

/// The paper's measures of the sections that were kept, before any finishing.
struct SectionScores {
  int sections = 0;
  int playable = 0;
  double displacement = 0;
  int copies = 0;

  void add(const SectionDraft& draft, const ShapeModel& model) {
    ++sections;
    if (solvePlatformer(draft.tiles(), kSectionSolverEffort).completable.value_or(false)) ++playable;
    displacement += model.displacement(draft.tiles(), draft.goal().cluster);
  }

  std::vector<Metric> metrics() const {
    return {{"playability", "Playability", 1.0 * playable / sections, true,
             "The share of unfinished sections that a quick search gets across.", Better::Higher},
            {"style", "Style", displacement / sections, false,
             "How many tiles a sprite lies from its like in the nearest source section."},
            {"copies", "Copies rejected", static_cast<double>(copies), false,
             "How many sections were thrown away for being copies of an example."}};
  }
};

Grid generateFromShapes(Job& job) {
  const auto corpus = examplesOfSetting(job);
  if (corpus->kind != Kind::Platformer)
    refuse({ErrorCode::NoLevel, "corpus"}, "shapes learns from platformers, but these examples are of the kind ",
           nameOf(corpus->kind));
  const auto model = job.library.remember(job, cat("shapes ", job.text("whole")),
                                          [&] { return ShapeModel(corpus->aligned(), keepsShapesWhole(job)); });
  Grid tiles(job.integer("width"), model->sections[0].tiles.height, kUndecided);
  Rng rng = job.stream("shapes");
  SectionScores scores;
  for (Rect area{0, 0, kSectionWidth, tiles.height}; area.x < tiles.width; area.x += kSectionWidth) {
    const SectionDraft draft = draftSection(*model, tiles, area.x, job, rng, scores.copies);
    laySection(tiles, area, draft, *model, job);
    scores.add(draft, *model);
  }
  job.level.stats = scores.metrics();
  return tiles;
}

}  // namespace

Generator shapesGenerator() {
  return asPlatformer({
      .id = "shapes",
      .version = 2,
      .name = "Shapes and styles",
      .kind = Kind::Platformer,
      .summary = "Learn which shapes stand where, from levels or gameplay footage, and arrange new sections.",
      .credit = "Guzdial and Riedl 2016, as Krmpotić 2021 describes it",
      .params = {intParam("proposals", "Shapes tried", 80, 1, 300,
                          "Candidates for each choice. Few leave it sparse and odd."),
                 platformerWidth(), corpusParam(), limitRepeatsParam(),
                 boolParam("whole", "Keep shapes whole", true, "No half pipes are learned, and roofs stay in place.")
                     .advanced()},
      .presets = {{"Careful", ""}, {"Hasty", "proposals=8"}},
      .pseudocode = {{"start", "Arrange", "for each section: place one shape"},
                     {"add", "Arrange",
                      "  until the sprite counts are met: add the shape whose offsets fit best; reject copies"}},
      .generate = generateFromShapes,
      .assets = {.corpus = "corpus-2"},
      .capabilities = {Can::SetLength, Can::LearnFromCorpus, Can::LearnFromFootage},
      .module = "platformers",
      .exampleKinds = {Kind::Platformer},
      .idea = Idea::Learn,
      .use = "To reuse whole structures from examples or footage.",
  });
}

}  // namespace tw
