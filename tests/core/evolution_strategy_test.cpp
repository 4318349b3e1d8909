#include "search/rule_evolution.hpp"
#include "support.hpp"

namespace tw {
namespace {

Settings strategySettings(const std::string& more) {
  Recipe recipe(evolutionLab());
  recipe.applyPreset("Evolution strategy");
  recipe.apply({"", "phases=1&radius=2&maps=2&size=24&" + more});
  return recipe.settings;
}

}  // namespace

TEST_CASE("(μ+λ) keeps exactly the best μ, and with no mutation each child is a copy of one of them") {
  const Population rules{"<0.1 <0.1 <0.1", ">0.2 >0.2 >0.2", "<0.3 <0.3 <0.3", ">0.21 >0.21 >0.21"};
  const std::vector<double> scores{0.1, 0.4, 0.2, 0.3};
  Population population;
  std::vector<double> allScores;
  for (int i = 0; i < 40; ++i) {
    population.push_back(rules[i < 4 ? i : 0]);
    allScores.push_back(scores[i < 4 ? i : 0]);
  }
  Settings settings = strategySettings("population=40&drop=0.925&mutation=0&min_score=0.9");
  const auto copies = [&](const Population& next) {
    return std::count_if(next.begin(), next.end(), [&](const std::string& rule) {
      return std::find(rules.begin() + 1, rules.end(), rule) != rules.end();
    });
  };
  const Population next = breed(settings, 1, population, allScores).next;
  CHECK(Population(next.begin(), next.begin() + 3) == Population{rules[1], rules[3], rules[2]});
  CHECK(copies(next) == 40);
  settings.set("mutation", "1");
  CHECK(copies(breed(settings, 1, population, allScores).next) == 3);
}

TEST_CASE("under (μ+λ) no place among the parents ever gets worse, even with one parent") {
  for (const int parents : {1, 4}) {
    const Settings settings = strategySettings(cat("population=16&mutation=0.5&drop=", parents == 1 ? 1 : 0.75));
    Population rules = firstPopulation(settings);
    std::vector<std::vector<double>> history;
    for (int generation = 1; generation <= 12; ++generation) {
      const std::vector<double> scores = scoreRules(settings, generation, rules);
      if (generation > 1) history.emplace_back(scores.begin(), scores.begin() + parents);
      rules = breed(settings, generation, rules, scores).next;
      REQUIRE(rules.size() == 16);
    }
    for (std::size_t i = 1; i < history.size(); ++i) {
      for (int place = 0; place < parents; ++place) REQUIRE(history[i][place] >= history[i - 1][place]);
    }
    CHECK(history.back().back() > history.front().back());
  }
}

}  // namespace tw
