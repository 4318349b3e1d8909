// What every generator owes, whatever it makes.
#include "play/evaluate.hpp"
#include "support.hpp"

namespace tw {

TEST_CASE("a trace ends on exactly the level, and tracing changes nothing") {
  for (const Generator& generator : generators()) {
    for (const Preset& preset : generator.presets) {
      CAPTURE(generator.id, preset.name);
      const Recipe recipe = recipeFor(generator.id, 3, preset.settings);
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
        REQUIRE((step.line == "done" ||
                 std::any_of(generator.pseudocode.begin(), generator.pseudocode.end(), isStepsLine)));
        REQUIRE_FALSE(step.sentence.empty());
      }
      CHECK(trace.steps().size() > 2);
      CHECK(replayed == level.tiles);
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
