#include "finish/dungeon.hpp"

#include "finish/connect.hpp"
#include "finish/furnish.hpp"
#include "recipe/edits.hpp"

namespace tw {
namespace {

constexpr int kSmallestRoom = 3;

void finishDungeon(Grid& tiles, Job& job) {
  wallBorder(tiles);
  if (fillPockets(tiles, kSmallestRoom).largestRegion < kSmallestRoom) {
    const Point centre = tiles.bounds().centre();
    tiles.fill({centre.x - 2, centre.y - 2, 4, 4}, kFloor);
    job.notice("These settings left no room to stand in, so finishing dug one in the middle.");
  }
  job.show("border", tiles,
           [](Step& step) { step.say("Finishing begins: wall the border, and fill specks too small to be rooms."); });
  const Connection how{
      .chain = job.text("connect") == "chain", .loopShare = job.number("loops"), .limits = tiles.bounds().grown(-1)};
  connect(tiles, how, job.stream("connect"), job.trace);
  furnish(tiles, job);
}

}  // namespace

Generator withDungeonFinish(Generator generator) {
  generator.finish = finishDungeon;
  generator.add({
      finishParam(),
      choiceParam("connect", "Corridors", "tree chain",
                  "A tree of short corridors, or each room to the next one found.")
          .onlyWhen("finish=true")
          .advanced(),
      floatParam("loops", "Loops", 0.15, 0, 1, "Extra corridors, so there is more than one way round.")
          .onlyWhen("connect=tree")
          .advanced(),
  });
  generator.explain({{"border", "Connect", "wall the border"},
                     {"regions", "Connect", "find each region by flood fill"},
                     {"dig", "Connect", "dig the shortest links that join them"}});
  declareFurnishing(generator);
  generator.add({editsParam()});
  return generator;
}

}  // namespace tw
