#include <numeric>

#include "search/cmaes.hpp"
#include "search/latent_search.hpp"
#include "support.hpp"

namespace tw {
namespace {

using Function = double (*)(const std::vector<double>&);

double sphere(const std::vector<double>& x) { return std::inner_product(x.begin(), x.end(), x.begin(), 0.0); }

double rosenbrock(const std::vector<double>& x) {
  double sum = 0;
  for (std::size_t i = 0; i + 1 < x.size(); ++i)
    sum += 100 * std::pow(x[i + 1] - x[i] * x[i], 2) + std::pow(1 - x[i], 2);
  return sum;
}

double minimise(Function function, int generations, bool learns) {
  Cmaes strategy(std::vector<double>(8, 0.3), 0.5, 12, Rng(1));
  double best = 1e9;
  while (generations-- > 0) {
    std::vector<double> costs;
    for (const auto& point : strategy.ask()) best = std::min(best, costs.emplace_back(function(point)));
    if (learns) strategy.tell(costs);
  }
  return best;
}

}  // namespace

TEST_CASE("CMA-ES solves the sphere and Rosenbrock, where random search does not") {
  CHECK(minimise(sphere, 150, true) < 1e-9);
  CHECK(minimise(sphere, 150, false) > 1e-2);
  CHECK(minimise(rosenbrock, 600, true) < 1e-8);
  CHECK(minimise(rosenbrock, 600, false) > 1);
}

TEST_CASE("a search's link gives the level it found") {
  const SearchProgress found = searchLatent(recipeFor("platformer-gan", 1, "width=40"), testLibrary(), generate,
                                            {{{"enemies", "9"}}, 10}, [](const auto&) { return true; });
  CHECK_THAT(found.notices.at(0), Contains("finishing turned off"));
  CHECK(found.reached.at("enemies") == Approx(9).margin(1));
  CHECK(generate(recipeOf(found.link, generators()), testLibrary()).tiles.count(kEnemy) == found.reached.at("enemies"));
}

TEST_CASE("a reroll changes its own stretch only") {
  const Grid before = make("platformer-gan", 1, "finish=false").tiles;
  const Grid after = make("platformer-gan", 1, "finish=false&rerolls=84-112").tiles;
  CHECK(before.window({84, 0, 28, 14}) != after.window({84, 0, 28, 14}));
  for (const int x : {0, 128}) CHECK(before.window({x, 0, 68, 14}) == after.window({x, 0, 68, 14}));
}

TEST_CASE("a freshly trained model of each kind runs as it does in PyTorch", "[trained]") {
  for (const std::string name : {"dungeon-gan", "dungeon-gan-styles", "dungeon-gan-dense", "platformer-gan", "lstm"}) {
    INFO(name << ": scripts/train-briefly.sh writes these files");
    const std::string bytes = readFile("build/trained/" + name + ".safetensors");
    const Model model = readModel(bytes);
    const SafeTensors probe = readSafeTensors(readFile("build/trained/" + name + ".probe"));
    const Weights& given = probe.tensors.at("input");
    std::vector<float> output;
    if (name == "lstm") {
      Lstm::Memory memory = model.lstm.blankMemory();
      for (auto cue = given.values.begin(); cue != given.values.end(); cue += 4) {
        Lstm::Cues cues{};
        std::copy_n(cue, 4, cues.begin());
        for (const float score : model.lstm.step(cues, memory)) output.push_back(score);
      }
    } else {
      Tensor input(given.shape[1], given.shape[0], given.shape[2]);
      input.values = given.values;
      output = model.network.run(input, {1000, 1000}).values;
    }
    CHECK_THAT(output, Catch::Matchers::Approx(probe.tensors.at("output").values).margin(2e-3));
    const std::string own = "model=" + testLibrary().addModel(bytes);
    CHECK(make(name.starts_with("dungeon-gan") ? "dungeon-gan" : name, 1, own + "&width=20").tiles.width == 20);
    CHECK_THROWS_WITH(make(name == "lstm" ? "dungeon-gan" : "lstm", 1, own), Contains("but this model is a"));
  }
}

}  // namespace tw
