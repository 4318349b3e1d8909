#include "formats/project.hpp"

#include "base/error.hpp"
#include "formats/binary.hpp"
#include "formats/json_level.hpp"
#include "recipe/link.hpp"
#include "recipe/own_corpus.hpp"

namespace tw {
namespace {

constexpr int kVersionWithPalettes = 2;

}  // namespace

Project projectOf(const Recipe& recipe, Library& library) {
  const auto fileIn = [&](const char* param) {
    return recipe.settings.find(param) != nullptr && recipe.settings.text(param).starts_with("file:");
  };
  // A model that has been trained goes in whole, so that nobody need train it again.
  const std::string model = recipe.settings.find("model") != nullptr ? recipe.settings.text("model") : "";
  if (model.starts_with(kRecipePrefix) && library.has(model)) {
    Recipe withFile = recipe;
    withFile.settings.set("model", library.addModel(library.modelFile(model)));
    return projectOf(withFile, library);
  }
  Project project{linkTo(recipe)};
  if (fileIn("corpus")) project.corpus = encodeCorpus(*library.corpus(recipe.settings.text("corpus")));
  if (fileIn("model")) project.model = library.modelFile(recipe.settings.text("model"));
  return project;
}

std::string projectJson(const Project& project) {
  return dumpJson({{"format", "tilewright-project"},
                   {"version", project.corpus.starts_with(kOwnTilesPrefix) ? kVersionWithPalettes : 1},
                   {"link", project.link},
                   {"corpus", project.corpus},
                   {"model", toBase64(project.model)}},
                  1) +
         '\n';
}

Project readProject(std::string_view text) {
  return blaming({ErrorCode::BadFile}, [&]() -> Project {
    const Json file = parseJson(text, "the project");
    requireFormat(file, "tilewright-project", kVersionWithPalettes);
    return {textMember(file, "link", "the project"), textMember(file, "corpus", "the project"),
            fromBase64(textMember(file, "model", "the project"))};
  });
}

void openProject(const Project& project, Library& library) {
  if (!project.corpus.empty()) blaming({ErrorCode::BadFile}, [&] { library.addCorpus(decodeCorpus(project.corpus)); });
  if (!project.model.empty()) library.addModel(project.model);
}

}  // namespace tw
