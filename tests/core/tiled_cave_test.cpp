#include "automata/tiled_cave.hpp"

#include "automata/cave_settings.hpp"
#include "support.hpp"

namespace tw {
namespace {

constexpr const char* kTunnelRule = "fill=0.45&steps=8&rule=<=0.855 <=0.679 <=0.169 >0.892";

Recipe tiledRecipe(Rect window, const std::string& settings) {
  return recipeFor("endless-cave", 7,
                   cat("method=tile-by-tile&chunk=8&", kTunnelRule, "&x=", window.x, "&y=", window.y,
                       "&width=", window.width, "&height=", window.height, '&', settings));
}

/// From a library that has seen no other window.
Grid freshWindow(Rect window, const std::string& settings) {
  Library library;
  return generate(tiledRecipe(window, settings), library).tiles;
}

/// One generation of one tile, cell by cell. The rest of the world is only read.
void stepTilePlainly(Grid& world, Rect tile, const Phase& phase) {
  const Grid before = world;
  world.fill(tile, kFloor);
  for (const Condition& condition : phase.conditions) {
    const auto neighbours = condition.neighbours();
    for (int i = 0; i < tile.area(); ++i) {
      const Point cell = tile.corner() + Point{i % tile.width, i / tile.width};
      int rock = condition.countsSelf && before[cell] == kWall ? 1 : 0;
      for (const Point offset : neighbours) rock += before[cell + offset] == kWall ? 1 : 0;
      if (condition.holds(rock)) world[cell] = kWall;
    }
  }
}

}  // namespace

TEST_CASE("tile by tile equals a plain walk along the spiral, on one grid of noise") {
  const Rect all{-24, -24, 56, 56};
  Grid world = freshWindow(all, "steps=0&finish=false");
  const Rule rule = parseRule("<=0.855 <=0.679 <=0.169 >0.892");
  Point tile;
  for (int leg = 0, left = 25; left > 0; ++leg) {
    for (int i = 0; i <= leg / 2 && left > 0; ++i, --left, tile = tile + kDirections[leg % 4]) {
      for (int step = 0; step < 8; ++step)
        stepTilePlainly(world, {tile.x * 8 - all.x, tile.y * 8 - all.y, 8, 8}, rule.phases[0]);
    }
  }
  CHECK(freshWindow(all.grown(-8), "finish=false") == world.window(world.bounds().grown(-8)));
}

TEST_CASE("tile-by-tile windows agree whatever was asked before, and each order has a cave of its own") {
  std::vector<Grid> caves;
  for (const std::string order : {"order=spiral", "order=rows", "order=scattered"}) {
    for (const char* finish : {"&finish=false", "&finish=true"}) {
      CAPTURE(order, finish);
      const Grid part = generate(tiledRecipe({-45, -29, 21, 13}, order + finish), testLibrary()).tiles;
      const Grid whole = freshWindow({-50, -40, 70, 50}, order + finish);
      CHECK(whole.window({5, 11, 21, 13}) == part);
      CHECK(std::count(caves.begin(), caves.end(), whole) == 0);
      caves.push_back(whole);
    }
  }
}

TEST_CASE("a tile-by-tile cave reaches 32 chunks or 2,048 cells each way, and refuses past that") {
  for (const auto& [chunk, reach] : std::map<int, int>{{8, 256}, {100, 2000}, {256, 2048}}) {
    const std::string settings = cat("order=scattered&finish=false&rule=moore 1 >=5&chunk=", chunk);
    CHECK_NOTHROW(freshWindow({-reach, reach - 8, 8, 8}, settings));
    const auto message = Contains(cat("x and y run from ", -reach, " to ", reach - 1));
    for (const Point corner : {Point{-reach - 1, 0}, {0, reach - 7}, {2'000'000'000, -2'000'000'000}})
      CHECK_THROWS_WITH(generate(tiledRecipe({corner.x, corner.y, 8, 8}, settings), testLibrary()), message);
    CHECK_THROWS_WITH(explainCell(tiledRecipe({0, 0, 8, 8}, settings), {reach, 0}, 1), message);
  }
}

TEST_CASE("a cell's story in a tile-by-tile cave ends as the cell does") {
  const Rect window{-9, -3, 20, 8};
  const Recipe recipe = tiledRecipe(window, "finish=false");
  const Grid tiles = generate(recipe, testLibrary()).tiles;
  for (int i = 0; i < tiles.area(); ++i)
    REQUIRE(explainCell(recipe, window.corner() + tiles.pointAt(i), 99, testLibrary()).isRock ==
            (tiles.cells[i] == kWall));
}

TEST_CASE("the steps freeze each tile in its order, and never change it again") {
  Trace trace;
  const Grid tiles = generate(tiledRecipe({-8, -8, 24, 24}, "finish=false"), testLibrary(), &trace).tiles;
  Grid shown(24, 24, kUndecided);
  std::vector<Rect> frozen;
  std::string order;
  for (const Step& step : trace.steps()) {
    for (const std::uint32_t change : step.tileChanges) shown.cells.at(change >> 8) = static_cast<char>(change & 255);
    if (step.line == "freeze") {
      frozen.push_back(step.marks.at(0).area);
      order += cat(frozen.back().y / 8 * 3 + frozen.back().x / 8);
    }
    for (const Rect area : frozen) REQUIRE(shown.window(area) == tiles.window(area));
  }
  CHECK(order == "458763012");
}

TEST_CASE("the preset's seams are corridors along the borders, which the seamless method lacks") {
  const auto openOnBorders = [](const char* method) {
    Recipe recipe = recipeFor("endless-cave", 1);
    recipe.applyPreset("Tile by tile");
    recipe.settings.set("method", method);
    const Grid tiles = generate(recipe, testLibrary()).tiles;
    int open = 0;
    for (const int line : {38, 41, 78, 81})
      open += tiles.window({line, 0, 1, 120}).count(kFloor) + tiles.window({0, line, 120, 1}).count(kFloor);
    return open / (8 * 120.0);
  };
  CHECK(openOnBorders("tile-by-tile") > 0.75);
  CHECK(openOnBorders("seamless") < 0.5);
}

}  // namespace tw
