#include "analysis/pipes.hpp"
#include "analysis/platformer_metrics.hpp"
#include "finish/mend.hpp"
#include "patterns/evolve.hpp"
#include "play/game.hpp"
#include "play/platformer_solver.hpp"
#include "support.hpp"

namespace tw {
namespace {

Grid flatGround(int width = 50) {
  Grid tiles(width, kPlatformerRows, kSky);
  tiles.fill({0, kPlatformerRows - 1, width, 1}, kGround);
  return tiles;
}

Grid withGap(int width) {
  Grid tiles = flatGround();
  tiles.fill({20, 13, width, 1}, kSky);
  return tiles;
}

Grid withWall(int height) {
  Grid tiles = flatGround();
  tiles.fill({20, 13 - height, 2, height}, kGround);
  return tiles;
}

/// Tries a running jump at every frame, which is finer than the solver's moves.
bool someJumpWins(const Grid& tiles) {
  const Course course(tiles);
  for (int takeOff = 60; takeOff < 200; ++takeOff) {
    std::vector<std::uint8_t> inputs(600, kRight | kJump);
    std::fill_n(inputs.begin(), takeOff, kRight);
    if (replay(course, inputs).outcome == Outcome::Won) return true;
  }
  return false;
}

bool isProven(const Grid& tiles) {
  const Proof proof = solvePlatformer(tiles);
  return proof.completable == true && replay(Course(tiles), proof.inputs).outcome == Outcome::Won;
}

}  // namespace

TEST_CASE("the hero clears a wall of 4 and a gap of 8, but never 5 or 11") {
  CHECK((isProven(withWall(4)) && someJumpWins(withWall(4))));
  CHECK((isProven(withGap(8)) && someJumpWins(withGap(8))));
  for (const Grid& tiles : {withWall(5), withGap(11)}) {
    CHECK_FALSE(someJumpWins(tiles));
    const Proof proof = solvePlatformer(tiles);
    CHECK(proof.completable == false);
    CHECK(proof.route.back().x == Approx(19).margin(1));
  }
  CHECK_FALSE(solvePlatformer(withWall(5), 1).completable.has_value());
}

TEST_CASE("an undecided verdict tells an enemy in a tunnel from a spent budget") {
  Grid tunnel(30, 14, kGround);
  tunnel.fill({0, 12, 30, 1}, kSky);
  tunnel(20, 12) = kEnemy;
  const Proof proof = solvePlatformer(tunnel);
  CHECK_FALSE(proof.completable.has_value());
  CHECK(proof.reason.starts_with("Enemies stop every way"));
  CHECK(solvePlatformer(withWall(5), 1).reason.starts_with("The solver ran out of budget"));
}

TEST_CASE("a short press jumps lower than a long one") {
  const auto peak = [](int heldFrames) {
    const Course course(flatGround());
    World world(*course.start());
    int highest = world.y;
    for (int frame = 0; frame < 60; ++frame) {
      advance(world, course, frame < heldFrames ? kJump : 0);
      highest = std::min(highest, world.y);
    }
    return (world.y - highest) / static_cast<double>(kTile);
  };
  CHECK(peak(3) < 2.5);
  CHECK(peak(60) == Approx(4.3).margin(0.1));
}

TEST_CASE("enemies hurt from the side, are stomped from above, and cannons fire") {
  Grid tiles = flatGround();
  tiles(12, 12) = kEnemy;
  CHECK(replay(Course(tiles), std::vector<std::uint8_t>(400, kRight)).outcome == Outcome::Hurt);
  tiles.fill({1, 0, 1, 12}, kGround);
  tiles(0, 12) = kEnemy;
  World falling({0, 5});
  for (int frame = 0; frame < 40; ++frame) advance(falling, Course(tiles), 0);
  CHECK(falling.stomps == 1);
  tiles = flatGround();
  tiles(10, 12) = kCannon;
  CHECK(replay(Course(tiles), std::vector<std::uint8_t>(400, 0)).outcome == Outcome::Hurt);
  CHECK(isProven(tiles));
}

TEST_CASE("the solver waits for an enemy that is only in the way for a moment") {
  CHECK(isProven(make("markov", 971).tiles));
  CHECK(isProven(make("shapes", 433).tiles));
}

TEST_CASE("coins and blocks are collected once") {
  Game game(gridOf("Q--- ---- -o-- XXXX"));
  for (int frame = 0; frame < 200; ++frame) game.step(frame < 100 ? (frame % 40 < 20 ? kJump : 0) : kRight);
  CHECK(game.coins() == 2);
  CHECK(game.world().outcome == Outcome::Won);
}

TEST_CASE("mending takes the cheaper of completing and removing") {
  Grid tiles = gridOf("-------[- <>--b---- [---b-B-- []------- XXXXXXXXX");
  mendPipesAndCannons(tiles);
  CHECK(toText(tiles) == toText(gridOf("--------- <>------- []------- []------- XXXXXXXXX")));
  tiles = gridOf("-b b- bX XX");
  mendPipesAndCannons(tiles);
  CHECK(tiles == gridOf("-- B- bX XX"));
  tiles = gridOf("-<>--[- -[----- XXXXXXX");  // the picture that opens mend.cpp
  mendPipesAndCannons(tiles);
  CHECK(tiles == gridOf("-<>---- -[]---- XXXXXXX"));
}

TEST_CASE("mending changes at most a column's worth of tiles for one pipe, as release 1 did") {
  Grid tiles = gridOf("-] <> [] [-");
  mendPipesAndCannons(tiles);
  CHECK(tiles == gridOf("-- <> [] []"));
}

TEST_CASE("finishing makes even noise playable") {
  const Generator& ngram = findGenerator("ngram", generators());
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    Rng rng(seed);
    Grid tiles(40, seed % 2 == 0 ? 14 : 9);
    for (char& tile : tiles.cells) tile = rng.chance(seed / 50.0) ? rng.pick(std::string_view("XS<>[]Bbo?")) : kSky;
    Job job(Recipe(ngram), testLibrary(), nullptr);
    ngram.finish(tiles, job);
    for (int i = 0; i < tiles.area(); ++i) REQUIRE_FALSE(isBrokenPipe(tiles, tiles.pointAt(i)));
    REQUIRE(isProven(tiles));
  }
}

