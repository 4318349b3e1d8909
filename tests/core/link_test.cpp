#include "recipe/edits.hpp"
#include "support.hpp"

namespace tw {

TEST_CASE("any seed survives a link") {
  for (const char* seed : {"<b>", "a&b=c", "100%", "洞窟", "", " a+b #c ", "%41", "ui.x=1"}) {
    Recipe recipe = recipeFor("quadtree", 1, "width=96");
    recipe.setSeed(seed);
    const Recipe read = recipeOf("https://example.org/a/?b#" + linkTo(recipe).substr(1), generators());
    CHECK(read.seed == seed);
    CHECK(read.settings.integer("width") == 96);
  }
}

TEST_CASE("keys may come in any order, and the page's own are ignored") {
  CHECK(linkTo(recipeOf("#g=quadtree&v=1&seed=moss&width=96&ui.view=x", generators())) ==
        "#g=quadtree&seed=moss&width=96&v=1");
}

TEST_CASE("a link cut off at any place is reported") {
  Recipe recipe = recipeFor("quadtree", 1, "width=128&split=0.45");
  recipe.setSeed("洞窟");
  const std::string link = linkTo(recipe);
  for (std::size_t length = 0; length < link.size(); ++length)
    CHECK_FALSE(readLink(link.substr(0, length), generators()).problems.empty());
}

TEST_CASE("a bad link names its fault and offers the nearest valid recipe") {
  const std::array<std::array<const char*, 3>, 7> cases{{
      {"g=quadtre&seed=a&v=1", "unknown generator", "#g=quadtree&seed=a&v=1"},
      {"g=quadtree&seed=a&wdth=9&v=1", "unknown parameter \"wdth\"", "#g=quadtree&seed=a&v=1"},
      {"g=quadtree&seed=a&width=9999&v=1", "from 8 to 2048", "#g=quadtree&seed=a&width=2048&v=1"},
      {"g=quadtree&seed=a&width=wide&v=1", "not \"wide\"", "#g=quadtree&seed=a&v=1"},
      {"g=quadtree&seed=a&v=7", "newer", "#g=quadtree&seed=a&v=2"},
      {"g=quadtree&seed=a&seed=b&v=1", "twice", "#g=quadtree&seed=a&v=1"},
      {"g=quadtree&seed=100%&v=1", "%25", "#g=quadtree&seed=100%25&v=1"},
  }};
  for (const auto& [link, fault, nearest] : cases) {
    const LinkReading reading = readLink(link, generators());
    REQUIRE(reading.problems.size() == 1);
    CHECK_THAT(reading.problems[0], Contains(fault));
    CHECK(linkTo(reading.recipe) == nearest);
  }
}

TEST_CASE("an old link keeps its version when a new one is added") {
  std::vector<Generator> both(2, findVersion("quadtree@1", generators()));
  both[1].version = 2;
  CHECK(recipeOf("g=quadtree&seed=a&v=1", both).generator == both.data());
  CHECK(findGenerator("quadtree", both).version == 2);
}

TEST_CASE("edits are stored as runs, and the last one of a cell wins") {
  CHECK(formatEdits({{{2, 1}, '#'}, {{1, 1}, '.'}, {{1, 1}, '#'}, {{5, 0}, '.'}, {{9, 9}, '#'}, {{9, 9}, 0}}) ==
        "5.0.1.46_1.1.2.35");
  const Level level = make("quadtree", 1, "edits=0.0.3.46_900.0.1.35");
  CHECK(toText(level.tiles).starts_with("...#"));
  CHECK_THAT(level.notices.at(0), Contains("1 drawn tile"));
  CHECK_THROWS_WITH(parseEdits("1.2.3"), Contains("x.y.length.code"));
}

}  // namespace tw
