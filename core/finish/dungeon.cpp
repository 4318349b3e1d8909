#include "finish/dungeon.hpp"

#include "finish/connect.hpp"
#include "finish/detour.hpp"
#include "finish/fit.hpp"
#include "finish/furnish.hpp"
#include "finish/stages.hpp"

namespace tw {
namespace {

constexpr int kSmallestRoom = 3;

void wallIn(Grid& tiles, Job& job) {
  const bool wraps = briefOf(job, tiles).wraps;
  if (!wraps) wallBorder(tiles);
  if (fillPockets(tiles, kSmallestRoom).largestRegion < kSmallestRoom) {
    const Point centre = tiles.bounds().centre();
    tiles.fill({centre.x - 2, centre.y - 2, 4, 4}, kFloor);
    job.notice("These settings left no room to stand in, so finishing dug one in the middle.");
  }
  job.show("border", tiles, [&](Step& step) {
    step.say("Finishing begins: ", wraps ? "" : "wall the border, and ", "fill specks too small to be rooms.");
  });
}

void digCorridors(Grid& tiles, Job& job) {
  if (const Brief brief = briefOf(job, tiles); brief.pinsWalls()) {
    applyEdits(tiles, brief.pins);
    connectAround(tiles, undiggable(tiles, brief), job.number("loops"), job.stream("connect"));
    return job.show("dig", tiles,
                    [](Step& step) { step.say("Dig the shortest links that go round the pinned walls."); });
  }
  const Connection how{
      .chain = job.text("connect") == "chain", .loopShare = job.number("loops"), .limits = tiles.bounds().grown(-1)};
  connect(tiles, how, job.stream("connect"), job.trace);
}

}  // namespace

std::vector<Stage> dungeonStages() {
  return {{"border", wallIn, {{"border", "Connect", "wall the border"}}},
          {"connect",
           digCorridors,
           {{"regions", "Connect", "find each region by flood fill"},
            {"dig", "Connect", "dig the shortest links that join them"}},
           {choiceParam("connect", "Corridors", "tree chain",
                        "A tree of short corridors, or each room to the next one found.")
                .onlyWhen("finish=true")
                .advanced(),
            floatParam("loops", "Loops", 0.15, 0, 1, "Extra corridors, so there is more than one way round.")
                .onlyWhen("connect=tree")
                .advanced()}},
          furnishStage()};
}

Generator withDungeonFinish(Generator generator) { return withSharedFinishing<dungeonStages>(std::move(generator)); }

}  // namespace tw
