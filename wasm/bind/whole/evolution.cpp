#include "common/convert.hpp"
#include "formats/reports.hpp"
#include "search/rule_evolution.hpp"

namespace tw::js {
namespace {

using emscripten::vecFromJSArray;

/// "v" names the lab's version.
Settings labSettings(const val& values) {
  auto texts = textsFromJs(values);
  const auto version = texts.extract("v");
  Settings settings((version ? evolutionLab(version.mapped()) : evolutionLab()).params);
  for (const auto& [name, text] : texts) settings.set(name, text);
  return settings;
}

val describeLab() { return val(catalogueJson(evolutionLabs(), true)); }
val atRandom(const val& values, int generation) { return toJs(randomRules(labSettings(values), generation)); }
val scoreUnseen(const val& values, const val& rules) {
  return toJs(scoreOnUnseenMaps(labSettings(values), vecFromJSArray<std::string>(rules)));
}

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
  expose<scoreUnseen>("scoreOnUnseenMaps");
  expose<atRandom>("randomRules");
  expose<breedNext>("breed");
  expose<fromFavourites>("breedFavourites");
}

}  // namespace tw::js
