#include "support.hpp"
#include "tilewright/tilewright.hpp"
#include "training/run.hpp"

namespace tw {
namespace {

/// Small enough for the sanitizers.
Recipe runOf(const std::string& id, const std::string& settings) {
  Recipe recipe(findTrainer(id));
  recipe.apply({"", "channels=8&batch=2&steps=6&" + settings});
  return recipe;
}

std::string corpusOf(Kind kind, const std::vector<Grid>& levels) { return testLibrary().addCorpus({kind, levels}); }

Recipe onOneLevel(const std::string& id, const std::string& settings) {
  Recipe recipe = runOf(id, settings);
  const bool isMap = id == "dungeon-gan";
  const Level level = isMap ? make("bsp", 1, "width=26&height=18") : make("patterns", 1, "width=40");
  recipe.settings.set("corpus", corpusOf(level.kind, {level.tiles}));
  return recipe;
}

std::string finish(TrainingRun& run) {
  run.advance(run.lastStep());
  return run.modelFile();
}

}  // namespace

TEST_CASE("training: looking at a run, or saving and restoring it, changes nothing") {
  const auto [id, settings] = GENERATE(table<std::string, std::string>({{"platformer-gan", "method=two-stage"},
                                                                        {"platformer-gan", "method=plain"},
                                                                        {"platformer-gan", "method=wasserstein"},
                                                                        {"dungeon-gan", "method=two-stage"},
                                                                        {"dungeon-gan", "method=regression"},
                                                                        {"lstm", "snaking=false"}}));
  CAPTURE(id, settings);
  const Recipe recipe = onOneLevel(id, settings);
  TrainingRun plain(recipe, testLibrary());
  const std::string untrained = plain.modelFile();
  const std::string expected = finish(plain);
  CHECK((readSafeTensors(expected).tensors.begin()->second.values !=
         readSafeTensors(untrained).tensors.begin()->second.values));

  TrainingRun watched(recipe, testLibrary());
  watched.advance(4);
  CHECK(watched.report().step == 4);
  const std::string saved = watched.save();
  TrainingRun restored(recipeOf(TrainingRun::linkOfSaved(saved), trainers()), testLibrary());
  restored.restore(saved);
  CHECK((watched.modelFile() == restored.modelFile()));
  CHECK((finish(watched) == expected));
  CHECK((finish(restored) == expected));
  CHECK_THROWS_WITH(restored.restore(saved.substr(0, saved.size() - 4)), Contains("cut off or damaged"));
}

TEST_CASE("training: a level's link holds the recipe of a run that was steered and stopped") {
  Library library;
  TrainingRun run(onOneLevel("platformer-gan", "method=plain"), library);
  run.advance(2);
  run.setRates({3, 0});
  run.advance(2);
  const Recipe level = recipeOf(linkTo(run.adopt(library)), generators());

  Library elsewhere;
  CHECK_THROWS_WITH(generate(level, elsewhere), Contains("has to be trained first"));
  const auto recipe = trainingOf(level);
  REQUIRE(recipe);
  TrainingRun again(recipe.value_or(level), elsewhere);
  CHECK((finish(again) == run.modelFile()));
  again.adopt(elsewhere);
  CHECK(generate(level, elsewhere).tiles == generate(level, library).tiles);
}

TEST_CASE("training: a run that diverges stops, says so, and keeps weights that make a level") {
  Library library;
  TrainingRun run(onOneLevel("platformer-gan", "steps=400&changes=45:1000:1000"), library);
  run.advance(400);
  CHECK_THAT(run.failure(), Contains("diverged") && Contains("weights of step 20"));
  CHECK(run.step() == 20);
  const Recipe level = run.adopt(library);
  CHECK(generate(level, library).tiles.height == kPlatformerRows);

  TrainingRun again(trainingOf(level).value_or(run.recipe()), library);
  again.advance(400);
  CHECK(again.failure().empty());
  CHECK(hashText(again.modelFile()) == hashText(run.modelFile()));
}

TEST_CASE("training: examples that teach nothing are refused with what is needed") {
  const auto refusalOf = [](const Grid& level) {
    Recipe recipe = runOf("platformer-gan", "method=plain");
    recipe.settings.set("corpus", corpusOf(Kind::Platformer, {level}));
    examplesFor(recipe, testLibrary());
  };
  const Grid level = make("patterns", 1).tiles;
  CHECK_THROWS_WITH(refusalOf(level.window({0, 0, 15, 14})), Contains("at least 16 tiles wide") && Contains("15×14"));
  CHECK_THROWS_WITH(refusalOf(level.window({0, 0, 20, 14})), Contains("at least 24 tiles wide, or 9"));
  CHECK_THROWS_WITH(refusalOf(Grid(40, 14, kSky)), Contains("two kinds of tile"));
  CHECK_NOTHROW(refusalOf(level.window({0, 0, 24, 14})));
}

TEST_CASE("training: the front door trains, stops when told, and retrains a link's model") {
  tilewright::Engine engine;
  const tilewright::Recipe recipe{.generator = "platformer-gan",
                                  .params = {{"channels", 8}, {"batch", 2}, {"steps", 50}, {"method", "plain"}}};
  const auto model = engine.train(recipe, [](const tilewright::TrainingReport& report) { return report.step < 2; });
  CHECK(model.step == 2);
  const tilewright::Level level = engine.generate(model.recipe);

  tilewright::Engine other;
  CHECK_THROWS_AS(other.fromLink(level.link), tilewright::Error);
  CHECK((other.trainModelOf(level.link).file == model.file));
  CHECK(other.fromLink(level.link).text() == level.text());
  CHECK_THROWS_WITH(tilewright::describeTraining("cave"), Contains("cannot be trained"));
}

}  // namespace tw
