#include "finish/fit.hpp"

#include "analysis/bodies.hpp"
#include "analysis/regions.hpp"
#include "base/error.hpp"
#include "finish/detour.hpp"
#include "finish/dig.hpp"

namespace tw {
namespace {

// What it costs a place that the body needs: for each wall there, for lying on the border, and for a pinned wall.
constexpr int kBorderCost = 100;
constexpr int kPinCost = 10'000;
/// With more floor than this, a level is an open field.
constexpr double kFieldShare = 0.6;

class Fitter {
 public:
  Fitter(Grid& tiles, const Brief& brief) : tiles_(tiles), brief_(brief), side_(brief.corridor) {
    Grid unpinned(tiles.width, tiles.height, kFloor);
    applyEdits(unpinned, brief.pins);
    unpinned_ = placesFor(unpinned, side_);
    const Rect inside = brief.limitsIn(tiles);
    limits_ = {inside.x, inside.y, inside.width - side_ + 1, inside.height - side_ + 1};
    places_ = stubs_ = Grid(unpinned_.width, unpinned_.height, kWall);
  }

  /// Where most of the floor is too narrow, as in a fine maze, all of it is widened. If that would leave an open field,
  /// only spots a few tiles apart are, and joining them makes a coarser maze.
  void startFromLargestRegion() {
    Grid largest = tiles_;
    fillPockets(largest, largest.area());
    places_.paste(placesFor(largest, side_).window(limits_), limits_.corner());
    const int floor = largest.area() - largest.count(kWall);
    if (2 * coveredFrom(places_, side_).count(kFloor) >= floor) return;
    const Grid all = widened(largest, 1);
    const bool isField = coveredFrom(all, side_).count(kFloor) > kFieldShare * largest.area();
    const Grid spots = isField ? widened(largest, 2 * side_) : all;
    places_ = spots.count(kFloor) > 1 ? spots : all;
  }

  void cover(Point cell) {
    std::vector<std::vector<Point>> choices(bodyAt(cell, side_).area());
    for (int i = 0; i < side_ * side_; ++i) choices[i] = {places_.bounds().nearest(cell - Point{i % side_, i / side_})};
    takeCheapest(choices);
  }

  /// The two places of a crossing are flush with opposite edges, so the body slides from one copy into the next.
  void crossEdges() {
    std::vector<std::vector<Point>> across(places_.height);
    std::vector<std::vector<Point>> down(places_.width);
    for (int y = 0; y < places_.height; ++y) across[y] = {{0, y}, {places_.width - 1, y}};
    for (int x = 0; x < places_.width; ++x) down[x] = {{x, 0}, {x, places_.height - 1}};
    takeCheapest(across);
    takeCheapest(down);
  }

  Grid joinAndDig(Connection how, Rng rng) {
    if (brief_.pinsWalls()) {
      Field blocked(places_.width, places_.height);
      for (int i = 0; i < blocked.area(); ++i)
        blocked.cells[i] = unpinned_.cells[i] == kWall || !limits_.contains(blocked.pointAt(i)) ? 1 : 0;
      connectAround(places_, blocked, how.loopShare, rng);
    } else {
      how.limits = limits_;
      connect(places_, how, rng);
    }
    for (int i = 0; i < places_.area(); ++i) {
      if (stubs_.cells[i] != kWall) allow(places_, places_.pointAt(i));
    }
    Grid covered = coveredFrom(places_, side_);
    for (const Run& run : findRegions(covered).runs) digArea(tiles_, run.area());
    return covered;
  }

 private:
  void allow(Grid& places, Point place) const {
    if (unpinned_[place] != kWall) places[place] = kFloor;
  }

  /// The places so far, and one on every `pitch`th cell that has floor within reach.
  Grid widened(const Grid& floor, int pitch) const {
    Grid places = places_;
    for (int y = pitch / 2; y < floor.height; y += pitch) {
      for (int x = pitch / 2; x < floor.width; x += pitch) {
        const Rect reach = cellAt({x, y}).grown(pitch / 4);
        if (floor.window(reach, kWall).count(kWall) < reach.area())
          allow(places, limits_.nearest(Point{x - side_ / 2, y - side_ / 2}));
      }
    }
    return places;
  }

