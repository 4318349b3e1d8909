#include "automata/cave_settings.hpp"
#include "search/rule_evolution.hpp"
#include "support.hpp"

namespace tw {
namespace {

/// One generation on a wrapping map, straight from the digits of the rule.
Grid plainLifeStep(const Grid& tiles, const std::string& born, const std::string& survives) {
  Grid next = tiles;
  for (int i = 0; i < tiles.area(); ++i) {
    const Point cell = tiles.pointAt(i);
    char digit = '0';
    for (int k = 0; k < 9; ++k) {
      const Point near{(cell.x + k % 3 - 1 + tiles.width) % tiles.width,
                       (cell.y + k / 3 - 1 + tiles.height) % tiles.height};
      if (k != 4 && tiles[near] == kWall) ++digit;
    }
    next[cell] = (tiles[cell] == kWall ? survives : born).find(digit) != std::string::npos ? kWall : kFloor;
  }
  return next;
}

std::string randomCounts(Rng& rng) {
  std::string digits;
  for (char digit = '0'; digit <= '8'; ++digit) {
    if (rng.chance(0.5)) digits += digit;
  }
  return digits;
}

/// The text that each half of the last phase stands for, which is what the page's toggles rewrite.
std::string halvesOf(const std::string& text) {
  const Rule rule = parseRule(text);
  std::vector<std::string> halves;
  for (const Condition& half : rule.phases.back().conditions)
    halves.push_back(cat(half.name(), " [", text.substr(half.textAt, half.textLength), "] ", half.demand()));
  return join(halves, "; ");
}

}  // namespace

TEST_CASE("a Life-like rule steps as a plain one does, over random rules and odd sizes") {
  for (int seed = 0; seed < 60; ++seed) {
    Rng rng(seed);
    const std::string born = randomCounts(rng);
    const std::string survives = randomCounts(rng);
    CAPTURE(born, survives);
    const CaveSetup setup{parseRule(cat('B', born, "/S", survives)), rng.next(), rng.unit(), 2, Edge::Wrap};
    Automaton automaton(setup, {0, 0, rng.between(8, 140), 9});
    const Grid expected = plainLifeStep(plainLifeStep(automaton.tiles(), born, survives), born, survives);
    REQUIRE(automaton.run().tiles() == expected);
  }
}

TEST_CASE("a glider glides under B3/S23, across the joint of two words") {
  const auto gliderAt = [](Point corner) {
    Bitboard board(82, 22);
    for (const Point cell : {Point{1, 0}, {2, 1}, {0, 2}, {1, 2}, {2, 2}}) board.set(corner + cell, true);
    return board;
  };
  Automaton automaton({parseRule("B3/S23"), 0, 0, 32, Edge::Wrap}, {0, 0, 80, 20});
  automaton.restart(gliderAt({58, 3}));
  CHECK(automaton.run().tiles() == gliderAt({58 + 8, 3 + 8}).toTiles(automaton.inner()));
}

TEST_CASE("the default rule is B5678/S45678, also as one phase among others") {
  CHECK(make("cave", 1, "rule=B5678/S45678").tiles == make("cave", 1).tiles);
  CHECK(make("endless-cave", 1, "rule=1: 45678/5678; moore 2 >=13").tiles ==
        make("endless-cave", 1, "rule=1: moore 1 >=5; moore 2 >=13").tiles);
}

TEST_CASE("each spelling of a Life-like rule reads alike") {
  for (const char* text : {"B3/S23", "b3/s23", "S23/B3", "B3S23", "23/3", " B3 / S 23 ;", "2: <0.5; 23/3"})
    CHECK(halvesOf(text) == "Born [3] needs 3; Survives [23] needs 2 or 3");
  for (const char* text : {"B630/S", "S/B630", "sb630", "/630"})
    CHECK(halvesOf(text) == "Born [630] needs 0, 3 or 6; Survives [] never");
}

TEST_CASE("a mistyped Life-like rule is pointed at") {
  CHECK_THROWS_WITH(parseRule("B39/S23"), Contains("from 0 to 8 at character 3"));
  CHECK_THROWS_WITH(parseRule("B3/S233"), Contains("each count only once at character 7"));
  CHECK_THROWS_WITH(parseRule("B3"), Contains("\"/S\" and the counts with which rock survives at character 3"));
  CHECK_THROWS_WITH(parseRule("B3/23"), Contains("\"/S\""));
  CHECK_THROWS_WITH(parseRule("S23/S3"), Contains("\"/B\""));
  CHECK_THROWS_WITH(parseRule("B3/S23/4"), Contains("or the end after a rule such as B3/S23 at character 7"));
  CHECK_THROWS_WITH(parseRule("smooth"), Contains("or a rule such as B3/S23 at character 1"));
  CHECK_THROWS_WITH(breedFavourites(Settings(evolutionLab().params), 1, {"B3/S23"}), Contains("not a ring rule"));
}

TEST_CASE("a cell's story under a Life-like rule has the half that applies to it") {
  for (const char* id : {"cave", "endless-cave"}) {
    const std::string settings = "width=12&height=9&finish=false&rule=B36/S234&steps=";
    const Grid before = make(id, 2, settings + "2").tiles;
    const Grid after = make(id, 2, settings + "3").tiles;
    const Recipe recipe = recipeFor(id, 2, settings + "3");
    for (int i = 0; i < after.area(); ++i) {
      const CellStory story = explainCell(recipe, after.pointAt(i), 3);
      REQUIRE(story.checks.size() == 1);
      REQUIRE(story.checks[0].name == (before.cells[i] == kWall ? "Survives" : "Born"));
      REQUIRE(story.isRock == (after.cells[i] == kWall));
    }
  }
}

}  // namespace tw
