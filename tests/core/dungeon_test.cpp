#include "analysis/dungeon_metrics.hpp"
#include "analysis/similarity.hpp"
#include "play/dungeon_solver.hpp"
#include "support.hpp"

namespace tw {

TEST_CASE("1,000 quadtree dungeons of odd sizes are one region with a way out") {
  for (int seed = 1; seed <= 1000; ++seed) {
    CAPTURE(seed);
    const Grid tiles =
        make("quadtree", seed,
             cat("width=", 8 + seed % 61, "&height=", 8 + seed % 43, seed % 4 == 0 ? "&connect=chain" : ""))
            .tiles;
    REQUIRE(countRegions(tiles) == 1);
    REQUIRE(solveDungeon(tiles).completable);
  }
}

TEST_CASE("the loot slider leaves the walls alone") {
  const Grid poor = make("quadtree", 5, "loot=0").tiles;
  const Grid rich = make("quadtree", 5, "loot=1").tiles;
  CHECK(poor.count(kTreasure) == 0);
  CHECK(rich.count(kTreasure) > 10);
  CHECK(difference(poor, rich, Kind::Dungeon) == 0);
}

TEST_CASE("a quadtree without rooms is mended, and says so") {
  const Level level = make("quadtree", 1, "room=0&width=8&height=8");
  CHECK(solveDungeon(level.tiles).completable);
  CHECK_THAT(level.notices.at(0), Contains("no room"));
  CHECK_THROWS_WITH(make("quadtree", 1, "min_leaf=9"), Contains("max_leaf"));
}

TEST_CASE("a GAN blend ends at the other seed's level") {
  CHECK(make("dungeon-gan", 1, "blend=1&other_seed=2&finish=false").tiles ==
        make("dungeon-gan", 2, "finish=false").tiles);
}

TEST_CASE("the metrics of a small dungeon") {
  std::map<std::string, double> values;
  for (const Metric& metric : dungeonMetrics(gridOf("..#..#. .....#. #.#####"))) values[metric.id] = metric.value;
  CHECK(values ==
        std::map<std::string, double>{
            {"open", 12.0 / 21}, {"regions", 2}, {"largest_region", 10.0 / 12}, {"rooms", 2}, {"dead_ends", 3}});
  CHECK(diversity({gridOf("#. .."), gridOf("#$ ##")}, Kind::Dungeon) == 0.5);
  CHECK(novelty(gridOf("#. .."), {gridOf("## ##"), gridOf(".. ..")}, Kind::Dungeon) == 0.25);
}

TEST_CASE("the solver fetches keys, and says why it fails") {
  CHECK(solveDungeon(gridOf("a.<A>")).route.size() == 7);
  CHECK_THAT(solveDungeon(gridOf("b.<Aa>")).reason, Contains("keys"));
  CHECK_THAT(solveDungeon(gridOf("<#>")).reason, Contains("Walls"));
  CHECK_FALSE(solveDungeon(gridOf("..>")).completable);
}

}  // namespace tw