  int costOf(const std::vector<Point>& wanted) const {
    int cost = 0;
    for (const Point place : wanted) {
      cost += tiles_.window(bodyAt(place, side_)).count(kWall) +
              manhattan(place, limits_.nearest(place)) * kBorderCost + (unpinned_[place] == kWall ? kPinCost : 0);
    }
    return cost;
  }

  /// A place on the border gets a stub straight inwards, so that no corridor runs along the border.
  void takeCheapest(const std::vector<std::vector<Point>>& choices) {
    const auto isCheaper = [&](const auto& a, const auto& b) { return costOf(a) < costOf(b); };
    for (const Point place : *std::min_element(choices.begin(), choices.end(), isCheaper)) {
      digCorridor(stubs_, place, limits_.nearest(place));
      allow(places_, limits_.nearest(place));
    }
  }

  Grid& tiles_;
  const Brief& brief_;
  int side_;
  // These are all places for the body's corner.
  Rect limits_;
  Grid unpinned_;
  Grid places_;
  Grid stubs_;
};

void fitToBrief(Grid& tiles, Job& job) {
  const Brief brief = briefOf(job, tiles);
  std::replace_if(tiles.cells.begin(), tiles.cells.end(), isStair, kFloor);  // a sample may hold many
  if (brief.corridor == 1 && !brief.wraps && brief.pins.empty() && brief.anchors().empty()) return;

  const bool isCave = job.level.kind == Kind::Cave;
  const bool fillsNarrowWays = brief.corridor > 1 && !isCave && brief.pins.empty();
  const Connection how{.loopShare = fillsNarrowWays ? job.number("loops") : 0, .meander = isCave};
  const Grid covered = fitBody(tiles, brief, how, job.stream("fit"));
  for (int i = 0; fillsNarrowWays && i < tiles.area(); ++i) {
    if (covered.cells[i] == kWall) tiles.cells[i] = kWall;
  }
  for (const Point cell : brief.anchors()) digArea(tiles, cellAt(cell));
  applyEdits(tiles, brief.pins);

  Grid reachable = placesFor(tiles, brief.corridor);
  if (fillPockets(reachable, reachable.area()).largestRegion < (brief.corridor == 1 ? 2 : 1))
    refuse({ErrorCode::NoLevel, "pins"}, "the pinned walls leave no room for an entrance and an exit");
  if (brief.pinsWalls() && findRegions(tiles).count() > 1)
    job.notice("The pinned walls were kept, and they seal off part of the floor.");
  reachable = coveredFrom(reachable, brief.corridor);
  for (const auto& stair : {brief.entrance, brief.exit}) {
    if (stair && reachable[*stair] == kWall)
      job.notice(
          cat("The pinned walls leave no way that is wide enough to the stair at ", stair->x, ", ", stair->y, "."));
  }
  job.show("fit", tiles, [&](Step& step) {
    step.say("Dig until a ", brief.corridor, "×", brief.corridor, " body gets between the roomy places",
             brief.anchors().empty() ? "" : ", the cells that you fixed", brief.wraps ? ", and opposite edges." : ".");
    for (const Point cell : brief.anchors()) step.mark(Shape::Box, cellAt(cell), Tone::Good);
  });
}

}  // namespace

Grid fitBody(Grid& tiles, const Brief& brief, Connection how, Rng rng) {
  Fitter fitter(tiles, brief);
  fitter.startFromLargestRegion();
  for (const Point cell : brief.anchors()) fitter.cover(cell);
  if (brief.wraps) fitter.crossEdges();
  return fitter.joinAndDig(how, rng);
}

Field undiggable(const Grid& tiles, const Brief& brief) {
  Field blocked(tiles.width, tiles.height, 1);
  blocked.fill(brief.limitsIn(tiles), 0);
  for (const Edit& pin : brief.pins) blocked[pin.cell] |= pin.tile == kWall ? 1 : 0;
  return blocked;
}

Generator withBrief(Generator generator) {
  Stage stage{.name = "fit",
              .run = fitToBrief,
              .pseudocode = {{"fit", "Connect", "widen the ways, and join what the user fixed"}},
              .params = briefParams(),
              .appliesTo = isTopDown};
  for (Param& param : stage.params) param.condition = "finish=true";
  generator.addStage(std::move(stage), "connect");
  takeBrief(generator);
  return generator;
}

}  // namespace tw
