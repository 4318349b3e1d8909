#pragma once

#include "automata/rule.hpp"
#include "base/error.hpp"
#include "formats/export.hpp"
#include "formats/import.hpp"
#include "generators/registry.hpp"
#include "nn/latent.hpp"
#include "play/recording.hpp"
#include "recipe/link.hpp"
#include "training/trainers.hpp"

namespace tw {

/// Makes the recipe's level at a size that is quick. A size that must be refused is left as it is.
inline void generateQuickly(Recipe recipe, Library& library) {
  constexpr int kQuickNumber = 40;
  constexpr double kQuickExampleCells = 100'000;
  const auto examples = library.corpus(corpusNameOf(recipe.settings));
  const bool isAsTallAsExamples = recipe.generator->can(Can::LearnFromCorpus) && !recipe.settings.find("height");
  if (isAsTallAsExamples && recipe.settings.number("width") * examples->tallest() > kMostGridCells) {
    generate(recipe, library);
    throw std::logic_error("a level past the limit was made");
  }
  double cells = 0;
  for (const Grid& level : examples->levels) cells += level.area();
  if (cells > kQuickExampleCells || examples->tallest() > 10 * kQuickNumber) return;
  for (const char* name : {"width", "height", "generations", "budget"}) {
    if (recipe.settings.find(name) != nullptr && recipe.settings.integer(name) > kQuickNumber)
      recipe.settings.set(name, cat(kQuickNumber));
  }
  if (generate(recipe, library).tiles.count(kUndecided) > 0) throw std::logic_error("a level has undecided tiles");
}

/// What has been read must be safe to learn from and to write, or else be refused.
inline void readAndWrite(std::vector<File> files, std::string legend) {
  constexpr int kQuickCells = 2000;
  const Import imported = importFilesWith(std::move(files), {.legend = std::move(legend)});
  if (imported.levels.empty() || imported.levels[0].level.tiles.area() > kQuickCells) return;
  Library library;
  library.corpus(library.addCorpus(imported.asCorpus()));
  for (const char* format : {"json", "matrix", "png", "tmx"})
    exportLevel(imported.levels[0].level, format, "level", {.scale = 4});
}

/// Feeds `input` to one of our parsers. Anything but a result or an InputError is a fault.
inline void fuzzOne(std::string_view target, const std::string& input) {
  Library library;
  try {
    if (target == "links") {
      const std::string link = linkTo(readLink(input, generators()).recipe);
      if (!readLink(link, generators()).problems.empty()) throw std::logic_error("the nearest valid link is not valid");
      if (!readLink(linkTo(readLink(input, trainers()).recipe), trainers()).problems.empty())
        throw std::logic_error("the nearest valid run is not valid");
      static Library trained;  // so that the built-in models are read once
      generateQuickly(recipeOf(link, generators()), trained);
    } else if (target == "projects") {
      const Project project = readProject(input);
      openProject(project, library);
      generateQuickly(recipeOf(project.link, generators()), library);
    } else if (target == "rules" || target == "grammars") {
      Recipe recipe(findGenerator(target == "rules" ? "cave" : "grammar", generators()));
      recipe.settings.set(target == "rules" ? "rule" : "rules", input);
      recipe.apply({"", "width=24&height=24"});
      generate(recipe, library);
    } else if (target == "programs") {
      Recipe recipe(findGenerator("rules", generators()));
      recipe.settings.set("program", input);
      recipe.apply({"", "width=17&height=14&budget=300"});
      Trace trace;
      if (generate(recipe, library, &trace).tiles != generate(recipe, library).tiles)
        throw std::logic_error("showing the steps changed the level");
    } else if (target == "runs") {
      const std::vector<std::uint8_t> inputs = unpackRun(input);
      if (unpackRun(packRun(inputs)) != inputs) throw std::logic_error("packing a run changed it");
      for (const char* id : {"patterns", "grammar"})
        judgeRun(generate(Recipe(findGenerator(id, generators())), library), RuleSet::Arcade, inputs);
    } else if (target == "levels") {
      readAndWrite({{input.size() % 2 == 0 ? "level" : "level.csv", input}}, "");
    } else if (target == "maps") {
      // A map, its tile set, its picture and a legend, parted by form feeds.
      std::vector<std::string_view> parts = split(input, '\f');
      parts.resize(4);
      readAndWrite(
          {{"map", std::string(parts[0])}, {"mine.tsx", std::string(parts[1])}, {"sheet.png", fromBase64(parts[2])}},
          std::string(parts[3]));
    } else if (const Model model = readModel(input); model.architecture == "gan") {
      decodeLatent(model, latentNoise(model.network.inputSizeFor({8, 8}), model.network.inputs(), Rng(1)), {8, 8});
    }
  } catch (const InputError&) {
    return;
  }
}

}  // namespace tw
