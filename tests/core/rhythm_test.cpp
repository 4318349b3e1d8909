#include <set>

#include "analysis/scene.hpp"
#include "play/platformer_solver.hpp"
#include "rhythm/critics.hpp"
#include "support.hpp"

namespace tw {
namespace {

struct KeyPress {
  int column;
  int frames;
};

/// Holds right from the start, and presses jump by the clock alone: when a steady run is due at each column's middle.
/// Says whether that wins with a jump for each press, and without ever slowing down.
bool winsInTime(const Grid& tiles, const std::vector<KeyPress>& presses) {
  const Course course(tiles);
  World hero(course.start().value());
  const int start = hero.x;
  while (hero.vx < kRunSpeed) advance(hero, course, kRight);
  std::vector<int> inputs(static_cast<std::size_t>(tiles.width) * kTile / kRunSpeed, kRight);
  for (const KeyPress press : presses)
    std::fill_n(inputs.begin() + (start + press.column * kTile - hero.x) / kRunSpeed + 1, press.frames, kRight | kJump);
  for (const int input : inputs) {
    advance(hero, course, input);
    if (hero.vx < kRunSpeed) return false;
  }
  return hero.outcome == Outcome::Won && hero.jumps == static_cast<int>(presses.size());
}

/// The level, and the presses that its steps tell a reader to make.
std::pair<Level, std::vector<KeyPress>> scoredLevel(int seed, const std::string& settings) {
  Trace trace;
  Level level = generate(recipeFor("rhythm", seed, settings), testLibrary(), &trace);
  std::vector<KeyPress> presses;
  for (const Step& step : trace.steps()) {
    for (const Mark& mark : step.marks) {
      if (mark.shape == Shape::Dot)
        presses.push_back({mark.area.x, std::stoi(step.sentence.substr(step.sentence.find_first_of("0123456789")))});
    }
  }
  return {std::move(level), presses};
}

double meanStat(const std::string& id, const std::string& settings) {
  constexpr int kSeeds = 12;
  double total = 0;
  for (int seed = 1; seed <= kSeeds; ++seed) {
    for (const Metric& stat : make("rhythm", seed, "finish=false&" + settings).stats)
      total += stat.id == id ? stat.value : 0;
  }
  return total / kSeeds;
}

std::vector<int> intervalsOf(RhythmType type, double density, int seed) {
  Rng rng(seed);
  const std::vector<int> beats = drawRhythm(type, 12, density, 0, 1000, rng).beats;
  std::vector<int> intervals;
  for (std::size_t i = 1; i < beats.size(); ++i) intervals.push_back(beats[i] - beats[i - 1]);
  return intervals;
}

}  // namespace

TEST_CASE("rhythm: a runner who jumps on the beats wins, and never slows, in every setting") {
  for (int seed = 1; seed <= 60; ++seed) {
    const std::string settings = cat("candidates=3&setting=", kSceneNames[seed % 3], "&density=", seed % 5 / 4.0,
                                     "&finish=", seed % 2 == 0 ? "true" : "false");
    const auto [level, presses] = scoredLevel(seed, settings);
    CAPTURE(level.link);
    CHECK(presses.size() >= 10);
    CHECK(winsInTime(level.tiles, presses));
    CHECK(nameOf(sceneOf(level.tiles)) == kSceneNames[seed % 3]);
    if (!level.raw.cells.empty()) CHECK(level.raw == level.tiles);
  }
}

TEST_CASE("rhythm: each move leaves time for the next beat, and what blocks the way needs its jump") {
  constexpr int kBeat = 20;
  for (const RhythmMove& move : rhythmMoves()) {
    CAPTURE(move.name);
    const RhythmMove& hop = rhythmMoves().front();
    const int next = kBeat + move.length;
    Grid tiles(60, kPlatformerRows);
    for (const PlacedMove& placed :
         RhythmGroup{{&hop, 0, 3, kBeat}, {&move, kBeat, 3, next}, {&hop, next, 3 + move.rise, tiles.width}})
      drawMove(tiles, placed, false);
    const KeyPress nextPress{next, kFramesHeld[static_cast<int>(hop.verb)]};
    if (move.verb != JumpVerb::Run)
      CHECK(winsInTime(tiles, {{kBeat, kFramesHeld[static_cast<int>(move.verb)]}, nextPress}));
    const bool isInvitation =
        move.component == MoveComponent::Prizes || (move.component == MoveComponent::Steps && move.rise < 0);
    CHECK(winsInTime(tiles, {}) == isInvitation);
  }
}

TEST_CASE("rhythm: regular beats are even, swing is long and short, and random ones are neither") {
  for (int seed = 1; seed <= 10; ++seed) {
    const auto regular = intervalsOf(RhythmType::Regular, 0.5, seed);
    CHECK(std::set(regular.begin(), regular.end()).size() == 1);
    const auto swing = intervalsOf(RhythmType::Swing, 0.5, seed);
    for (std::size_t i = 1; i < swing.size(); ++i) CHECK(swing[i] * (i % 2 == 0 ? 1 : 2) == swing[0]);
    const auto random = intervalsOf(RhythmType::Random, 0.5, seed);
    CHECK(std::set(random.begin(), random.end()).size() > 2);
    CHECK(intervalsOf(RhythmType::Regular, 1, seed)[0] == 5);
    CHECK(intervalsOf(RhythmType::Regular, 0, seed)[0] == 13);
  }
}

TEST_CASE("rhythm: each critic improves its own measure, and not the other's") {
  const std::string none = "candidates=1";
  const std::string line = "share_critic=0";
  const std::string shares = "line_critic=0";
  const double unjudgedLine = meanStat("off_line", none);
  const double unjudgedShares = meanStat("off_shares", none);
  CHECK(meanStat("off_line", line) < unjudgedLine * 0.5);
  CHECK(meanStat("off_line", shares) > unjudgedLine * 0.8);
  CHECK(meanStat("off_shares", shares) < unjudgedShares * 0.4);
  CHECK(meanStat("off_shares", line) > unjudgedShares * 0.7);
  CHECK(meanStat("off_line", "") < unjudgedLine * 0.6);
  CHECK(meanStat("off_shares", "") < unjudgedShares * 0.5);
}

TEST_CASE("rhythm: the tiles themselves follow the line and the shares") {
  for (int seed = 1; seed <= 8; ++seed) {
    CAPTURE(seed);
    const Grid peak = make("rhythm", seed, "line=peak&finish=false").tiles;
    const auto groundAt = [&](int x) { return peak.window({x, 0, 40, peak.height}).count(kGround); };
    CHECK(groundAt(78) > groundAt(0) * 3 / 2);
    CHECK(groundAt(78) > groundAt(156) * 3 / 2);

    const Grid tiles = make("rhythm", seed, "gaps=0&pipes=0&enemies=1&finish=false").tiles;
    CHECK(tiles.window({0, tiles.height - 1, tiles.width, 1}).count(kGround) == tiles.width);
    CHECK(tiles.count('<') == 0);
    CHECK(tiles.count(kEnemy) >= 10);
  }
  CHECK_THROWS_WITH(make("rhythm", 1, "gaps=0&enemies=0&steps=0&pipes=0&prizes=0"), Catch::Contains("above 0"));
}

TEST_CASE("rhythm: random settings give a raw level that the solver wins, and short levels keep their setting") {
  for (int seed = 1; seed <= 30; ++seed) {
    Recipe recipe = randomRecipe(findGenerator("rhythm", generators()), seed, 80);
    recipe.apply({"", cat("finish=false&gaps=0.3&candidates=5&width=", 15 + 2 * seed)});
    const Level level = generate(recipe, testLibrary());
    CAPTURE(level.link);
    CHECK(level.tiles.width == 15 + 2 * seed);
    CHECK(solvePlatformer(level.tiles).completable == true);
    for (const Scene scene : {Scene::Open, Scene::Treetops})
      CHECK(sceneOf(make("rhythm", seed, cat("width=32&candidates=5&setting=", nameOf(scene))).tiles) == scene);
  }
}

}  // namespace tw
