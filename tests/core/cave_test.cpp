#include "automata/cave_settings.hpp"
#include "search/cave_fitness.hpp"
#include "search/rule_evolution.hpp"
#include "support.hpp"

namespace tw {
namespace {

std::string randomRule(Rng& rng) {
  std::vector<std::string> phases;
  for (int phase = rng.between(1, 2); phase > 0; --phase) {
    const bool rings = rng.chance(0.5);
    std::vector<std::string> tests;
    for (int i = rng.between(1, rings ? 5 : 2); i > 0; --i) {
      const std::string_view comparison = rng.pick(kComparisons);
      const int radius = rng.between(1, 4);
      const bool moore = rng.chance(0.5);
      const char* self = rng.chance(0.5) ? " noself " : " ";
      const int count = rng.between(0, (moore ? 4 : 2) * radius * (radius + 1));
      tests.push_back(rings ? cat(comparison, rng.between(0, 16) / 16.0)
                            : cat(moore ? "moore " : "neumann ", radius, self, comparison, count));
    }
    phases.push_back("2: " + join(tests, rings ? " " : " or "));
  }
  return join(phases, "; ");
}

/// The automaton, cell by cell.
Grid plainStep(const Grid& tiles, const Phase& phase, bool wraps) {
  Grid next(tiles.width, tiles.height, kFloor);
  for (const Condition& condition : phase.conditions) {
    const auto neighbours = condition.neighbours();
    for (int i = 0; i < tiles.area(); ++i) {
      int rock = condition.countsSelf && tiles.cells[i] == kWall ? 1 : 0;
      for (const Point offset : neighbours) {
        Point p = tiles.pointAt(i) + offset;
        if (wraps) p = {(p.x + tiles.width) % tiles.width, (p.y + tiles.height) % tiles.height};
        rock += tiles.valueOr(p, kWall) == kWall ? 1 : 0;
      }
      if (condition.holds(rock)) next.cells[i] = kWall;
    }
  }
  return next;
}

Grid endless(Rect window, const std::string& settings) {
  return make("endless-cave", 7,
              cat(settings, "&x=", window.x, "&y=", window.y, "&width=", window.width, "&height=", window.height))
      .tiles;
}

}  // namespace

TEST_CASE("the tuned automaton equals a plain one, over random rules and odd sizes") {
  for (int seed = 0; seed < 200; ++seed) {
    Rng rng(seed);
    const std::string text = randomRule(rng);
    CAPTURE(text);
    const CaveSetup setup{parseRule(text), rng.next(), rng.unit(), 3, seed % 2 == 0 ? Edge::Wrap : Edge::Rock};
    Automaton automaton(setup, {0, 0, rng.between(8, 140), rng.between(8, 13)});
    Grid expected = automaton.tiles();
    for (int step = 0; step < setup.steps; ++step) {
      expected = plainStep(expected, setup.rule.phaseAt(step), setup.edge == Edge::Wrap);
      automaton.step();
      REQUIRE(automaton.tiles() == expected);
    }
  }
}

TEST_CASE("neighbourhoods have the sizes of their definitions") {
  const auto size = [](const char* text) { return parseRule(text).phases[0].conditions.back().neighbours().size(); };
  CHECK(std::array{size("moore 2 >1"), size("neumann 2 >1"), size(">0 >0 >0 >0")} ==
        std::array<std::size_t, 3>{24, 12, 24});
}

TEST_CASE("the published ring rules give their published open shares") {
  for (const auto& [rule, open] : std::map<std::string, double>{
           {"<=0.136 <0.438 >=0.991 >0.8", 0.52}, {"<=0.855 <=0.679 <=0.169 >0.892", 0.40}, {"<=0.656 <0.306", 0.68}}) {
    const Grid tiles =
        make("cave", 1, "fill=0.45&steps=8&edge=wrap&width=300&height=300&finish=false&rule=" + rule).tiles;
    CHECK(static_cast<double>(tiles.count(kFloor)) / tiles.area() == Approx(open).margin(0.02));
  }
}

TEST_CASE("a mistyped rule is pointed at, and a barren one explained") {
  CHECK_THROWS_WITH(parseRule("<=0.1 =0.4"), "the rule needs <, <=, > or >= at character 7, where it says \"=0.4\"");
  CHECK_THROWS_WITH(parseRule("<=0.1 <1.4"), Contains("a share from 0 to 1 at character 8"));
  CHECK_THROWS_WITH(parseRule("moore 5 >=5"), Contains("a radius from 1 to 4 at character 7"));
  CHECK_THROWS_WITH(parseRule("<1 <1 <1 <1 <1 <1"), Contains("ring 4 is the last"));
  for (const char* id : {"cave", "endless-cave"}) {
    CHECK_THROWS_WITH(make(id, 1, "rule=>=0"), Contains("no floor"));
    CHECK_THROWS_WITH(make(id, 1, "rule=>1"), Contains("no rock"));
  }
}

TEST_CASE("a cell's story ends as the cell does") {
  for (const char* id : {"cave", "endless-cave"}) {
    const Recipe recipe = recipeFor(id, 2, "width=12&height=9&finish=false&rule=<=0.136 <0.438 >=0.991 >0.8");
    const Grid tiles = generate(recipe, testLibrary()).tiles;
    for (int i = 0; i < tiles.area(); ++i)
      REQUIRE(explainCell(recipe, tiles.pointAt(i), 99).isRock == (tiles.cells[i] == kWall));
  }
}

TEST_CASE("any window of an endless cave is part of any larger one, however far out") {
  for (const Preset& preset : findGenerator("endless-cave", generators()).presets) {
    if (preset.name == "Tile by tile") continue;  // it has a bound, and tiled_cave_test.cpp
    for (const int far : {-70, 1'000'000'000, -1'999'999'000}) {
      const std::string settings = preset.settings + (far == -70 ? "&finish=false" : "&chunk=24");
      CAPTURE(settings, far);
      const Grid before = endless({far + 37, -far + 11, 41, 30}, settings);
      CHECK(endless({far, -far, 130, 60}, settings).window({37, 11, 41, 30}) == before);
      CHECK(endless({far + 37, -far + 11, 41, 30}, settings) == before);
    }
  }
}

TEST_CASE("with tunnels, every rectangle of whole chunks is one region") {
  auto presets = findGenerator("endless-cave", generators()).presets;
  presets.push_back({"Nearly solid", "fill=0.66"});
  for (const Preset& preset : presets) {
    for (const int size : {8, 32}) {
      CAPTURE(preset.name, size);
      const Grid tiles =
          endless({-2 * size, -size, 4 * size, 3 * size}, cat(preset.settings, "&finish=true&chunk=", size));
      for (int a = 0; a < 12; ++a) {
        for (int b = a; b < 12; ++b) {
          const Rect chunks = spanning({a % 4, a / 4}, {b % 4, b / 4});
          REQUIRE(countRegions(tiles.window(
                      {chunks.x * size, chunks.y * size, chunks.width * size, chunks.height * size})) == 1);
        }
      }
    }
  }
}

TEST_CASE("the paper's fitness gives its three points") {
  const auto points = [](std::uint64_t row, int rows) {
    CaveFitness::Floor floor(20);
    std::fill_n(floor.begin(), rows, row);
    return CaveFitness::paperScore(floor) * 3;
  };
  CHECK(points(0, 20) == 0);
  CHECK(points(0xFFFFF, 20) == Approx(2));  // unbalanced
  CHECK(points(0xFFFFF, 10) == Approx(3));
  CHECK(points(0x00FF0, 12) == Approx(1));  // one side only, and short
  CHECK(points(0x03FFF, 14) == Approx(3));  // long only on the diagonal
}

TEST_CASE("evolution improves its rules, and breeds from favourites") {
  Settings settings(evolutionLab().params);
  for (const char* assignment : {"population=40", "maps=3", "radius=2"}) settings.assign(assignment);
  std::vector<Generation> run{{.next = firstPopulation(settings)}};
  for (int i = 1; i <= 10; ++i)
    run.push_back(breed(settings, i, run.back().next, scoreRules(settings, i, run.back().next)));
  CHECK(run.back().mean > run[1].mean + 0.1);
  CHECK(breedFavourites(settings, 1, {"<0.5 >0.25 <=1"}).front() == "4: <0.5 >0.25 <=1; <0.5 >0.25 <=1");
  CHECK_THROWS_WITH(breedFavourites(settings, 1, {"<0.5 <0.5 <0.5 <0.5"}), Contains("radius 2"));
}

}  // namespace tw
