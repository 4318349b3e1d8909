#include "common/convert.hpp"
#include "formats/reports.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"
#include "search/latent_search.hpp"

namespace tw::js {
namespace {

val progressToJs(const SearchProgress& progress) {
  Object reached;
  for (const auto& [name, value] : progress.reached) reached(name.c_str(), value);
  return Object()("generation", progress.generation)("best", progress.best)("mean", progress.mean)(
      "link", progress.link)("reached", reached.value())("notices", progress.notices);
}

val targets(const std::string& kind) { return val(paramsJson(searchTargets(kindNamed(kind)))); }

val search(const std::string& link, const val& wanted, int generations, bool atRandom, const val& report) {
  const auto keepGoing = [&](const SearchProgress& progress) {
    return !val(report)(progressToJs(progress)).strictlyEquals(val(false));
  };
  return progressToJs(searchLatent(recipeOf(link, generators()), library(), generate,
                                   {textsFromJs(wanted), generations, atRandom}, keepGoing));
}

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  expose<targets>("searchTargets");
  expose<search>("searchLatent");
}

}  // namespace tw::js
