#include <set>

#include "analysis/distance.hpp"
#include "play/dungeon_solver.hpp"
#include "play/walker.hpp"
#include "support.hpp"

namespace tw {
namespace {

/// Explores every set of keys that a player can hold. From each, the exit or a new key must be in reach.
bool canStrand(const Grid& tiles) {
  std::set<unsigned> seen{0};
  for (std::vector<unsigned> open{0}; !open.empty();) {
    const unsigned keys = open.back();
    open.pop_back();
    bool canGoOn = false;
    for (const int cell : walkFrom(tiles, *findTile(tiles, kEntrance), keys).order) {
      const char tile = tiles.cells[cell];
      const unsigned more = keys | (isKey(tile) ? 1U << keyNumber(tile) : 0);
      canGoOn = canGoOn || tile == kExit || more != keys;
      if (seen.insert(more).second) open.push_back(more);
    }
    if (!canGoOn) return true;
  }
  return false;
}

bool canBypassALock(const Grid& tiles) {
  for (int i = 0; i < tiles.area(); ++i) {
    if (!isLock(tiles.cells[i])) continue;
    Grid shut = tiles;
    for (const Point direction : kDirections) {  // a door is as wide as its corridor
      for (Point cell = tiles.pointAt(i); tiles.valueOr(cell, 0) == tiles.cells[i]; cell = cell + direction)
        shut[cell] = kWall;
    }
    if (countRegions(shut) != 2) return true;
    const Distances outside = walkFrom(shut, *findTile(tiles, kEntrance));
    if (outside.steps[*findTile(tiles, keyTile(keyNumber(tiles.cells[i])))] < 0) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("the lock checks can fail") {
  CHECK(canStrand(gridOf("<Aa>")));
  CHECK(canBypassALock(gridOf("<aA> ....")));
  CHECK_FALSE((canStrand(gridOf("<aA>")) || canBypassALock(gridOf("<aA>"))));
}

void checkRandomRecipesCanBeWon(const char* id) {
  int made = 0;
  for (int seed = 1; seed <= 1000; ++seed) {
    const Recipe recipe = randomRecipe(findGenerator(id, generators()), seed, 48);
    CAPTURE(linkTo(recipe));
    Grid tiles;
    try {
      tiles = generate(recipe, testLibrary()).tiles;
    } catch (const InputError& error) {
      REQUIRE_THAT(error.what(), Contains("max_leaf") || Contains("does not fit") || Contains("leaves no"));
      continue;
    }
    ++made;
    REQUIRE((countRegions(tiles) == 1 ||
             (recipe.settings.find("pockets") != nullptr && recipe.settings.text("pockets") == "keep")));
    REQUIRE(solveDungeon(tiles).completable);
    REQUIRE_FALSE(canStrand(tiles));
    REQUIRE_FALSE(canBypassALock(tiles));
  }
  CHECK(made > 400);
}

TEST_CASE("quadtree: 1,000 random recipes can be won, or name their conflict") {
  checkRandomRecipesCanBeWon("quadtree");
}
TEST_CASE("bsp: 1,000 random recipes can be won, or name their conflict") { checkRandomRecipesCanBeWon("bsp"); }
TEST_CASE("agent: 1,000 random recipes can be won, or name their conflict") { checkRandomRecipesCanBeWon("agent"); }
TEST_CASE("grammar: 1,000 random recipes can be won, or name their conflict") { checkRandomRecipesCanBeWon("grammar"); }
TEST_CASE("cave: 1,000 random recipes can be won, or name their conflict") { checkRandomRecipesCanBeWon("cave"); }

TEST_CASE("the diggers and the partition connect their levels themselves") {
  for (int seed = 1; seed <= 100; ++seed) {
    REQUIRE(countRegions(make("bsp", seed, "finish=false").tiles) == 1);
    REQUIRE(countRegions(make("agent", seed, seed % 2 == 0 ? "finish=false" : "finish=false&mode=blind").tiles) == 1);
    REQUIRE(make("grammar", seed).tiles.count('A') == 1);
  }
}

TEST_CASE("a grammar's errors name the line") {
  const auto with = [](const std::string& rules) { return make("grammar", 1, "rules=" + rules).tiles; };
  CHECK(with("\xEF\xBB\xBF# mine\r\nStart → entrance [key] lock exit\r\n") ==
        with("Start -> entrance [key] lock exit"));
  CHECK_THROWS_WITH(with("A -> entrance B\n\nB -> dragon exit"), Contains("line 3: \"dragon\""));
  CHECK_THROWS_WITH(with("A -> entrance B exit"), Contains("line 1: no rule says what B becomes"));
  CHECK_THROWS_WITH(with("A -> entrance lock key exit"), Contains("line 1: lock needs key before it"));
  CHECK_THROWS_WITH(with("A -> entrance [room exit"), Contains("never closed"));
  CHECK_THROWS_WITH(with("A -> room exit"), Contains("must begin with entrance"));
  CHECK_THROWS_WITH(with("A -> entrance B exit\nB -> room B"), Contains("line 2: the rewriting never ends"));
  CHECK_THROWS_WITH(with("A -> entrance B exit\nB -> B"), Contains("never ends"));
}

TEST_CASE("a key opens its own door only") {
  CHECK(tryMove({}, 0, 'B').walker.at == Point{0, 0});
  const Move took = tryMove({}, 1, 'b');
  CHECK(took.clearsTile);
  CHECK(tryMove(took.walker, 0, 'A').walker.at == Point{0, 1});
  CHECK(tryMove(took.walker, 0, 'B').walker.at == Point{1, 1});
  CHECK(tryMove({}, 0, kExit).walker.won);
}

TEST_CASE("walls and locked doors block the view") {
  CHECK(fieldOfView(gridOf(".A...#."), {3, 0}, 5).cells == std::vector<std::uint8_t>{0, 1, 1, 1, 1, 1, 0});
}

}  // namespace tw
