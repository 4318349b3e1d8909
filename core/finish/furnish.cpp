#include "finish/furnish.hpp"

#include "analysis/bodies.hpp"
#include "analysis/distance.hpp"
#include "analysis/overlays.hpp"
#include "analysis/regions.hpp"
#include "finish/brief.hpp"
#include "finish/connect.hpp"

namespace tw {
namespace {

constexpr int kCellsPerItem = 40;
/// An item takes the best of this many cells, drawn from its band.
constexpr int kDrawsPerItem = 6;

/// The farthest free cell with room around it, unless that gives up more than a tenth of the distance.
Point farAndRoomy(const Grid& tiles, const Distances& distances, const Field& taken) {
  const int enough = std::max(1, distances.steps[distances.farthest()] * 9 / 10);
  const auto isFree = [&](int cell) { return taken.cells.empty() || taken.cells[cell] == 0; };
  for (auto i = distances.order.rbegin(); distances.steps.cells[*i] >= enough; ++i) {
    if (isFree(*i) && wallsAround(tiles, tiles.pointAt(*i)) == 0) return tiles.pointAt(*i);
  }
  const auto free = std::find_if(distances.order.rbegin(), distances.order.rend() - 1, isFree);
  return distances.steps.cells[*free] == 0 ? distances.farthest() : tiles.pointAt(*free);
}

/// The floor that a body can get about on: all that it covers in its largest region.
Grid floorOfBody(const Grid& tiles, int side) {
  Grid places = placesFor(tiles, side);
  fillPockets(places, places.area());
  return coveredFrom(places, side);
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
    for (int attempt = 0; attempt < kDrawsPerItem; ++attempt) {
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

void scatterAll(Grid& tiles, const Distances& distances, const std::vector<Edit>& pins, Job& job) {
  std::vector<Edit> pinnedFloor;
  for (const Edit& pin : pins) {
    if (tiles[pin.cell] == kFloor) pinnedFloor.push_back(pin);
  }
  for (const Edit& pin : pinnedFloor) tiles[pin.cell] = kDoorway;  // so that no item lands there
  const int chests = scatter(tiles, distances, kTreasure, job.number("loot"), job.stream("loot"));
  const int monsters = scatter(tiles, distances, kMonster, job.number("monsters"), job.stream("monsters"));
  applyEdits(tiles, pinnedFloor);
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
  const Brief brief = briefOf(job, tiles);
  Field pinned = brief.pins.empty() ? Field() : Field(tiles.width, tiles.height);
  for (const Edit& pin : brief.pins) pinned[pin.cell] = 1;
  const Grid wide = brief.corridor > 1 ? floorOfBody(tiles, brief.corridor) : Grid();
  const Grid& floor = brief.corridor > 1 ? wide : tiles;
  const auto startFor = [&] { return brief.exit ? *brief.exit : findRegions(floor).cellOfLargest(); };
  const Point entrance = brief.entrance ? *brief.entrance : farAndRoomy(floor, walkFrom(floor, startFor()), pinned);
  const Distances distances = walkFrom(floor, entrance);
  const Point exit = brief.exit ? *brief.exit : farAndRoomy(floor, distances, pinned);
  tiles[entrance] = kEntrance;
  tiles[exit] = kExit;
  job.show("stairs", tiles, [&](Step& step) {
    step.say(brief.entrance || brief.exit
                 ? "Put the stairs where you fixed them, and any other as far away as possible: "
                 : "Walk as far as possible for the entrance, and as far again for the exit: ",
             distances.steps[exit] < 0 ? "no way" : countOf(distances.steps[exit], "step"), ".");
    step.tint(FieldStyle::Heat, distanceHeat(distances));
    step.mark(Shape::Box, cellAt(entrance).grown(1), Tone::Good);
    step.mark(Shape::Box, cellAt(exit).grown(1));
  });
  scatterAll(tiles, distances, brief.pins, job);
}

void scatterItems(Grid& tiles, Job& job) {
  scatterAll(tiles, walkFrom(tiles, findTile(tiles, kEntrance).value()), {}, job);
}

}  // namespace tw
