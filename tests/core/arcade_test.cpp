// The arcade rules of platformers, checkpoints, and runs as text.
#include "play/attempt.hpp"
#include "play/platformer_solver.hpp"
#include "play/recording.hpp"
#include "support.hpp"

namespace tw {
namespace {

using Inputs = std::vector<std::uint8_t>;

template <class Playable>
void hold(Playable& game, int input, int frames) {
  for (int frame = 0; frame < frames; ++frame) game.step(input);
}

void hop(Game& game) {
  hold(game, kJump, 20);
  hold(game, 0, 40);
}

/// The hero starts under the block, and the power-up comes back to it from the right edge.
Game grownIn(const char* level) {
  Game game(gridOf(level), {}, RuleSet::Arcade);
  hop(game);
  for (int frame = 0; frame < 600 && !game.world().isGrown; ++frame) game.step(0);
  REQUIRE(game.world().isGrown);
  return game;
}

Grid plain(int width) {
  Grid tiles(width, 6, kSky);
  tiles.fill({0, 5, width, 1}, kGround);
  return tiles;
}

}  // namespace

TEST_CASE("a prize block gives once: a coin, or a power-up by the arcade rules") {
  const auto afterTwoHops = [](const char* level, RuleSet rules) {
    Game game(gridOf(level), {}, rules);
    hop(game);
    const bool sprouted = game.world().powerUp.has_value();
    hop(game);
    return std::pair(game.coins(), sprouted);
  };
  CHECK(afterTwoHops("------ Q----- ------ ------ XXXXXX", RuleSet::Arcade) == std::pair(1, false));
  CHECK(afterTwoHops("------ ?----- ------ ------ XXXXXX", RuleSet::Arcade) == std::pair(0, true));
  CHECK(afterTwoHops("------ ?----- ------ ------ XXXXXX", RuleSet::Classic) == std::pair(5, false));
}

TEST_CASE("only a grown hero breaks a brick, and never an emptied block") {
  Game small(gridOf("---- S--- ---- ---- XXXX"), {}, RuleSet::Arcade);
  hop(small);
  CHECK(small.scenery()(0, 1) == kBrick);

  Game game = grownIn("-------- ?-S----- -------- -----X-- XXXXXXXX");
  hop(game);
  while (game.world().cell().x < 2) game.step(kRight | kWalk);
  hold(game, 0, 20);
  hop(game);
  CHECK(game.scenery()(0, 1) == kBrick);
  CHECK(game.scenery()(2, 1) == kSky);
  int top = 3;
  for (int frame = 0; frame < 30; ++frame, top = std::min(top, game.world().cell().y)) game.step(kJump);
  CHECK(top < 1);
}

TEST_CASE("a grown hero survives one hit, and is safe for a moment") {
  Game game(gridOf("------ -E-X-- XXXXXX"), {}, RuleSet::Arcade);
  Game::Saved grown = game.save();
  grown.world.isGrown = true;
  game.restore(grown);
  hold(game, 0, 60);
  CHECK((!game.world().isGrown && game.world().outcome == Outcome::Playing));
  hold(game, 0, 1000);
  CHECK(game.world().outcome == Outcome::Hurt);
}

TEST_CASE("a level that needs a brick broken is won by the arcade rules alone") {
  const char* level = "XXXXXXXXXX X--------- X--------- XXXXSXXXXX X------XXX X?-----XXX X------XXX XXXXXXXXXX";
  const Ends ends{Point{1, 6}, std::nullopt};
  CHECK(solvePlatformer(gridOf(level), kSolverEffort, ends).completable == false);
  const Proof proof = solvePlatformer(gridOf(level), kSolverEffort, ends, RuleSet::Arcade);
  REQUIRE(proof.completable == true);
  CHECK(
      judgeRun({.kind = Kind::Platformer, .tiles = gridOf(level), .ends = ends}, RuleSet::Arcade, proof.inputs).isWon);

  Grid sealed = gridOf(level);
  sealed(4, 3) = kGround;
  sealed(8, 6) = kBrick;
  CHECK(solvePlatformer(sealed, kSolverEffort, ends, RuleSet::Arcade).completable == false);
}

TEST_CASE("the flag gives a coin for each tile of height") {
  const auto coinsAfter = [](int runUp) {
    Game game(plain(12), {}, RuleSet::Arcade);
    hold(game, kRight, runUp);
    hold(game, kRight | kJump, 100);
    REQUIRE(game.world().outcome == Outcome::Won);
    return game.coins();
  };
  CHECK(coinsAfter(100) == 0);
  CHECK(coinsAfter(48) == 4);
}

TEST_CASE("dying goes back to the checkpoint, with the coins of that moment, and the clock runs on") {
  Grid tiles = plain(120);
  tiles(10, 4) = tiles(60, 4) = kCoin;
  tiles.fill({70, 5, 4, 1}, kSky);
  Attempt attempt(Game(tiles, {}, RuleSet::Arcade));
  while (!attempt.isDying()) attempt.step(kRight);
  const int frames = attempt.frames();
  CHECK(attempt.game().coins() == 2);
  hold(attempt, kRight, kDeathFrames);
  CHECK(attempt.game().world().cell() == Point{kColumnsBetweenCheckpoints, 4});
  CHECK((attempt.isWaiting() && attempt.frames() == frames + kDeathFrames));
  CHECK((attempt.game().coins() == 1 && attempt.game().scenery()(60, 4) == kCoin &&
         attempt.game().scenery()(10, 4) == kSky));
  CHECK(attempt.deaths().at(0).x == Approx(72).margin(1));
}

TEST_CASE("every finished platformer is won by the arcade rules, from its start and from each checkpoint") {
  for (const Generator& generator : generators()) {
    if (generator.kind != Kind::Platformer || generator.rules != RuleSet::Arcade) continue;
    int seed = 0;
    for (const char* setting : {"open", "underground", "treetops"}) {
      const Level level = make(generator.id, ++seed, cat("width=90&setting=", setting));
      INFO(level.link);
      Attempt attempt(Game(level.tiles, {}, RuleSet::Arcade));
      for (const int input : solvePlatformer(level.tiles, kSolverEffort, {}, RuleSet::Arcade).inputs)
        attempt.step(input);
      CHECK((attempt.game().world().outcome == Outcome::Won && attempt.deaths().empty()));
      REQUIRE(attempt.checkpoints().size() == 1);
      Grid onward = level.tiles;
      const Point checkpoint = attempt.checkpoints()[0];
      for (int i = 0; i < onward.area(); ++i) {
        if (onward.cells[i] == kEnemy && onward.pointAt(i).x <= checkpoint.x + 4) onward.cells[i] = kSky;
      }
      CHECK(solvePlatformer(onward, kSolverEffort, {checkpoint, std::nullopt}, RuleSet::Arcade).completable == true);
    }
  }
}

TEST_CASE("a run's text gives its inputs back, and bad text is refused") {
  CHECK(packRun({2, 2, 2, 6, 0, 0}) == "c3ga2");
  Rng rng(1);
  for (int round = 0; round < 50; ++round) {
    Inputs inputs;
    while (rng.chance(0.95)) {
      const auto input = static_cast<std::uint8_t>(rng.below(16));
      inputs.insert(inputs.end(), rng.between(1, 130), input);
    }
    CHECK(unpackRun(packRun(inputs)) == inputs);
  }
  CHECK_THROWS_WITH(unpackRun("c3!"), Catch::Contains("character 3"));
  CHECK_THROWS_WITH(unpackRun("c99999999999999999999999"), Catch::Contains("at most 108000"));
  CHECK_THROWS_WITH(unpackRun(std::string(kLongestRunText + 1, 'c')), Catch::Contains("at most 20000"));
  CHECK_THROWS_AS(packRun({16}), InputError);
}

}  // namespace tw
