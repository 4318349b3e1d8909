#include "common/convert.hpp"
#include "formats/reports.hpp"
#include "search/rule_evolution.hpp"

namespace tw::js {
namespace {

using emscripten::vecFromJSArray;

Settings labSettings(const val& values) {
  Settings settings(evolutionLab().params);
  settingsFromJs(settings, values);
  return settings;
}

val describeLab() { return val(catalogueJson({evolutionLab()}, true)); }
val first(const val& values) { return toJs(firstPopulation(labSettings(values))); }
val score(const val& values, int generation, const val& rules) {
  return toJs(scoreRules(labSettings(values), generation, vecFromJSArray<std::string>(rules)));
}

val breedNext(const val& values, int generation, const val& rules, const val& scores) {
  const Generation result =
      breed(labSettings(values), generation, vecFromJSArray<std::string>(rules), vecFromJSArray<double>(scores));
  return Object()("best", result.best)("mean", result.mean)("diversity", result.diversity)("leaders", result.leaders)(
      "leaderScores", result.leaderScores)("next", result.next);
}

val fromFavourites(const val& values, int generation, const val& rules) {
  return toJs(breedFavourites(labSettings(values), generation, vecFromJSArray<std::string>(rules)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(evolution) {
  expose<describeLab>("describeLab");
  expose<first>("firstPopulation");
  expose<score>("scoreRules");
  expose<breedNext>("breed");
  expose<fromFavourites>("breedFavourites");
}

}  // namespace tw::js
