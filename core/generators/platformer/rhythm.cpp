// Rhythm (Smith, Treanor, Whitehead and Mateas 2009). First come the beats at which the player's hand should move, then
// a grammar builds geometry that asks for a jump on each, and critics choose among candidates. Ours choose group by
// group, not among whole levels. There is no verb "wait", since our game has no lifts or crushers to wait for.
#include <numeric>

#include "base/error.hpp"
#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "patterns/scenery.hpp"
#include "recipe/setting.hpp"
#include "rhythm/critics.hpp"

namespace tw {
namespace {

/// The hero is at full speed by this column.
constexpr int kFirstBeat = 5;
constexpr int kColumnsAroundGroup = 4;
constexpr int kColumnsAroundMove = 12;

/// A level in the making. Columns past the last move are undecided.
struct RhythmDraft {
  GroupStyle style;
  std::vector<int> line;
  Grid tiles;
  RhythmGroup moves = {};

  int floor() const { return moves.empty() ? 1 : moves.back().floorAfter(); }
  Rect cellOver(int x, int height) const { return cellAt({x, tiles.height - 1 - height}); }
};

GroupStyle groupStyleOf(const Job& job) {
  GroupStyle style{.coins = job.number("coins"), .isAloft = sceneOf(job) == Scene::Treetops};
  for (std::size_t i = 0; i < style.shares.size(); ++i) style.shares[i] = job.number(kComponentNames[i]);
  const double total = std::accumulate(style.shares.begin(), style.shares.end(), 0.0);
  if (total == 0) refuse("at least one of gaps, enemies, steps, pipes and prizes must be above 0");
  for (double& share : style.shares) share /= total;
  if (style.isAloft) {  // from one branch to another, every step is a gap
    double& steps = style.shares[static_cast<int>(MoveComponent::Steps)];
    style.shares[static_cast<int>(MoveComponent::Gaps)] += steps;
    steps = 0;
  }
  return style;
}

/// Zooms to the group, and shows its beats and the wanted line.
void markRhythm(Step& step, const Rhythm& rhythm, const RhythmDraft& draft) {
  const int first = rhythm.beats.front();
  step.focus = {first - kColumnsAroundGroup, 0, rhythm.end - first + 2 * kColumnsAroundGroup, draft.tiles.height};
  for (const int x : rhythm.beats) step.mark(Shape::Line, {x, 1, 0, draft.tiles.height - 2}, Tone::Plain);
  const auto onLine = [&](int x) { return draft.cellOver(x, draft.line[x] - 1).corner(); };
  for (int x = first; x < rhythm.end; ++x) step.mark(Shape::Line, lineBetween(onLine(x), onLine(x + 1)), Tone::Good);
}

Rhythm nextRhythm(Job& job, const RhythmDraft& draft, int first, Rng& rng) {
  const auto* named = std::find(kRhythmNames.begin(), kRhythmNames.end(), job.text("rhythm"));
  const auto type = named == kRhythmNames.end() ? rng.below(kRhythmNames.size()) : named - kRhythmNames.begin();
  Rhythm rhythm = drawRhythm(static_cast<RhythmType>(type), job.number("seconds"), job.number("density"), first,
                             draft.tiles.width - kGoalPad, rng);
  const std::string name(kRhythmNames[type]);
  const Mark& label =
      job.level.labels.emplace_back(Mark{Shape::Label, {first, 0, rhythm.end - first, 1}, Tone::Plain, name});
  job.show("beats", draft.tiles, [&](Step& step) {
    std::vector<std::string> times;
    for (const int x : rhythm.beats) times.push_back(formatNumber((x - first) / kColumnsEachSecond, 1));
    step.say("A ", name, " rhythm, with beats after ", join(times), " seconds, and then a rest. Each upright line is ",
             "where a runner will be on a beat, and the other line is the wanted height.");
    markRhythm(step, rhythm, draft);
    step.keep(Shape::Label, label.area, Tone::Plain, name);
  });
  return rhythm;
}

RhythmGroup bestGroup(Job& job, const RhythmDraft& draft, const Rhythm& rhythm, Rng& rng) {
  const ComponentShares counts = countComponents(draft.moves);
  const double lineWeight = job.number("line_critic");
  const double shareWeight = job.number("share_critic");
  const int candidates = job.integer("candidates");
  RhythmGroup best;
  double leastCost = 0;
  for (int i = 1; i <= candidates; ++i) {
    const RhythmGroup group = proposeGroup(rhythm, draft.floor(), draft.style, rng);
    const double rows = rowsOffLine(group, draft.line);
    const double astray = beatsAstray(countComponents(group, counts), draft.style.shares);
    const double cost = lineWeight * rows + shareWeight * astray;
    if (i > 1 && cost >= leastCost) continue;
    best = group;
    leastCost = cost;
    if (job.trace == nullptr) continue;
    Grid tiles = draft.tiles;
    for (const PlacedMove& placed : group) drawMove(tiles, placed, draft.style.isAloft);
    job.show("critics", tiles, [&](Step& step) {
      step.say("Candidate ", i, " of ", candidates, " is the best so far. Its ground is ", formatNumber(rows, 1),
               " rows from the line, and it leaves the level ", formatNumber(astray, 1),
               " beats from the wanted shares.");
      step.bars = {{"Line critic", 1 / (1 + rows)}, {"Share critic", 1 / (1 + astray)}, {"Both", 1 / (1 + cost), true}};
      markRhythm(step, rhythm, draft);
    });
  }
  return best;
}

void buildGroup(Job& job, RhythmDraft& draft, const Rhythm& rhythm, const RhythmGroup& group) {
  for (const PlacedMove& placed : group) {
    draft.moves.push_back(placed);
    drawMove(draft.tiles, placed, draft.style.isAloft);
    job.show(placed.isBeat() ? "verb" : "rest", draft.tiles, [&](Step& step) {
      markRhythm(step, rhythm, draft);
      step.focus = {placed.x - kColumnsAroundMove, 0, placed.end - placed.x + 2 * kColumnsAroundMove, kPlatformerRows};
      const std::string verb(kVerbNames[static_cast<int>(placed.move->verb)]);
      if (!placed.isBeat())
        return step.say("There is time to run before the next beat, under ", placed.move->name, ".");
      step.say("The winner's verb on this beat is \"", verb, "\": hold the key for ",
               kFramesHeld[static_cast<int>(placed.move->verb)], " frames. It becomes ", placed.move->name, ".");
      Rect from = draft.cellOver(placed.x, placed.floor);
      step.keep(Shape::Dot, from, Tone::Focus);
      for (const Point offset : placed.move->flight) {
        const Rect to = draft.cellOver(placed.x + offset.x, placed.floor + offset.y);
        step.mark(Shape::Line, lineBetween(from.corner(), to.corner()));
        from = to;
      }
    });
  }
}

/// The roof keeps clear of whatever a move has or needs.
void roofOver(RhythmDraft& draft, Rng rng) {
  std::vector<int> heights(draft.tiles.width, 1);
  for (const PlacedMove& placed : draft.moves) {
    const int needed = placed.floor + placed.move->headroom - kRoofHeadroom;
    for (int x = placed.x; x < placed.end; ++x) heights[x] = std::max({placed.floorAt(x), placed.floorAfter(), needed});
  }
  hangRoof(draft.tiles, heights, rng);
}

void reportCritics(Job& job, const RhythmDraft& draft) {
  const ComponentShares counts = countComponents(draft.moves);
  const double beats = std::accumulate(counts.begin(), counts.end(), 0.0);
  job.level.stats = {
      {"beats", "Beats", beats, false, "How many jumps the level's rhythms ask of a player who never stops running."},
      {"off_line", "Off the line", rowsOffLine(draft.moves, draft.line), false,
       "How many rows the ground lies from the wanted height line, on average.", Better::Lower},
      {"off_shares", "Off the shares", beatsAstray(counts, draft.style.shares) / beats, true,
       "The share of beats that would have to change to give the wanted mix of components.", Better::Lower}};
}

Grid generateRhythm(Job& job) {
  const int width = job.integer("width");
  const GroupStyle style = groupStyleOf(job);
  RhythmDraft draft{style, wantedLine(job.text("line"), width, style.isAloft ? kLowestBranch : 1, job.stream("line")),
                    Grid(width, kPlatformerRows, kUndecided)};
  for (int x = 0; x < width; ++x) {
    if (x < kFirstBeat || x >= width - kGoalPad) raiseSlice(draft.tiles, x, kFlatSlice, 1, false);
  }
  Rng beatRng = job.stream("beats");
  Rng moveRng = job.stream("moves");
  for (int x = kFirstBeat; x < width - kGoalPad; x = draft.moves.back().end) {
    const Rhythm rhythm = nextRhythm(job, draft, x, beatRng);
    buildGroup(job, draft, rhythm, bestGroup(job, draft, rhythm, moveRng));
  }
  if (sceneOf(job) == Scene::Underground) {
    roofOver(draft, job.stream("scenery"));
    job.show("roof", draft.tiles,
             [](Step& step) { step.say("The roof hangs low only where no jump needs the room."); });
  }
  reportCritics(job, draft);
  return draft.tiles;
}

}  // namespace

Generator rhythmGenerator() {
  return asPlatformer({
      .id = "rhythm",
      .name = "Rhythm",
      .kind = Kind::Platformer,
      .summary = "Choose when the player should jump, then build the ground that asks for it.",
      .credit = "After Smith, Treanor, Whitehead and Mateas 2009",
      .params =
          {
              choiceParam("rhythm", "Rhythm", "mixed regular swing random", "Even beats, long and short, or any."),
              floatParam("density", "Density", 0.75, 0, 1, "From a jump in 1.3 seconds to two in a second."),
              choiceParam("line", "Height line", "hills flat peak rising", "The shape that the ground should follow."),
              floatParam("gaps", "Gaps", 0.6, 0, 1, "The wanted share of jumps over pits."),
              floatParam("enemies", "Enemies", 0.5, 0, 1, "The wanted share of jumps over enemies."),
              floatParam("steps", "Steps", 0.4, 0, 1, "Jumps up and down. In the treetops they are gaps.").advanced(),
              floatParam("pipes", "Pipes", 0.25, 0, 1, "Jumps over pipes, which need a slow beat.").advanced(),
              floatParam("prizes", "Prizes", 0.2, 0, 1, "Jumps for blocks and coins. At 0 the rests are bare.")
                  .advanced(),
              floatParam("coins", "Coin trails", 0.35, 0, 1, "The share of groups whose jumps coins trace.").advanced(),
              floatParam("seconds", "Group length", 3, 1, 20, "About how many seconds pass between rests.").advanced(),
              intParam("candidates", "Candidates", 40, 1, 400, "Tries for each group. With 1 no critic has a say.")
                  .advanced(),
              floatParam("line_critic", "Line critic", 1, 0, 1, "How much the height line counts.").advanced(),
              floatParam("share_critic", "Share critic", 0.5, 0, 1, "How much the wanted shares count.").advanced(),
              platformerWidth().advanced(),
          },
      .presets = {{"Medley", ""},
                  {"Swing", "rhythm=swing&line=peak&coins=0.7"},
                  {"Drum roll", "rhythm=regular&density=1&seconds=4&gaps=1&enemies=0.4&steps=0.2&pipes=0&prizes=0.1"},
                  {"Stroll", "density=0.45&line=flat&gaps=0.2&steps=0.15&pipes=0.5&prizes=0.4"}},
      .pseudocode = {{"beats", "Rhythm", "for each group: draw beats of a type, a length and a density"},
                     {"critics", "Rhythm", "  try many sets of verbs and geometry; keep the critics' best"},
                     {"verb", "Rhythm", "  on each beat, build what its verb has become"},
                     {"rest", "Rhythm", "  put prizes over the rests"},
                     {"roof", "Rhythm", "underground: hang a roof over the jumps"}},
      .generate = generateRhythm,
      .assets = {.corpus = "corpus-2"},
      .capabilities = {Can::SetLength},
      .module = "platformers",
      .idea = Idea::Search,
      .use = "For a platformer that flows when played at a run.",
      .easiest = "density=0&gaps=0.05&enemies=0.05",
      .hardest = "density=1&gaps=1&enemies=1",
  });
}

}  // namespace tw