TEST_CASE("the built-in corpus is all proven") {
  const auto corpus = testLibrary().corpus("");
  CHECK(corpus->levels.size() >= 24);
  for (const Grid& level : corpus->levels) CHECK(isProven(level));
}

TEST_CASE("all 23 patterns are composed, and each is recognised") {
  REQUIRE(patterns().size() == 23);
  std::string labels = "|";
  for (const Mark& label : make("patterns", 1, "width=2000&finish=false").labels) labels += label.text + '|';
  for (const Mark& label : make("patterns", 2, "width=2000&finish=false&valleys=0.2&enemies=0.2&stairs=1").labels)
    labels += label.text + '|';
  for (const Pattern& pattern : patterns()) {
    CHECK_THAT(labels, Contains(cat('|', pattern.name, '|')) || Contains(cat('|', pattern.name, " +")));
    std::string slices;
    for (const Stretch& stretch : pattern.forms[0]) slices.append(stretch.most, stretch.choices[0]);
    CHECK(findPatterns(slices).at(0).name == pattern.name);
  }
  CHECK(make("patterns", 1, "enemies=0&gaps=0&valleys=0&paths=0").tiles.count(kEnemy) <= 12);
}

TEST_CASE("the metrics of a small platformer") {
  std::map<std::string, double> values;
  for (const Metric& metric : platformerMetrics(gridOf("-E--<>-[ XX-XXX-X"))) values[metric.id] = metric.value;
  CHECK((values["gaps"] == 2 && values["enemies"] == 1 && values["ground"] == 0.75));
  CHECK(values["broken_pipes"] == Approx(1.0 / 3));
  const Likeness likeness({flatGround()});
  CHECK(likeness.divergence(flatGround()) == Approx(0).margin(1e-9));
  CHECK(likeness.copiedShare(flatGround(30)) == 1);
  CHECK(likeness.copiedShare(withGap(2)) == Approx(1.0 / 23));
}

}  // namespace tw
