#include <iostream>

#include "base/error.hpp"
#include "commands.hpp"
#include "formats/reports.hpp"
#include "generators/registry.hpp"
#include "recipe/library.hpp"
#include "recipe/link.hpp"
#include "search/rule_evolution.hpp"

namespace tw::cli {
namespace {

void applyPreset(Recipe& recipe, const std::string& name) {
  std::vector<std::string> names;
  for (const Preset& preset : recipe.generator->presets) {
    if (lowercase(preset.name) == lowercase(name)) return recipe.apply(preset);
    names.push_back(preset.name);
  }
  refuse("unknown preset ", quote(name), "; the presets are ", join(names));
}

/// A link says which file it needs, so a file given with it only has to be at hand.
void attach(Recipe& recipe, const char* param, const std::string& name, const Options& options) {
  if (recipe.settings.find(param) == nullptr) refuse(recipe.generator->id, " takes no --", param);
  if (!options.link || !recipe.settings.text(param).starts_with("file:")) recipe.settings.set(param, name);
}

}  // namespace

Recipe recipeFrom(const Options& options, Library& library) {
  std::optional<std::string> link = options.link;
  if (!options.project.empty()) {
    const Project project = readProject(decodeText(readFiles({options.project}).front().bytes));
    openProject(project, library);
    link = link.value_or(project.link);
  }
  if (link && !options.id.empty()) refuse("give a generator, or else --link or --project");
  Recipe recipe = link ? recipeOf(*link, generators()) : Recipe(findGenerator(options.id, generators()));
  if (options.seed) recipe.setSeed(*options.seed);
  applySettings(recipe, options);
  if (!options.corpus.empty())
    attach(recipe, "corpus", library.addCorpus(importLevels(options.corpus, options).asCorpus()), options);
  if (!options.model.empty())
    attach(recipe, "model", library.addModel(readFiles({options.model}).front().bytes), options);
  return recipe;
}

void applySettings(Recipe& recipe, const Options& options) {
  if (!options.preset.empty()) applyPreset(recipe, options.preset);
  for (const std::string& assignment : options.settings) recipe.settings.assign(assignment);
}

void listCommand(const Options& options) {
  const auto shown = options.id.empty() ? generators()
                                        : std::vector{options.id == "evolve" ? evolutionLab()
                                                                             : findGenerator(options.id, generators())};
  if (options.json) {
    std::cout << catalogueJson(shown, false) << '\n';
    return;
  }
  for (const Generator& generator : shown) {
    std::cout << generator.id << " (" << nameOf(generator.kind) << ", version " << generator.version << ")\n    "
              << generator.summary << '\n';
    if (options.id.empty()) continue;
    for (const Param& param : generator.params) {
      std::cout << "\n  " << param.name << ": " << param.allowed() << ", default " << quote(param.defaultValue)
                << "\n    " << param.help << '\n';
    }
    for (const Preset& preset : generator.presets) std::cout << "\n  --preset " << quote(preset.name);
    std::cout << '\n';
  }
}

void generateCommand(const Options& options) {
  Library library;
  Recipe recipe = recipeFrom(options, library);
  if (options.printLink) {
    std::cout << linkTo(recipe) << '\n';
    return;
  }
  if (options.output.format == "project") return writeOutput(options.output, projectJson(projectOf(recipe, library)));
  const auto make = [&](const Output& output) {
    const Level level = generate(recipe, library);
    printNotices(level.notices);
    writeLevel(level, output);
  };
  if (options.count == 0) return make(options.output);

  for (int seed = 1; seed <= options.count; ++seed) {
    recipe.setSeed(cat(seed));
    make(options.output.numbered(seed));
  }
}

}  // namespace tw::cli
