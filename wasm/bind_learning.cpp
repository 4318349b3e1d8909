// Corpora, what a link needs, and questions to a Markov chain.
#include "convert.hpp"
#include "generators/registry.hpp"
#include "markov/inference.hpp"
#include "recipe/link.hpp"
#include "recipe/neural.hpp"
#include "wfc/samples.hpp"

namespace tw::js {
namespace {

val needs(const std::string& link) {
  const Recipe recipe = recipeOf(link, generators());
  const std::string model = modelNameOf(*recipe.generator, recipe.settings);
  const std::string corpus = recipe.settings.find("corpus") != nullptr ? recipe.settings.text("corpus") : "";
  const std::string name = corpus.starts_with("file:") ? corpus : model;
  return Object()("name", name)("missing", !name.empty() && !library().has(name));
}

val addCorpus(const val& levels) {
  Corpus corpus;
  for (const val& level : emscripten::vecFromJSArray<val>(levels))
    corpus.add(gridFromJs(level), kindNamed(level["kind"].as<std::string>()));
  return val(library().addCorpus(std::move(corpus)));
}

val examples(const std::string& link) {
  const Settings settings =
      link.empty() ? Settings(findGenerator("ngram", generators()).params) : recipeOf(link, generators()).settings;
  const auto corpus =
      settings.find("sample") != nullptr ? sampleFor(settings, library()) : library().corpus(settings.text("corpus"));
  return Object()("kind", nameOf(corpus->kind))("levels", corpus->levels);
}

val infer(const std::string& link, const val& level, int x, int y, int width, int height) {
  const Recipe recipe = recipeOf(link, generators());
  if (recipe.settings.find("per_row") == nullptr) refuse("only markov answers questions about a window");
  const Level given = levelFromJs(level);
  const Inference result =
      inferWindow(*chainFor(recipe.settings, library()), given.raw.cells.empty() ? given.tiles : given.raw,
                  {x, y, width, height}, parseEdits(recipe.settings.text("pins")));
  std::vector<std::vector<val>> marginals;
  for (const Odds& odds : result.marginals.cells) {
    marginals.emplace_back();
    for (const char tile : odds.tiles)
      marginals.back().push_back(
          Object()("tile", cat(tile))("name", nameOfTile(tile, given.kind))("share", odds.of(tile)));
  }
  return Object()("marginals", marginals)("likeliest", result.likeliest)("likeliestShare", result.likeliestShare);
}

}  // namespace

EMSCRIPTEN_BINDINGS(learning) {
  expose<needs>("needs");
  expose<addCorpus>("addCorpus");
  expose<examples>("examples");
  expose<infer>("infer");
}

}  // namespace tw::js
