#include "markov/inference.hpp"

#include "common/convert.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

namespace tw::js {
namespace {

val infer(const std::string& link, const val& level, int x, int y, int width, int height) {
  const Recipe recipe = recipeOf(link, generators());
  if (!recipe.generator->can(Can::Infer)) refuse(recipe.generator->id, " answers no questions about a window");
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

EMSCRIPTEN_BINDINGS(inference) { expose<infer>("infer"); }

}  // namespace tw::js
