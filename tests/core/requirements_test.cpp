#include "generators/requirements.hpp"

#include "play/evaluate.hpp"
#include "support.hpp"

namespace tw {
namespace {

SeedSearch searched(const std::vector<std::string>& requirements, int tries = 200) {
  return searchSeeds(recipeFor("bsp", 1, "width=32&height=24"), requirements, tries, testLibrary());
}

int pathOfSeed(int seed) {
  return static_cast<int>(evaluate(make("bsp", seed, "width=32&height=24")).route.size()) - 1;
}

}  // namespace

TEST_CASE("generate and test gives the first seed that meets every requirement, as an ordinary link") {
  int first = 1;
  while (pathOfSeed(first) < 60 || pathOfSeed(first) > 62) ++first;
  REQUIRE(first > 3);
  for (const auto& spelling : std::vector<std::vector<std::string>>{
           {"path>=60", "path<=62"}, {" Path > 59 , path < 63", "completable", "open<=100%"}}) {
    const SeedSearch found = searched(spelling);
    CHECK((found.isMet && found.tries == first && found.seed == cat(first) && found.nextSeed == cat(first + 1)));
    CHECK(generate(recipeOf(found.level.link, generators()), testLibrary()).tiles == found.level.tiles);
  }
}

TEST_CASE("past its budget, generate and test gives the nearest miss") {
  int longest = 0;
  for (int seed = 1; seed <= 9; ++seed) longest = std::max(longest, pathOfSeed(seed));
  const SeedSearch found = searched({"path>=9999"}, 9);
  CHECK((!found.isMet && found.tries == 9));
  CHECK(found.reached == cat("path ", longest));
}

TEST_CASE("a requirement that no seed could meet is refused by its cause") {
  CHECK_THROWS_WITH(searched({"path"}), Contains("in quotes"));
  CHECK_THROWS_WITH(searched({"path>=far"}), Contains("a number"));
  CHECK_THROWS_WITH(searched({"jumps>=3"}), Contains("they have open, regions"));
  CHECK_THROWS_WITH(searched({"open>=40"}), Contains("0% to 100%"));
  CHECK_THROWS_WITH(searched({"path>=40%"}), Contains("not a share"));
  CHECK_THROWS_WITH(searched({"path>=1"}, 0), Contains("tries must be"));
}

TEST_CASE("seeds count up by their last digits") {
  for (const auto& [seed, next] :
       {std::pair("1", "2"), {"99", "100"}, {"moss", "moss-2"}, {"ash-409", "ash-410"}, {"a9", "a10"}})
    CHECK(seedAfter(seed) == next);
}

}  // namespace tw
