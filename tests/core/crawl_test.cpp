// The arcade rules of dungeons, and the promise that a way to the exit can always be fought along.
#include "play/crawl.hpp"

#include "play/dungeon_solver.hpp"
#include "play/evaluate.hpp"
#include "play/recording.hpp"
#include "support.hpp"

namespace tw {
namespace {

constexpr int kEast = 0;
constexpr int kWest = 2;

Crawl played(const char* level, std::initializer_list<int> inputs, RuleSet rules = RuleSet::Arcade) {
  Crawl crawl(gridOf(level), rules);
  for (const int input : inputs) crawl.take(input);
  return crawl;
}

void requireWon(const Level& level) {
  const Evaluation verdict = evaluate(level, RuleSet::Arcade);
  REQUIRE(verdict.completable == true);
  const RunResult run = judgeRun(level, RuleSet::Arcade, verdict.inputs);
  CHECK((run.isWon && run.deaths == 0));
}

}  // namespace

TEST_CASE("a footstep wakes a monster within five steps, but not through a wall, and it gives chase") {
  CHECK(played("<......m", {kEast}).standing().monsters.empty());
  CHECK(played("<.#m", {kEast}).standing().monsters.empty());
  CHECK(played("<..m", {kWait}).standing().monsters.empty());
  CHECK(played("<......m", {kEast, kEast}).standing().monsters.at(0).at == Point{7, 0});
  CHECK(played("<......m", {kEast, kEast, kWait, kWait}).standing().monsters.at(0).at == Point{5, 0});
}

TEST_CASE("a monster rears up for a turn, and then hits a hero who stays") {
  CHECK(played("<.m", {kEast, kWait}).standing().monsters.at(0).isRaised);
  CHECK(played("<.m", {kEast, kWait}).standing().hearts == kStartingHearts);
  CHECK(played("<.m", {kEast, kWait, kWait}).standing().hearts == kStartingHearts - 1);
  CHECK(played("<.m", {kEast, kWait, kWest}).standing().hearts == kStartingHearts);
  CHECK(played("<.M", {kEast, kWait, kWait}).standing().hearts == kStartingHearts - 2);
  const Crawl fought = played("<.m", {kEast, kEast, kEast});
  CHECK((fought.standing().monsters.empty() && fought.standing().walker.foes == 1));
}

TEST_CASE("by the classic rules a monster only gives way") {
  const Crawl crawl = played("<.mM>", {kEast, kWait, kEast, kEast, kEast}, RuleSet::Classic);
  CHECK((crawl.standing().walker.won && crawl.turns() == 4 && crawl.standing().hearts == kStartingHearts));
}

TEST_CASE("rest and chests heal, and the third chest holds a sword") {
  Crawl crawl = played("$$$<.m", {kEast, kWait, kWait, kEast, kEast});
  REQUIRE(crawl.standing().hearts == kStartingHearts - 1);
  Crawl rested = crawl;
  rested.take(kWait);
  CHECK((rested.standing().hearts == kStartingHearts && rested.turns() == crawl.turns() + 5));
  for (int step = 0; step < 2; ++step) crawl.take(kWest);
  CHECK(crawl.standing().hearts == kStartingHearts + 1);
  for (int step = 0; step < 2; ++step) crawl.take(kWest);
  CHECK(crawl.standing().strength == 2);
}

TEST_CASE("a boss guards the exit of a dungeon with monsters, and bars it while awake") {
  CHECK(played("m#<..>", {}).standing().guard == Point{5, 0});
  CHECK_FALSE(played("<..>", {}).standing().guard.has_value());
  const Crawl barred = played(">.<...M", {kEast, kWest, kWest, kWest});
  CHECK((barred.standing().walker.at == Point{0, 0} && !barred.standing().walker.won));
}

TEST_CASE("a hero who only walks on loses to a boss, and wakes at the checkpoint with the dungeon as it was") {
  Crawl crawl(gridOf(cat('<', std::string(50, '.'), "M>")), RuleSet::Arcade);
  while (crawl.deaths().empty() && crawl.turns() < 100) crawl.take(crawl.standing().walker.at.x < 48 ? kEast : kWait);
  REQUIRE(crawl.deaths().size() == 1);
  CHECK((crawl.standing().walker.at == Point{40, 0} && crawl.standing().hearts == kStartingHearts));
  CHECK((crawl.standing().monsters.empty() && crawl.scenery({51, 0, 1, 1}).cells[0] == kBoss));
}

TEST_CASE("any map with a way to its exit is won, however it is crowded with monsters and bosses") {
  int fought = 0;
  for (int seed = 1; seed <= 300; ++seed) {
    Rng rng(seed);
    Level level{.tiles = randomWalls(16, 12, rng.unit() * 0.35, rng)};
    const double crowding = rng.unit();
    for (char& tile : level.tiles.cells) {
      if (tile == kFloor && rng.chance(crowding))
        tile = rng.pick(std::string_view(seed % 2 == 0 ? "mmmmM" : "mmmmmmmmaA$"));
    }
    level.tiles(0, 0) = kEntrance;
    level.tiles(15, 11) = kExit;
    if (!solveDungeon(level.tiles).completable) continue;
    INFO(seed);
    requireWon(level);
    ++fought;
  }
  CHECK(fought > 150);
}

TEST_CASE("every finished dungeon and cave is won by the arcade rules, at any settings") {
  for (const Generator& generator : generators()) {
    if (generator.rules != RuleSet::Arcade || isPlatformer(generator.kind) || generator.can(Can::BeEndless)) continue;
    for (int seed = 1; seed <= 6; ++seed) {
      Recipe recipe = randomRecipe(generator, seed, 32);
      if (recipe.settings.find("monsters") != nullptr) recipe.settings.set("monsters", "1");
      Level level;
      try {
        level = generate(recipe, testLibrary());
      } catch (const InputError&) {
        continue;
      }
      INFO(level.link);
      if (isTopDown(level.kind) && level.raw.area() > 0) requireWon(level);
    }
  }
}

TEST_CASE("an endless world remembers what was taken, when it is shown again") {
  Crawl crawl(gridOf("<$."), RuleSet::Classic, {100, -5});
  crawl.take(kEast);
  crawl.see(gridOf("$.$"), {101, -5});
  CHECK(crawl.scenery({100, -5, 4, 1}) == gridOf("#..$"));
}

}  // namespace tw
