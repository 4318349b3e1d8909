#include "finish/footing.hpp"

#include "analysis/scene.hpp"
#include "finish/mend.hpp"
#include "finish/passage.hpp"
#include "finish/planner.hpp"
#include "finish/platformer.hpp"
#include "finish/stages.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr int kMostLandingRounds = 12;
constexpr int kEasyRounds = 3;
/// The rows over the start that are cleared. Blocks above them may stay.
constexpr int kStartHeadroom = 3;

void layPads(Grid& tiles) {
  const int floor = tiles.height - 1;
  const int underRoof = roofRow(tiles) + 1;
  const auto lay = [&](int x, int columns, int top) {
    tiles.fill({x, top, columns, floor - top}, kSky);
    tiles.fill({x, floor, columns, 1}, kGround);
  };
  lay(0, kStartPad, std::max(underRoof, floor - kStartHeadroom));
  lay(tiles.width - kGoalPad, kGoalPad, underRoof);
}

/// A pipe that a pad would cut in two goes whole, or mending would grow it back.
void removePipesAcross(Grid& tiles, int edge) {
  for (int y = 0; y < tiles.height && edge > 0 && edge < tiles.width; ++y) {
    const char left = tiles(edge - 1, y);
    if (left == '<' || left == '[') tiles.fill({edge - 1, y, 2, 1}, y + 1 == tiles.height ? kGround : kSky);
  }
}

void levelEnds(Grid& tiles, Job& job) {
  showChange(tiles, job, "pads", "Clear level ground at the start, and before the goal", [&] {
    for (const int edge : {kStartPad, tiles.width - kGoalPad}) removePipesAcross(tiles, edge);
    layPads(tiles);
    petrifyBrokenParts(tiles);
  });
}

/// One tile is a poor thing to land on. This widens each new one into a pit, where that leaves a pit.
void widenIslands(Grid& tiles, const Grid& before) {
  const int underRoof = roofRow(tiles) + 1;
  const auto isEmpty = [&](int x) {
    for (int y = underRoof; y < tiles.height; ++y) {
      if (isSolid(tiles.valueOr({x, y}, kGround))) return false;
    }
    return true;
  };
  const Grid planned = tiles;
  for (int i = 0; i < tiles.area(); ++i) {
    const auto [x, y] = tiles.pointAt(i);
    const auto wasSolid = [&, y = y](int column) { return isSolid(planned.valueOr({column, y}, kGround)); };
    if (!wasSolid(x) || isSolid(before.cells[i]) || wasSolid(x - 1) || wasSolid(x + 1)) continue;
    for (const int side : {-1, 1}) {
      if (isEmpty(x + side) && isEmpty(x + 2 * side) && isEmpty(x + 3 * side)) tiles(x + side, y) = kGround;
    }
  }
}

/// One repair can clear the tile that another has just laid, so later rounds grow reluctant to clear. If they still do
/// not settle, a single way through is always free of conflict.
void settleLandings(Grid& tiles, std::optional<Planner>& plan) {
  int rounds = 0;
  while (rounds < kMostLandingRounds && openLandings(tiles, kGoalPad, std::max(0, rounds - kEasyRounds), plan) > 0)
    ++rounds;
  if (rounds == kMostLandingRounds) openPassage(tiles, false);
}

void openWayWithLandings(Grid& tiles, Job& job) {
  const Grid before = tiles;
  std::optional<Planner> plan;
  settleLandings(tiles, plan);
  if (tiles.cells != before.cells) {
    widenIslands(tiles, before);
    settleLandings(tiles, plan);
  }
  petrifyBrokenParts(tiles);
  showChanged(before, tiles, job, "passage",
              "Find the cheapest changes that leave a way on from everywhere, with no need to climb first");
}

}  // namespace

Generator withSureFooting(Generator generator) {
  const auto finish = generator.finish;
  generator.addStage({.name = "pads",
                      .run = levelEnds,
                      .pseudocode = {{"pads", "Finish", "level the first 4 columns and the last 6"}},
                      .appliesTo = isPlatformer},
                     "mend");
  generator.swapStage("passage", openWayWithLandings);
  generator.finish = finish;
  return generator;
}

Generator asPlatformer(Generator generator) {
  return withSureFooting(withPlatformerFinish(withSetting(std::move(generator))));
}

Generator withoutSureFooting(Generator generator) {
  generator.dropStage("pads");
  for (const Stage& stage : platformerStages()) generator.swapStage(stage.name, stage.run);
  return generator;
}

}  // namespace tw
