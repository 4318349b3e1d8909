#include "recipe/generator.hpp"

namespace tw {

void Generator::add(std::initializer_list<Param> more) {
  for (const Param& param : more) params.push_back(param);
}

void Generator::explain(std::initializer_list<CodeLine> more) {
  for (const CodeLine& line : more) pseudocode.push_back(line);
}

Param finishParam() {
  return boolParam("finish", "Finish the level", true, "Turn off to see what the method alone made.");
}

void Recipe::setSeed(std::string_view text) { seed = textParam("seed", "", "", "").canonical(text); }

void Recipe::apply(const Preset& preset) {
  for (const auto assignment : split(preset.settings, '&')) {
    if (!assignment.empty()) settings.assign(assignment);
  }
}

Job::Job(const Recipe& recipe, Library& files, Trace* steps)
    : Settings(recipe.settings), generator(*recipe.generator), seed(recipe.seed), library(files), trace(steps) {
  level.kind = generator.kind;
}

}  // namespace tw
