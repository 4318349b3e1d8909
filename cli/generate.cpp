#include <iostream>

#include "base/error.hpp"
#include "commands.hpp"
#include "generators/requirements.hpp"
#include "recipe/library.hpp"
#include "recipe/link.hpp"

namespace tw::cli {
namespace {

/// A link says which file it needs, so a file given with it only has to be at hand.
void attach(Recipe& recipe, const char* param, const std::string& name, const Options& options) {
  if (recipe.settings.find(param) == nullptr) refuse(recipe.generator->id, " takes no --", param);
  if (!options.link || !recipe.settings.text(param).starts_with("file:")) recipe.settings.set(param, name);
}

/// A link from release 1 names the files as that read them.
std::string corpusFor(const Recipe& recipe, const Options& options, Library& library) {
  const Import imported = importLevels(options.corpus, options);
  std::string name = library.addCorpus(imported.asCorpus());
  const std::string wanted =
      options.link && recipe.settings.find("corpus") != nullptr ? recipe.settings.text("corpus") : "";
  const auto released = wanted.empty() || wanted == name ? std::nullopt : imported.releasedCorpusNamed(wanted);
  return released ? library.addCorpus(*released) : name;
}

void mentionIdleSettings(const Recipe& recipe, const Options& options) {
  for (const std::string& assignment : options.settings) {
    const Param* param = recipe.settings.find(trim(split(assignment, '=').front()));
    if (param == nullptr || param->condition.empty() || recipe.settings.text(param->name) == param->defaultValue)
      continue;
    const auto needed = split(param->condition, '=');
    if (recipe.settings.text(needed.front()) != needed.back())
      printNotices({cat(param->name, " has an effect only with ", param->condition)});
  }
}

}  // namespace

void mentionTries(const SeedSearch& found) {
  printNotices({cat("it took ", found.tries, found.tries == 1 ? " try" : " tries", ": seed ", found.seed, " has ",
                    found.reached)});
}

void meetRequirements(Recipe& recipe, const Options& options, Library& library) {
  const SeedSearch found = searchSeeds(recipe, options.requirements, options.tries.value_or(kUsualSeedsTried), library);
  if (!found.isMet) {
    refuse({ErrorCode::NoLevel}, "no level met ", join(options.requirements, " and "), " in ", found.tries,
           found.tries == 1 ? " try" : " tries", " from seed ", recipe.seed, ". The nearest was seed ", found.seed,
           ", with ", found.reached, ". Ask for less, change a setting, or raise --tries");
  }
  mentionTries(found);
  recipe.setSeed(found.seed);
}

Recipe recipeFrom(const Options& options, Library& library) {
  std::optional<std::string> link = options.link;
  if (!options.project.empty()) {
    const Project project = readProject(decodeText(readFiles({options.project}).front().bytes));
    openProject(project, library);
    link = link.value_or(project.link);
  }
  if (link && !options.id.empty()) refuse("give a generator, or else --link or --project");
  if (!link && options.id.empty() && !options.program.empty())
    refuse("name the generator: generate rules --program FILE");
  Recipe recipe = link ? recipeOf(*link, generators()) : Recipe(findVersion(options.id, generators()));
  if (options.seed) recipe.setSeed(*options.seed);
  applySettings(recipe, options);
  if (!options.corpus.empty()) attach(recipe, "corpus", corpusFor(recipe, options, library), options);
  if (const auto examples = options.corpus.empty() || link ? nullptr : library.corpus(recipe.settings.text("corpus"));
      examples && examples->palette && isPlatformer(examples->kind) && recipe.generator->suitExamples != nullptr) {
    recipe.generator->suitExamples(recipe.settings, *examples);  // as the page does: it stands on its ground
    applySettings(recipe, options);
  }
  if (!options.program.empty()) {
    if (!recipe.generator->can(Can::RunProgram)) refuse(recipe.generator->id, " takes no --program");
    const std::string program = decodeText(readFiles({options.program}).front().bytes);
    if (trim(program).empty()) refuse(quote(options.program), ": it is empty");
    recipe.settings.set("program", program);
  }
  if (!options.model.empty())
    attach(recipe, "model", library.addModel(readFiles({options.model}).front().bytes), options);
  return recipe;
}

void applySettings(Recipe& recipe, const Options& options) {
  if (!options.preset.empty()) recipe.applyPreset(options.preset);
  for (const std::string& assignment : options.settings) recipe.settings.assign(assignment);
}

void generateCommand(const Options& options) {
  Library library;
  Recipe recipe = recipeFrom(options, library);
  mentionIdleSettings(recipe, options);
  const bool searches = !options.requirements.empty();
  if (options.count == 0 && !options.printLink) requireWritable(options.output);
  if (options.training && (searches || !options.printLink)) trainModelOf(recipe, library);
  if (searches && options.count > 0 && !options.printLink) return writeManyThatMeet(recipe, options, library);
  if (searches) meetRequirements(recipe, options, library);
  if (options.printLink) {
    if (options.count > 0 || !options.output.path.empty())
      printNotices({"--print-link prints one link, so --count and --out do nothing"});
    std::cout << linkTo(recipe) << '\n';
    return;
  }
  if (options.output.format == "project") return writeOutput(options.output, projectJson(projectOf(recipe, library)));
  if (options.count > 0) return writeMany(recipe, options, library);
  const Level level = generate(recipe, library);
  printNotices(level.notices);
  writeLevel(level, options.output);
}

}  // namespace tw::cli
