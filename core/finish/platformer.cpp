#include "finish/platformer.hpp"

#include "base/error.hpp"
#include "finish/mend.hpp"
#include "finish/passage.hpp"
#include "finish/stages.hpp"

namespace tw {
namespace {

constexpr int kQuietColumns = 8;
constexpr int kMostRounds = 4;

void makeEndsSafe(Grid& tiles) {
  for (int x = 0; x < tiles.width; ++x) {
    const bool isEnd = x < kSafeColumns || x >= tiles.width - kSafeColumns;
    for (int y = 0; y < tiles.height; ++y) {
      char& tile = tiles(x, y);
      const bool isFloor = y == tiles.height - 1;
      if (x < kQuietColumns && (tile == kEnemy || tile == kCannon || tile == kCannonBase))
        tile = tile == kEnemy ? kSky : kGround;
      if (isEnd && y >= tiles.height - 4 && isSolid(tile) != isFloor) tile = isFloor ? kGround : kSky;
    }
  }
}

void checkShape(Grid& tiles, Job& job) {
  if (job.level.kind != Kind::Platformer)
    return job.notice("These levels are not platformers, so they are left unfinished.");
  if (tiles.height < 4 || tiles.height > kTallestPlatformer)
    refuse({ErrorCode::NoLevel, "finish"}, "finishing takes platformers of 4 to ", kTallestPlatformer, " rows, not ",
           tiles.height, "; set finish to false");
}

void secureEnds(Grid& tiles, Job& job) {
  showChange(tiles, job, "ends", "Finishing begins with safe ground at the start and the goal",
             [&] { makeEndsSafe(tiles); });
}

void mend(Grid& tiles, Job& job) {
  showChange(tiles, job, "mend", "Complete or remove each broken pipe and cannon", [&] { mendPipesAndCannons(tiles); });
}

void openWayOn(Grid& tiles, Job& job) {
  showChange(tiles, job, "passage", "Find the cheapest changes that leave a cautious player a way on from everywhere",
             [&] {
               makeEndsSafe(tiles);  // a pipe may have grown into them
               // One repair can spoil another. If they do not settle, a single way through is always free of conflict.
               int rounds = 0;
               while (rounds < kMostRounds && openPassage(tiles, true) > 0) ++rounds;
               if (rounds == kMostRounds) openPassage(tiles, false);
               petrifyBrokenParts(tiles);
             });
}

}  // namespace

Param platformerWidth() { return intParam("width", "Length", 196, 16, 2000, "Columns from start to goal."); }

std::vector<Stage> platformerStages() {
  std::vector<Stage> stages{
      {"check", checkShape},
      {"ends", secureEnds, {{"ends", "Finish", "make the start and the goal safe"}}},
      {"mend", mend, {{"mend", "Finish", "mend pipes and cannons"}}},
      {"passage", openWayOn, {{"passage", "Finish", "make the cheapest changes that open a way"}}},
      {"pins", mentionChangedPins}};
  // A learner's level is of its examples' kind. The first stage says so if that is no platformer.
  for (std::size_t i = 1; i < stages.size(); ++i) stages[i].appliesTo = isPlatformer;
  return stages;
}

Generator withPlatformerFinish(Generator generator) {
  return withSharedFinishing<platformerStages>(std::move(generator));
}

}  // namespace tw
