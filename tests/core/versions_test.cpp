// Declaring versions, and the checks on declarations. tests/trial takes a second version through the whole product.
#include "support.hpp"

namespace tw {
namespace {

using Names = std::vector<std::string>;

Generator secondBsp() {
  Generator generator = findVersion("bsp@1", generators());
  generator.version = 2;
  return generator;
}

Names tagsOf(const Generator& generator) {
  Names tags;
  for (const CodeLine& line : generator.pseudocode) tags.emplace_back(line.tag);
  return tags;
}

Level levelOf(const Generator& generator, const char* settings = "") {
  Recipe recipe(generator);
  recipe.apply({"", settings});
  return generate(recipe, testLibrary());
}

void addBoss(Grid& tiles, Job& /*job*/) { tiles(0, 0) = kBoss; }

}  // namespace

TEST_CASE("an added stage brings its lines and parameters, and dropping it gives the earlier version back") {
  const Generator& released = findVersion("bsp@1", generators());
  Generator second = secondBsp();
  second.addStage({"boss", addBoss, {{"boss", "Boss", "add a boss"}}, {boolParam("angry", "Angry", true, "")}},
                  "connect");
  second.presets.push_back({"Calm", "angry=false"});
  CHECK(tagsOf(second) == Names{"cut", "room", "join", "border", "regions", "dig", "boss", "stairs", "items"});
  CHECK(levelOf(second).tiles(0, 0) == kBoss);
  CHECK(levelOf(second, "finish=false").tiles(0, 0) == kWall);

  Generator first = second.previousVersion();
  first.dropStage("boss");
  CHECK(tagsOf(first) == tagsOf(released));
  CHECK(first.params.size() == released.params.size());
  CHECK(first.presets.size() == released.presets.size());
  CHECK(levelOf(first).tiles == levelOf(released).tiles);
  CHECK_NOTHROW(checkDeclarations({second, first}));
}

TEST_CASE("a stage of the method is part of the raw level, and any stage can be swapped") {
  Generator second = secondBsp();
  second.addStage({.name = "boss", .run = addBoss, .isFinishing = false}, "method");
  CHECK(levelOf(second).raw(0, 0) == kBoss);
  CHECK(levelOf(second, "finish=false").tiles(0, 0) == kBoss);
  second.swapStage("furnish", addBoss);
  CHECK(levelOf(second).tiles.count(kExit) == 0);
  CHECK_THROWS_WITH(second.swapStage("polish", addBoss), Contains("bsp@2 has no stage"));
}

TEST_CASE("a fixed parameter is read by stages, but is in no link and takes no other value") {
  Generator first = secondBsp().previousVersion();
  first.fixParam("loot", "0");
  const Level level = levelOf(first, "loot=0");
  CHECK(level.tiles.count(kTreasure) == 0);
  CHECK(level.link == "#g=bsp&seed=1&v=1");
  const std::vector<Generator> all{first};
  const LinkReading reading = readLink("#g=bsp&seed=1&loot=1&v=1", all);
  CHECK_THAT(reading.problems.at(0), Contains("loot is always \"0\" in bsp@1"));
  CHECK(linkTo(reading.recipe) == level.link);
}

TEST_CASE("versions with other assets share no cache") {
  for (const char* id : {"ngram@1", "markov@1", "shapes@1"}) {
    CAPTURE(id);
    const Generator& first = findVersion(id, generators());
    Generator second = first;
    second.version = 2;
    second.assets.corpus = "samples-1";
    CHECK(levelOf(first, "width=16").tiles.height == kPlatformerRows);
    CHECK(levelOf(second, "width=16&finish=false").tiles.height > kPlatformerRows);
    CHECK(levelOf(first, "width=16").tiles.height == kPlatformerRows);
  }
  Generator otherSamples = findVersion("wfc@1", generators());
  CHECK_NOTHROW(levelOf(otherSamples));
  otherSamples.version = 2;
  otherSamples.assets.samples = "corpus-1";  // which has no islands
  CHECK_THROWS_WITH(levelOf(otherSamples), Contains("smaller than one"));
}

TEST_CASE("each mistake in a declaration is named") {
  const auto mistakeOf = [](void (*spoil)(Generator & second, Generator & first)) -> std::string {
    Generator second = secondBsp();
    Generator first = second.previousVersion();
    spoil(second, first);
    try {
      checkDeclarations({second, first});
      return "none";
    } catch (const std::logic_error& error) {
      return error.what();
    }
  };
  using G = Generator&;
  CHECK(mistakeOf([](G, G) {}) == "none");
  CHECK_THAT(mistakeOf([](G g, G) { g.explain({{"dig", "Dig", "dig"}}); }), Contains("the tag \"dig\""));
  CHECK_THAT(mistakeOf([](G g, G) { g.add({boolParam("seed", "", true, "")}); }), Contains("\"seed\" twice"));
  CHECK_THAT(mistakeOf([](G g, G) { g.addStage({"border", addBoss}); }), Contains("two stages"));
  CHECK_THAT(mistakeOf([](G g, G) { g.stages.back().isFinishing = false; }), Contains("after finishing"));
  CHECK_THAT(mistakeOf([](G g, G) { g.module = "My module"; }), Contains("name its module"));
  CHECK_THAT(mistakeOf([](G g, G) { g.capabilities.push_back(Can::BeEndless); }), Contains("without the parameter x"));
  CHECK_THAT(mistakeOf([](G g, G) { g.add({corpusParam()}); }), Contains("corpus without its capability"));
  CHECK_THAT(mistakeOf([](G g, G) { g.assets.corpus = "corpus-0"; }), Contains("data/corpus-0"));
  CHECK_THAT(mistakeOf([](G g, G) { g.kind = Kind::Platformer; }), Contains("must name the corpus"));
  CHECK_THAT(mistakeOf([](G g, G) { g.version = 3; }), Contains("each version from 1"));
  CHECK_THAT(mistakeOf([](G, G old) { old.module = "dungeons"; }), Contains("no starter"));
  CHECK_THAT(mistakeOf([](G g, G) { g.dropStage("connect"); }), Contains("earlier parameter connect"));
  CHECK_THAT(mistakeOf([](G g, G) { g.presets.pop_back(); }), Contains("earlier preset"));
}

}  // namespace tw
