#include "support.hpp"
#include "tilewright/tilewright.hpp"

namespace tilewright {
namespace {

template <class Act>
Error errorOf(Act act) {
  try {
    act();
  } catch (const Error& error) {
    return error;
  }
  return Error("nothing was thrown");
}

}  // namespace

TEST_CASE("the front door carries the user's own tiles from reading to export") {
  Engine engine;
  const Import read =
      engine.readWith({{"a.csv", "70,70,70,70\n70,9,9,70\n70,9,9,70\n70,70,70,70"}}, {.legend = "70=floor,9=wall"});
  const std::string corpus = engine.addCorpus(read.levels);
  Level level =
      engine.generate({.generator = "wfc", .params = {{"corpus", corpus}, {"n", 2}, {"width", 8}, {"height", 8}}});
  const PaletteEntry& corner = level.palette->entries().at(level.entries.at(0));
  CHECK(std::tie(corner.name, corner.role) == std::tuple("9", "wall"));
  CHECK(exportLevel(level, "matrix").front().bytes.starts_with("9,9,9,9,9,9,9,9\n"));
  level.entries[0] = 2;
  CHECK(errorOf([&] { engine.evaluate(level); }).code == "bad-input");
}

TEST_CASE("the front door lists and describes the generators") {
  CHECK(list().front().id == "quadtree");
  const GeneratorInfo cave = describe("endless-cave@1");
  CHECK(cave.versions.front() == 1);
  CHECK(cave.params.front().type == "float");
  CHECK(cave.params.front().defaultValue.text == "0.5");
  CHECK(cave.presets.at(1) == "RogueBasin");
  CHECK_THAT(cave.capabilities, Catch::Matchers::VectorContains(std::string("endless")));
}

TEST_CASE("the front door's recipes and links say the same") {
  const Recipe recipe{
      "bsp@1", "a b", "barracks", {{"width", 32U}, {"even", 0.25}, {"finish", false}, {"connect", "chain"}}};
  const std::string link = linkTo(recipe);
  CHECK(link == "#g=bsp&seed=a+b&min_leaf=5&room_size=1&even=0.25&width=32&finish=false&connect=chain&v=1");
  CHECK(linkTo(readLink("https://example.org/" + link)) == link);
  Engine engine;
  const Level level = engine.fromLink(link);
  CHECK(level.tiles == engine.generate(recipe).tiles);
  CHECK(level.at(31, 39) == '#');
  CHECK_THROWS_AS(level.at(32, 0), std::out_of_range);
}

TEST_CASE("the front door opens projects and models, and writes a project that another engine opens") {
  const std::string folder = "tests/release-1/files/";
  for (const std::string name : {"corpus-project", "model-project"}) {
    Engine first;
    const std::string link = first.read({{"p.json", tw::readFile(folder + name + ".json")}}).link;
    Engine second;
    CHECK(second.read({{"p.json", first.project(link)}}).link == link);
    CHECK(second.fromLink(link).text() == tw::readFile(folder + name + ".txt"));
  }
  Engine engine;
  const std::string bytes = tw::readFile(folder + "model.safetensors");
  CHECK(engine.read({{"mine", bytes}}).model == Engine().addModel(bytes));
}

TEST_CASE("the front door lists rooms and doors") {
  const Level level = Engine().generate({.generator = "grammar", .params = {{"rules", "A -> entrance key lock exit"}}});
  const FloorPlan plan = floorPlan(level);
  CHECK(plan.rooms.size() == 4);
  const auto lock =
      std::find_if(plan.doors.begin(), plan.doors.end(), [](const Door& door) { return door.key == "a"; });
  REQUIRE(lock != plan.doors.end());
  CHECK(level.at(lock->x, lock->y) == 'A');
}

TEST_CASE("the front door measures a level as the core does") {
  Engine engine;
  const Evaluation result = engine.evaluate(engine.generate({.generator = "ngram", .params = {{"width", 40}}}));
  CHECK(result.completable == true);
  CHECK_FALSE(result.inputs.empty());
  for (const char* id : {"kl", "changed", "fallbacks"}) CHECK(result.metric(id).has_value());
  CHECK_FALSE(result.metric("rooms").has_value());
}

TEST_CASE("the front door's errors have codes and places") {
  Engine engine;
  CHECK(errorOf([] { describe("cave@0"); }).code == "unknown-version");
  CHECK(errorOf([] { linkTo({.generator = "cave", .preset = "none"}); }).code == "unknown-preset");
  CHECK(errorOf([] { linkTo({.generator = "cave", .params = {{"fill", NAN}}}); }).param == "fill");
  CHECK(errorOf([&] { engine.fromLink("#g=cave&seed=1"); }).code == "bad-link");
  CHECK(errorOf([&] { engine.evaluate({"cave", 3, 3, "##"}); }).code == "bad-input");
  CHECK(errorOf([&] { engine.addCorpus({{"cave", 2, 1, "#\n"}}); }).code == "bad-input");
  CHECK(errorOf([&] { engine.fromLink("#g=wfc&seed=1&pins=5.5.1.94_6.5.1.126&v=1"); }).cell.value().x == 6);
  const Error ragged = errorOf([&] { engine.read({{"a.txt", "----\n---\n----\nXXXX"}}); });
  CHECK(std::tie(ragged.code, ragged.file, ragged.line) == std::tuple("bad-file", "a.txt", 2));
}

}  // namespace tilewright
