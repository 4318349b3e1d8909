#pragma once

#include "automata/rule.hpp"
#include "base/error.hpp"
#include "formats/import.hpp"
#include "generators/registry.hpp"
#include "nn/latent.hpp"
#include "recipe/link.hpp"

namespace tw {

/// Feeds `input` to one of our parsers. Anything but a result or an InputError is a fault.
inline void fuzzOne(std::string_view target, const std::string& input) {
  Library library;
  try {
    if (target == "links") {
      const std::string link = linkTo(readLink(input, generators()).recipe);
      if (!readLink(link, generators()).problems.empty()) throw std::logic_error("the nearest valid link is not valid");
    } else if (target == "rules" || target == "grammars") {
      Recipe recipe(findGenerator(target == "rules" ? "cave" : "grammar", generators()));
      recipe.settings.set(target == "rules" ? "rule" : "rules", input);
      recipe.apply({"", "width=24&height=24"});
      generate(recipe, library);
    } else if (target == "levels") {
      importFiles({{input.size() % 2 == 0 ? "level" : "level.csv", input}});
    } else if (const Model model = readModel(input); model.architecture == "gan") {
      decodeLatent(model, latentNoise(model.network.inputSizeFor({8, 8}), model.network.inputs(), Rng(1)), {8, 8});
    }
  } catch (const InputError&) {
    return;
  }
}

}  // namespace tw
