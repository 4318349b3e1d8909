// Finishing with no edge. It works on whole chunks, with a rim as deep as any change can see, and each chunk draws
// from a hash of its own place. So no tile depends on the window.
#include "terrain/settle.hpp"

#include <optional>

#include "finish/stages.hpp"
#include "terrain/overworld.hpp"

namespace tw {
namespace {

/// A speck looks at its neighbours, and at theirs.
constexpr int kSpeckSight = 2;
constexpr int kRiverOctaves = 3;
/// A village lies within this many tiles of its crossroads.
constexpr int kVillageRadius = 3;
/// The crossroads keep this far inside their chunk, so two are always more than twice as far apart.
constexpr int kVillageMargin = 6;
constexpr int kSitesTried = 24;
constexpr double kHouseChance = 0.7;
constexpr int kTilesForEachSeed = 14;
/// Flowers want only grass this far around them.
constexpr int kMeadowRadius = 2;
constexpr std::array<Point, 8> kAround{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};

/// A river is the line where a third noise changes sign. It winds and never breaks, but it knows nothing of slopes.
void traceRivers(Grid& land, Point corner, const std::vector<NoiseOctave>& noise) {
  const GridOf<int> sums = sumsIn(noise, {corner.x, corner.y, land.width + 1, land.height + 1});
  const auto side = [&](int x, int y) { return sums(x, y) > 0 ? 1 : 0; };
  for (int y = 0; y < land.height; ++y) {
    for (int x = 0; x < land.width; ++x) {
      const int onOneSide = side(x, y) + side(x + 1, y) + side(x, y + 1) + side(x + 1, y + 1);
      char& tile = land(x, y);
      if (onOneSide % 4 != 0 && (tile == kSand || tile == kGrass || tile == kForest)) tile = kShallows;
    }
  }
}

int countAround(const Grid& land, Point cell, char tile) {
  return static_cast<int>(std::count_if(kAround.begin(), kAround.end(),
                                        [&](Point step) { return land.valueOr(cell + step, kUndecided) == tile; }));
}

/// A tile that touches none of its kind joins the commonest kind around it. It never joins another speck.
void removeSpecks(Grid& land) {
  const Grid before = land;
  const auto isSpeck = [&](Point cell) { return countAround(before, cell, before[cell]) == 0; };
  for (int i = 0; i < land.area(); ++i) {
    if (i % land.width > 0 && before.cells[i - 1] == before.cells[i]) continue;  // most tiles, and quick to see
    const Point cell = land.pointAt(i);
    if (!isSpeck(cell)) continue;
    int most = 0;
    for (const Point step : kAround) {
      if (!land.contains(cell + step) || isSpeck(cell + step)) continue;
      const int count = countAround(before, cell, before[cell + step]);
      if (count > most) land[cell] = before[cell + step];
      most = std::max(most, count);
    }
  }
}

Point placeIn(Rect area, Rng& rng) {
  const int x = area.x + rng.below(area.width);
  return {x, area.y + rng.below(area.height)};
}

/// Of a few places on grass or in forest, the one with the most water near it.
std::optional<Point> villageSite(const Grid& land, Rect chunk, Rng& rng) {
  std::optional<Point> best;
  int mostWater = -1;
  for (int i = 0; i < kSitesTried; ++i) {
    const Point site = placeIn(chunk.grown(-kVillageMargin), rng);
    const Grid plot = land.window(cellAt(site).grown(kVillageRadius - 1));
    if (plot.count(kGrass) + plot.count(kForest) < plot.area()) continue;
    const int water = land.window(cellAt(site).grown(kVillageMargin)).count(kShallows);
    if (water > mostWater) best = site;
    mostWater = std::max(mostWater, water);
  }
  return best;
}

/// Two streets that cross, with houses beside them.
void buildVillage(Grid& land, Point site, Rng& rng) {
  const auto build = [&](Point cell, char tile) {
    if (land[cell] == kGrass || land[cell] == kForest) land[cell] = tile;
  };
  land.fill(cellAt(site).grown(kVillageRadius - 1), kGrass);
  land[site] = kStreet;
  for (const Point along : kDirections) {
    const Point side{-along.y, along.x};
    const int length = rng.between(1, kVillageRadius);
    for (int i = 1; i <= length; ++i) build(site + along * i, kStreet);
    build(site + along + side, kHouse);
    for (int i = 2; i <= length; ++i) {
      for (const Point door : {side, side * -1}) {
        if (rng.chance(kHouseChance) && land[site + along * i] == kStreet) build(site + along * i + door, kHouse);
      }
    }
  }
}

void sowFlowers(Grid& land, Rect chunk, Rng& rng) {
  for (int tries = chunk.area() / kTilesForEachSeed; tries > 0; --tries) {
    const Point cell = placeIn(chunk.grown(-kMeadowRadius), rng);
    const Grid meadow = land.window(cellAt(cell).grown(kMeadowRadius));
    if (meadow.count(kGrass) == meadow.area()) land[cell] = kFlowers;
  }
}

/// The window's tiles, with the raw world above, below, left and right of them.
Grid surrounded(const Grid& tiles, Rect window, Rect whole, const Overworld& world) {
  Grid land(whole.width, whole.height);
  land.paste(tiles, window.corner() - whole.corner());
  for (const Rect strip : {Rect{whole.x, whole.y, whole.width, window.y - whole.y},
                           Rect{whole.x, window.bottom(), whole.width, whole.bottom() - window.bottom()},
                           Rect{whole.x, window.y, window.x - whole.x, window.height},
                           Rect{window.right(), window.y, whole.right() - window.right(), window.height}})
    land.paste(world.tilesIn(strip), strip.corner() - whole.corner());
  return land;
}

void settle(Grid& tiles, Job& job) {
  const int size = job.integer("chunk");
  const Rect window = overworldWindow(job);
  const Rect chunks = spanning({floorDiv(window.x, size), floorDiv(window.y, size)},
                               {floorDiv(window.right() - 1, size), floorDiv(window.bottom() - 1, size)});
  const Rect covered =
      Rect{chunks.x * size, chunks.y * size, chunks.width * size, chunks.height * size}.grown(kSpeckSight);
  const Point inset = window.corner() - covered.corner();
  Grid land = surrounded(tiles, window, covered, overworldOf(job));

  const auto pass = [&](const char* line, const char* what, auto change) {
    showChange(tiles, job, line, what, [&] {
      change();
      tiles.paste(land, inset * -1);
    });
  };
  const auto inEachChunk = [&](const char* stream, auto change) {
    const std::uint64_t key = job.stream(stream).next();
    for (int i = 0; i < chunks.area(); ++i) {
      const Point place = chunks.corner() + Point{i % chunks.width, i / chunks.width};
      const Point corner = place * size - covered.corner();
      Rng rng(hashAt(key, place.x, place.y));
      change(Rect{corner.x, corner.y, size, size}, rng);
    }
  };

  if (job.flag("rivers")) {
    pass("rivers", "Rivers run through the lowlands, where a third noise changes sign", [&] {
      traceRivers(land, covered.corner(),
                  octavesOf(job.integer("size") * 3 / 2, kRiverOctaves, 0.5, job.stream("rivers")));
    });
  }
  pass("specks", "A tile that touches none of its kind joins its neighbours", [&] { removeSpecks(land); });
  pass("villages", "A chunk may have one village, on dry lowland and near water if it can", [&] {
    inEachChunk("villages", [&](Rect chunk, Rng& rng) {
      if (!rng.chance(job.number("villages"))) return;
      if (const auto site = villageSite(land, chunk, rng)) buildVillage(land, *site, rng);
    });
  });
  pass("flowers", "Flowers grow at hashed places that have open grass all round",
       [&] { inEachChunk("flowers", [&](Rect chunk, Rng& rng) { sowFlowers(land, chunk, rng); }); });
}

}  // namespace

Stage settleStage() {
  return {"settle",
          settle,
          {{"rivers", "Finish", "lay rivers where a third noise changes sign"},
           {"specks", "Finish", "remove specks of one tile"},
           {"villages", "Finish", "for each chunk: try hashed places, and build on the best"},
           {"flowers", "Finish", "for each chunk: sow flowers on open grass"}},
          {boolParam("rivers", "Rivers", true, "Winding water across the lowlands.").onlyWhen("finish=true").advanced(),
           floatParam("villages", "Villages", 0.6, 0, 1, "The chance that a chunk with room for a village has one.")
               .onlyWhen("finish=true")
               .advanced()}};
}

}  // namespace tw
