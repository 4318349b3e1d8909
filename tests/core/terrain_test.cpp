#include "support.hpp"
#include "terrain/overworld.hpp"

namespace tw {
namespace {

Grid terrainIn(Rect window, const std::string& settings = "", int seed = 7) {
  return make("terrain", seed,
              cat(settings, "&x=", window.x, "&y=", window.y, "&width=", window.width, "&height=", window.height))
      .tiles;
}

int countAny(const Grid& tiles, std::string_view symbols) {
  int count = 0;
  for (const char symbol : symbols) count += tiles.count(symbol);
  return count;
}

int specksIn(const Grid& tiles) {
  int specks = 0;
  for (int y = 1; y + 1 < tiles.height; ++y) {
    for (int x = 1; x + 1 < tiles.width; ++x) {
      if (tiles(x, y) != kFlowers && tiles.window({x - 1, y - 1, 3, 3}).count(tiles(x, y)) == 1) ++specks;
    }
  }
  return specks;
}

}  // namespace

TEST_CASE("terrain: an octave is smooth and within its strength, near and far") {
  Rng rng(1);
  const NoiseOctave octave(32, 1, kNoiseOne, rng);
  for (const int first : {-1000, 2'000'000'000, -2'000'000'000}) {
    int highest = 0;
    int steepest = 0;
    for (int i = 0; i < 2000; ++i) {
      const Point place{first + i, first + i / 3};
      highest = std::max(highest, std::abs(octave.at(place)));
      for (const Point step : kDirections) steepest = std::max(steepest, octave.at(place + step) - octave.at(place));
    }
    CHECK(highest > kNoiseOne / 3);
    CHECK(highest < kNoiseOne);
    CHECK(steepest < 2 * kNoiseOne / 32);
  }
}

TEST_CASE("terrain: any window is part of any larger one, however far out") {
  auto presets = findGenerator("terrain", generators()).presets;
  presets.push_back({"Specks at every chunk's edge", "size=8&roughness=1&chunk=16&villages=1"});
  presets.push_back({"Raw", "finish=false"});
  Rng rng(1);
  for (const Preset& preset : presets) {
    for (const int far : {-40, 1'999'999'900, -1'999'999'900}) {
      CAPTURE(preset.name, far);
      const Grid whole = terrainIn({far, -far, 80, 70}, preset.settings);
      for (int i = 0; i < 3; ++i) {
        const Rect part{rng.below(40), rng.below(40), rng.between(8, 40), rng.between(8, 30)};
        CHECK(terrainIn({far + part.x, -far + part.y, part.width, part.height}, preset.settings) == whole.window(part));
      }
    }
  }
  for (const int edge : {2'000'000'000, -2'000'000'000})
    CHECK(symbolsIn(terrainIn({edge, edge, 96, 64}, "falloff=0.5&size=8&octaves=8&chunk=128")).size() > 4);
}

TEST_CASE("terrain: water, mountains and forest are shares of the world, whatever the noise") {
  for (const char* noise : {"octaves=1", "octaves=6&roughness=1", "falloff=1&island=24"}) {
    for (const double share : {0.0, 0.25, 0.7}) {
      CAPTURE(noise, share);
      const Grid tiles = terrainIn(
          {0, 0, 192, 128}, cat(noise, "&finish=false&size=8&water=", share, "&mountains=", share, "&forest=", share));
      const double water = countAny(tiles, ";~");
      const auto wanted = Approx(share).margin(share == 0 ? 0 : 0.06);
      CHECK(water / tiles.area() == wanted);
      CHECK(countAny(tiles, "^&/") / (tiles.area() - water) == wanted);
      CHECK(static_cast<double>(tiles.count(kForest)) / countAny(tiles, "T,") == wanted);
    }
  }
  CHECK(countAny(terrainIn({0, 0, 32, 32}, "water=1"), ";~") == 32 * 32);
}

TEST_CASE("terrain: the preset Island has land in the middle of the view, and sea all round") {
  for (int seed = 1; seed <= 20; ++seed) {
    Recipe recipe = recipeFor("terrain", seed);
    recipe.applyPreset("Island");
    Grid tiles = generate(recipe, testLibrary()).tiles;
    CAPTURE(seed);
    CHECK(countAny(tiles, ";~") < tiles.area() * 4 / 5);
    tiles.fill(tiles.bounds().grown(-1), kDeepWater);
    CHECK(countAny(tiles, ";~") == tiles.area());
  }
}

TEST_CASE("terrain: finishing removes specks, and adds rivers, villages and flowers on lowland") {
  const Rect window{-70, -50, 150, 110};
  const Grid raw = terrainIn(window, "finish=false&roughness=0.7");
  const Grid tidy = terrainIn(window, "rivers=false&villages=0&roughness=0.7");
  CHECK(countAny(raw, "H=*") == 0);
  CHECK(specksIn(raw) > 30);
  CHECK(specksIn(tidy) == 0);

  const Grid wild = terrainIn(window, "villages=0");
  CHECK(wild.count(kShallows) > terrainIn(window, "villages=0&rivers=false").count(kShallows) + 50);
  const Grid settled = terrainIn(window, "villages=1");
  CHECK(wild.count(kHouse) == 0);
  CHECK(settled.count(kHouse) > 30);
  CHECK(settled.count(kFlowers) > 10);
  for (int i = 0; i < settled.area(); ++i) {
    const Point cell = settled.pointAt(i);
    if (settled[cell] != wild[cell]) CHECK(std::string_view(",T*").find(wild[cell]) != std::string_view::npos);
    if (!settled.bounds().grown(-2).contains(cell)) continue;
    if (settled[cell] == kHouse) CHECK(settled.window(cellAt(cell).grown(1)).count(kStreet) > 0);
    if (settled[cell] == kFlowers) CHECK(settled.window(cellAt(cell).grown(2)).count(kGrass) == 24);
  }
}

}  // namespace tw
