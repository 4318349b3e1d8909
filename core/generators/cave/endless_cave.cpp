// A cave with no edge. Kosiński (2019) makes one tile by tile, which leaves seams: see automata/tiled_cave.hpp. Our own
// method steps each window with a halo, so that it is part of one field. Either way, chunks are finished on their own.
#include "analysis/bodies.hpp"
#include "analysis/distance.hpp"
#include "analysis/regions.hpp"
#include "automata/cave_settings.hpp"
#include "automata/tiled_cave.hpp"
#include "finish/brief.hpp"
#include "finish/connect.hpp"
#include "finish/dig.hpp"

namespace tw {
namespace {

constexpr int kFarthest = 2'000'000'000;

Grid rawCells(Job& job, Rect cells) {
  if (isTileByTile(job)) return tiledCave(job, job.seed, job.library)->window(cells);
  return Automaton(caveSetup(job, job.seed), cells).run().tiles();
}

Grid generateWindow(Job& job) {
  // One fixed place decides, so that a chunk that happens to be solid is no error.
  requireRockAndFloor(rawCells(job, {0, 0, 128, 128}));
  return isTileByTile(job) ? uncoverCave(job) : growCave(job);
}

/// Fills small regions that lie wholly inside the chunk. Those on its edge may go on in the next.
void fillInnerPockets(Grid& chunk, int smallest) {
  Regions regions = findRegions(chunk);
  for (const Run& run : regions.runs) {
    if (run.y == 0 || run.y == chunk.height - 1 || run.left == 0 || run.right == chunk.width)
      regions.sizes[run.region] = smallest;
  }
  for (const Run& run : regions.runs) {
    if (regions.sizes[run.region] < smallest) chunk.fill(run.area(), kWall);
  }
}

/// Makes sure of a way over one edge. Both chunks see the same raw cells along it, so they choose alike: the ways that
/// are there already, or else a place given by the edge's hash.
void openCrossing(Grid& chunk, const Grid& withRim, Point outward, Point place, std::uint64_t key) {
  const int size = chunk.width;
  const Point along{std::abs(outward.y), std::abs(outward.x)};
  const Point first{outward.x > 0 ? size - 1 : 0, outward.y > 0 ? size - 1 : 0};
  for (int i = 0; i < size; ++i) {
    const Point cell = first + along * i + Point{1, 1};
    if (withRim[cell] != kWall && withRim[cell + outward] != kWall) return;
  }
  Rng edge(hashAt(key, 2 * place.x + outward.x, 2 * place.y + outward.y));
  const Point start = first + along * edge.between(1, size - 4);
  chunk.fill(spanning(start, start + along * edge.between(1, 2)), kFloor);
}

/// Opens a wide way over each edge, at a place given by the edge's hash, and joins those with the chunk's roomy parts.
void fitBodyInChunk(Grid& chunk, int side, Point place, std::uint64_t key, Rng rng) {
  const int last = chunk.width - side;
  Grid places = placesFor(chunk, side);
  for (const Point outward : kDirections) {
    const int along = Rng(hashAt(key, 2 * place.x + outward.x, 2 * place.y + outward.y)).between(1, last - 1);
    const auto onAxis = [&](int heading) { return heading == 0 ? along : heading > 0 ? last : 0; };
    places(onAxis(outward.x), onAxis(outward.y)) = kFloor;
  }
  connect(places, {.meander = true, .limits = places.bounds()}, rng);
  for (const Run& run : findRegions(coveredFrom(places, side)).runs) digArea(chunk, run.area());
  connect(chunk, {.limits = chunk.bounds()}, rng);  // in case no roomy part lay in the old floor
}

void hideTreasure(Grid& chunk, double amount, Rng rng) {
  for (int tries = static_cast<int>(amount * chunk.area() / 6); tries > 0; --tries) {
    const Point cell{rng.between(1, chunk.width - 2), rng.between(1, chunk.height - 2)};
    if (chunk[cell] == kFloor && wallsAround(chunk, cell) == 4) chunk[cell] = kTreasure;
  }
}

void finishChunks(Grid& tiles, Job& job) {
  const int size = job.integer("chunk");
  const Rect window = caveWindow(job);
  const Rect chunks = spanning({floorDiv(window.x, size), floorDiv(window.y, size)},
                               {floorDiv(window.right() - 1, size), floorDiv(window.bottom() - 1, size)});
  const Rect covered = Rect{chunks.x * size, chunks.y * size, chunks.width * size, chunks.height * size}.grown(1);
  const Grid raw = rawCells(job, covered);
  const std::string& pockets = job.text("pockets");
  const int smallest = pockets == "fill" ? size * size : pockets == "keep" ? 0 : job.integer("smallest");
  const int corridor = job.integer("corridor");
  const double loot = job.number("loot");
  const std::uint64_t key = job.stream("chunks").next();

  for (int i = 0; i < chunks.area(); ++i) {
    const Point offset{i % chunks.width, i / chunks.width};
    const Point place = chunks.corner() + offset;
    const Grid withRim = raw.window({offset.x * size, offset.y * size, size + 2, size + 2});
    Grid chunk = withRim.window({1, 1, size, size});
    fillInnerPockets(chunk, smallest);
    if (pockets == "tunnel") {
      for (const Point outward : kDirections) openCrossing(chunk, withRim, outward, place, key);
      connect(chunk, {.meander = true, .limits = chunk.bounds()}, Rng(hashAt(key + 1, place.x, place.y)));
      if (corridor > 1) fitBodyInChunk(chunk, corridor, place, key, Rng(hashAt(key + 3, place.x, place.y)));
    }
    hideTreasure(chunk, loot, Rng(hashAt(key + 2, place.x, place.y)));
    const Point corner = place * size - window.corner();
    tiles.paste(chunk, corner);
    job.show("chunk", tiles, [&](Step& step) {
      step.say("Chunk (", place.x, ", ", place.y, ") is finished on its own",
               pockets == "tunnel" ? ": it joins all its floor, and a way over each edge." : ".");
      step.keep(Shape::Box, {corner.x, corner.y, size, size});
      step.mark(Shape::Box, {corner.x, corner.y, size, size});
    });
  }
}

}  // namespace

Generator endlessCaveGenerator() {
  Generator generator = withCaveRules({
      .id = "endless-cave",
      .name = "Endless cave",
      .kind = Kind::Cave,
      .summary = "The same automaton with no edge. By the seamless method it stays connected, however far you drag.",
      .credit = "After Johnson, Yannakakis and Togelius 2010; tile by tile and ring rules by Kosiński 2019",
      .params =
          {
              choiceParam(
                  "method", "Method", "seamless tile-by-tile",
                  "Tile by tile is Kosiński's: each chunk is stepped alone, so seams show, and the cave has a bound."),
              choiceParam("order", "Order of chunks", "spiral rows scattered",
                          "The order of uncovering. Another order gives other seams.")
                  .onlyWhen("method=tile-by-tile")
                  .advanced(),
              intParam("x", "Left edge", 0, -kFarthest, kFarthest, "Where the view is, in tiles.").advanced(),
              intParam("y", "Top edge", 0, -kFarthest, kFarthest, "Where the view is, in tiles.").advanced(),
              intParam("width", "Width", 96, 8, 2048, "Tiles in view, across.").advanced(),
              intParam("height", "Height", 64, 8, 2048, "Tiles in view, down.").advanced(),
              intParam("chunk", "Chunk size", 64, 8, 256, "Each chunk is made, and connected, on its own.").advanced(),
              finishParam(),
              floatParam("loot", "Treasure", 0.3, 0, 1, "More chests. The walls stay as they are.")
                  .onlyWhen("finish=true")
                  .advanced(),
          },
      .generate = generateWindow,
      .capabilities = {Can::BeEndless, Can::Finish},
      .module = "caves",
      .idea = Idea::Grow,
      .use = "For a cave with no edge, made as the player walks.",
      .rules = RuleSet::Classic,
  });
  // The rule of Kosiński's figure 4.12, where the seams are plainest.
  generator.presets.push_back({"Tile by tile",
                               "method=tile-by-tile&chunk=40&x=-40&y=-40&width=120&height=120&finish=false&"
                               "fill=0.45&steps=8&rule=<=0.855 <=0.679 <=0.169 >0.892"});
  generator.explain({{"surround", "Or tile by tile", "for each chunk in order: fill its missing neighbours with noise"},
                     {"alone", "Or tile by tile", "step it alone, reading their borders"},
                     {"freeze", "Or tile by tile", "freeze it"}});
  generator.addStage(
      {"chunks",
       finishChunks,
       {{"chunk", "Chunks", "for each chunk: agree on crossings with its neighbours, then join its floor to them"}},
       {corridorParam().onlyWhen("pockets=tunnel")}});
  return generator;
}

}  // namespace tw
