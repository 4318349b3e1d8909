#include "finish/furnish.hpp"

#include "analysis/distance.hpp"
#include "analysis/overlays.hpp"
#include "analysis/regions.hpp"

namespace tw {
namespace {

constexpr int kCellsPerItem = 40;

/// The farthest cell with room around it, unless that gives up more than a tenth of the distance.
Point farAndRoomy(const Grid& tiles, const Distances& distances) {
  const int enough = std::max(1, distances.steps[distances.farthest()] * 9 / 10);
  for (auto i = distances.order.rbegin(); distances.steps.cells[*i] >= enough; ++i) {
    if (wallsAround(tiles, tiles.pointAt(*i)) == 0) return tiles.pointAt(*i);
  }
  return distances.farthest();
}

/// Cuts the cells, in order of distance, into bands, and puts an item in each. The start of the way stays clear.
int scatter(Grid& tiles, const Distances& distances, char item, double amount, Rng rng) {
  const int clear = static_cast<int>(distances.order.size()) / 12;
  const std::int64_t cells = static_cast<int>(distances.order.size()) - clear;
  const int bands = static_cast<int>(amount * static_cast<double>(cells) / kCellsPerItem);
  int placed = 0;
  for (int band = 0; band < bands; ++band) {
    const int first = clear + static_cast<int>(cells * band / bands);
    std::optional<Point> best;
    int bestScore = 0;
    for (int attempt = 0; attempt < 6; ++attempt) {
      const Point cell = tiles.pointAt(distances.order[first + rng.below(static_cast<int>(cells / bands))]);
      const int walls = wallsAround(tiles, cell);
      const int score = item == kTreasure ? walls % 6 : -walls;  // treasure likes corners, but not corridors
      if (tiles[cell] != kFloor || (best && score <= bestScore)) continue;
      best = cell;
      bestScore = score;
    }
    if (!best) continue;
    tiles[*best] = item;
    ++placed;
  }
  return placed;
}

void scatterAll(Grid& tiles, const Distances& distances, Job& job) {
  const int chests = scatter(tiles, distances, kTreasure, job.number("loot"), job.stream("loot"));
  const int monsters = scatter(tiles, distances, kMonster, job.number("monsters"), job.stream("monsters"));
  job.show("items", tiles, [&](Step& step) {
    step.say("Spread ", countOf(chests, "chest"), " and ", countOf(monsters, "monster"),
             " evenly by distance from the entrance.");
  });
}

}  // namespace

Stage itemsStage() {
  return {"items",
          scatterItems,
          {{"items", "Furnish", "spread items by distance from the entrance"}},
          {floatParam("loot", "Treasure", 0.3, 0, 1, "More chests. The walls stay as they are.")
               .onlyWhen("finish=true")
               .advanced(),
           floatParam("monsters", "Monsters", 0.3, 0, 1, "More monsters. The walls stay as they are.")
               .onlyWhen("finish=true")
               .advanced()}};
}

Stage furnishStage() {
  const Stage items = itemsStage();
  return {"furnish",
          furnish,
          {{"stairs", "Furnish", "put the entrance and the exit far apart"}, items.pseudocode.front()},
          items.params};
}

void declareFurnishing(Generator& generator) {
  const Stage stage = furnishStage();
  for (const Param& param : stage.params) generator.add({param});
  for (const CodeLine& line : stage.pseudocode) generator.explain({line});
}

void furnish(Grid& tiles, Job& job) {
  const Point entrance = farAndRoomy(tiles, walkFrom(tiles, findRegions(tiles).cellOfLargest()));
  const Distances distances = walkFrom(tiles, entrance);
  const Point exit = farAndRoomy(tiles, distances);
  tiles[entrance] = kEntrance;
  tiles[exit] = kExit;
  job.show("stairs", tiles, [&](Step& step) {
    step.say("Walk as far as possible for the entrance, and as far again for the exit: ",
             countOf(distances.steps[exit], "step"), ".");
    step.tint(FieldStyle::Heat, distanceHeat(distances));
    step.mark(Shape::Box, cellAt(entrance).grown(1), Tone::Good);
    step.mark(Shape::Box, cellAt(exit).grown(1));
  });
  scatterAll(tiles, distances, job);
}

void scatterItems(Grid& tiles, Job& job) {
  scatterAll(tiles, walkFrom(tiles, findTile(tiles, kEntrance).value()), job);
}

}  // namespace tw
