// What every version of every generator owes, whatever it makes. Each has tests of its own, named "cave@1: …".
#include "support.hpp"

namespace tw {
namespace {

void checkTraces(const Generator& generator) {
  for (const Preset& preset : generator.presets) {
    CAPTURE(generator.id, preset.name);
    Recipe recipe = recipeFor(generator.versionedId(), 3, preset.settings);
    if (generator.can(Can::ChooseSample)) recipe.settings.set("width", "20");  // each step costs the whole map
    Trace trace;
    const Level level = generate(recipe, testLibrary(), &trace);
    CHECK(level.tiles == generate(recipeOf(level.link, generators()), testLibrary()).tiles);
    CHECK(level.tiles.count(kUndecided) == 0);
    Grid replayed(level.tiles.width, level.tiles.height, kUndecided);
    for (const Step& step : trace.steps()) {
      for (const std::uint32_t change : step.tileChanges)
        replayed.cells.at(change >> 8) = static_cast<char>(change & 255);
      const auto isStepsLine = [&](const CodeLine& line) { return step.line == line.tag; };
      CAPTURE(step.line);
      REQUIRE(
          (step.line == "done" || std::any_of(generator.pseudocode.begin(), generator.pseudocode.end(), isStepsLine)));
      REQUIRE_FALSE(step.sentence.empty());
    }
    CHECK(trace.steps().size() > 2);
    CHECK(replayed == level.tiles);
  }
}

void checkRandomRecipes(const Generator& generator) {
  int made = 0;
  for (int seed = 1; seed <= 12; ++seed) {
    Recipe recipe = randomRecipe(generator, seed, 32);
    if (recipe.settings.find("generations") != nullptr) recipe.settings.set("generations", "10");
    CAPTURE(linkTo(recipe));
    try {
      const Level level = generate(recipe, testLibrary());
      CHECK(level.tiles.count(kUndecided) == 0);
      CHECK(generate(recipeOf(level.link, generators()), testLibrary()).tiles == level.tiles);
      ++made;
    } catch (const InputError& error) {
      CHECK((error.fault.code == ErrorCode::NoLevel || error.fault.code == ErrorCode::TooLarge));
    }
  }
  CHECK(made > 2);
}

class VersionTest : public Catch::ITestInvoker {
 public:
  VersionTest(void (*check)(const Generator&), const Generator& generator) : check_(check), generator_(generator) {}
  void invoke() const override { check_(generator_); }

 private:
  void (*check_)(const Generator&);
  const Generator& generator_;
};

}  // namespace

void registerTestsOfEachVersion() {
  for (const Generator& generator : generators()) {
    for (const auto& [claim, check] :
         {std::pair("a trace ends on exactly the level, and tracing changes nothing", &checkTraces),
          std::pair("random settings give a level that its link repeats, or a refusal", &checkRandomRecipes)}) {
      const std::string name = cat(generator.versionedId(), ": ", claim);
      const Catch::AutoReg registered(OwnedTest(new VersionTest(check, generator)), CATCH_INTERNAL_LINEINFO, "",
                                      {name.c_str()});
    }
  }
}

TEST_CASE("a line that runs a million times is recorded a bounded number of times") {
  Trace trace;
  int recorded = 0;
  for (int i = 0; i < 1'000'000; ++i) recorded += trace.wants("line", 3000) ? 1 : 0;
  CHECK(recorded > 250);
  CHECK(recorded < 1000);
}

}  // namespace tw
