#include "finish/connect.hpp"

#include "base/tiles.hpp"
#include "finish/dig.hpp"
#include "finish/links.hpp"

namespace tw {

void connect(Grid& tiles, const Connection& how, Rng rng, Trace* trace) {
  const Regions regions = findRegions(tiles);
  for (int found = 1; trace != nullptr && found <= regions.count(); ++found) {
    show(trace, "regions", tiles, [&](Step& step) {
      step.say("A flood fill finds region ", found, " of ", regions.count(), ": ",
               countOf(regions.sizes[found - 1], "cell"), ".");
      step.tint(FieldStyle::Groups, regions.colours(tiles.width, tiles.height, found));
    });
  }
  const auto links =
      how.chain ? chainLinks(regions) : spanningLinks(regions, tiles.bounds(), how.loopShare, Rng(rng.next()));
  for (const Link& link : links) {
    if (how.meander) {
      digStream(tiles, link.from, link.to, how.limits, rng);
    } else {
      digCorridor(tiles, link.from, link.to);
    }
    show(trace, "dig", tiles, [&](Step& step) {
      step.say("Dig from region ", link.fromRegion + 1, " to region ", link.toRegion + 1, " where they are closest",
               link.isLoop ? ". They were joined already, so this makes a loop." : ".");
      const Regions joined = findRegions(tiles);
      step.tint(FieldStyle::Groups, joined.colours(tiles.width, tiles.height, joined.count()));
      step.mark(Shape::Box, spanning(link.from, link.to).grown(1));
    });
  }
}

Filling fillPockets(Grid& tiles, int smallest) {
  const Regions regions = findRegions(tiles);
  const int largest = regions.largest();
  const auto isPocket = [&](int region) { return region != largest && regions.sizes[region] < smallest; };
  for (const Run& run : regions.runs) {
    if (isPocket(run.region)) tiles.fill(run.area(), kWall);
  }
  int filled = 0;
  for (int region = 0; region < regions.count(); ++region) filled += isPocket(region) ? 1 : 0;
  return {filled, largest < 0 ? 0 : regions.sizes[largest]};
}

void wallBorder(Grid& tiles) {
  for (const int y : {0, tiles.height - 1}) tiles.fill({0, y, tiles.width, 1}, kWall);
  for (const int x : {0, tiles.width - 1}) tiles.fill({x, 0, 1, tiles.height}, kWall);
}

}  // namespace tw
