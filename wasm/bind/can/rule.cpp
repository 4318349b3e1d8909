#include "automata/cave_settings.hpp"
#include "common/convert.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

namespace tw::js {
namespace {

val describeRule(const std::string& text) {
  std::vector<val> phases;
  for (const Phase& phase : parseRule(text).phases) {
    std::vector<val> conditions;
    for (const Condition& c : phase.conditions) {
      const std::string counts = c.isLifeLike() ? text.substr(c.textAt, c.textLength) : "";
      conditions.push_back(Object()("name", c.name())("isRing", c.shape == Neighbourhood::Ring)("radius", c.radius)(
          "size", c.size())("comparison", kComparisons[c.comparison])("threshold", c.threshold)(
          "neighbours", c.neighbours())("countsSelf", c.countsSelf)("before", text.substr(0, c.textAt))(
          "after", text.substr(c.textAt + c.textLength))("isLifeLike", c.isLifeLike())("counts", counts));
    }
    phases.push_back(Object()("steps", phase.steps)("conditions", conditions));
  }
  return toJs(phases);
}

val explain(const std::string& link, int x, int y, int generation) {
  const CellStory story =
      explainCell(luckyRecipe(recipeOf(link, generators()), library()), {x, y}, generation, library());
  std::vector<val> checks;
  for (const auto& check : story.checks)
    checks.push_back(
        Object()("name", check.name)("rock", check.rock)("size", check.size)("test", check.test)("fired", check.fired));
  return Object()("generation", story.generation)("isRock", story.isRock)("before", story.before)("checks", checks);
}

}  // namespace

EMSCRIPTEN_BINDINGS(caves) {
  expose<describeRule>("describeRule");
  expose<explain>("explainCell");
}

}  // namespace tw::js
