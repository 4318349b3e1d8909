// A cave from a cellular automaton (Johnson, Yannakakis and Togelius 2010). Cells start as noise, and at each step all
// become rock or floor by how much rock lies around them, so the noise clumps into caverns. The rule can also be a ring
// rule of Kosiński 2019. The automaton is in automata/, and this file adds our finishing: filled pockets and winding
// tunnels.
#include "automata/cave_settings.hpp"
#include "base/error.hpp"
#include "finish/connect.hpp"
#include "finish/fit.hpp"
#include "finish/furnish.hpp"
#include "finish/stages.hpp"

namespace tw {
namespace {

Grid generateCave(Job& job) {
  Grid tiles = growCave(job);
  requireRockAndFloor(tiles);
  return tiles;
}

void wallIn(Grid& tiles, Job& job) {
  const std::string& pockets = job.text("pockets");
  const bool wraps = briefOf(job, tiles).wraps;
  if (!wraps) wallBorder(tiles);
  const Filling filling = fillPockets(tiles, pockets == "fill"   ? tiles.area()
                                             : pockets == "keep" ? 0
                                                                 : job.integer("smallest"));
  if (filling.largestRegion < 2)
    refuse(barren(tiles),
           "the rule leaves no floor to walk on at this size. Change fill or steps, or make the level larger");
  job.show("pockets", tiles, [&](Step& step) {
    step.say("Finishing begins: ", wraps ? "" : "wall the border, and ", "fill ", countOf(filling.pockets, "pocket"),
             ".");
  });
}

void digTunnels(Grid& tiles, Job& job) {
  if (job.text("pockets") == "tunnel")
    connect(tiles, {.meander = true, .limits = briefOf(job, tiles).limitsIn(tiles)}, job.stream("tunnels"), job.trace);
}

}  // namespace

Generator caveGenerator() {
  Generator generator = withCaveRules({
      .id = "cave",
      .version = 2,
      .name = "Cellular cave",
      .kind = Kind::Cave,
      .summary = "Start from noise, and let each cell follow its neighbours until caverns appear.",
      .credit = "Johnson, Yannakakis and Togelius 2010; ring rules by Kosiński 2019",
      .params =
          {
              intParam("width", "Width", 96, 8, 2048, "Tiles across.").advanced(),
              intParam("height", "Height", 64, 8, 2048, "Tiles down.").advanced(),
              choiceParam("edge", "Beyond the edge", "rock noise wrap", "What cells at the border see outside.")
                  .advanced(),
          },
      .generate = generateCave,
      .module = "caves",
      .attempts = 100,
      .idea = Idea::Grow,
      .use = "For natural caverns, from one short rule.",
  });
  return withBrief(withFinishing(
      std::move(generator), {{"border", wallIn, {{"pockets", "Connect", "wall the border, and fill small pockets"}}},
                             {"connect",
                              digTunnels,
                              {{"regions", "Connect", "find each region by flood fill"},
                               {"dig", "Connect", "join them with winding tunnels"}}},
                             furnishStage()}));
}

}  // namespace tw
