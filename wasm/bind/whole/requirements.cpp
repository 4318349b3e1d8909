#include "generators/requirements.hpp"

#include "common/convert.hpp"
#include "recipe/link.hpp"

namespace tw::js {
namespace {

val searchSeedsOf(const std::string& link, const val& requirements, double tries) {
  const int whole =
      tries >= 1 && tries <= kMostSeedsTried && tries == static_cast<int>(tries) ? static_cast<int>(tries) : 0;
  const SeedSearch found = searchSeeds(recipeOf(link, generators()),
                                       emscripten::vecFromJSArray<std::string>(requirements), whole, library());
  return Object()("met", found.isMet)("level", found.level)("seed", found.seed)("tries", found.tries)(
      "nextSeed", found.nextSeed)("reached", found.reached)("shortfall", found.shortfall);
}

}  // namespace

EMSCRIPTEN_BINDINGS(requirements) { expose<searchSeedsOf>("searchSeeds"); }

}  // namespace tw::js
