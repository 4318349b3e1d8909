#include "common/convert.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"
#include "wfc/samples.hpp"

namespace tw::js {
namespace {

val addCorpus(const val& levels) {
  Corpus corpus;
  for (const val& level : emscripten::vecFromJSArray<val>(levels)) corpus.add(levelFromJs(level));
  return val(library().addCorpus(std::move(corpus)));
}

std::shared_ptr<const Corpus> examplesOf(const std::string& link) {
  if (link.empty()) return library().corpus("");
  const Recipe recipe = recipeOf(link, generators());
  if (recipe.generator->can(Can::ChooseSample)) return sampleFor(recipe.settings, library());
  if (recipe.generator->assets.corpus.empty() && !recipe.generator->can(Can::LearnFromCorpus))
    refuse(recipe.generator->id, " has no example levels");
  return library().corpus(corpusNameOf(recipe.settings));
}

val examples(const std::string& link) { return toJs(*examplesOf(link)); }

val withExamples(const std::string& link, const std::string& corpus) {
  return val(linkTo(learningFrom(recipeOf(link, generators()), corpus, library())));
}

}  // namespace

EMSCRIPTEN_BINDINGS(corpus) {
  expose<addCorpus>("addCorpus");
  expose<examples>("examples");
  expose<withExamples>("withExamples");
}

}  // namespace tw::js
