#include <set>

#include "markov/inference.hpp"
#include "support.hpp"

namespace tw {
namespace {

double jointProbability(const Chain& chain, const Grid& tiles) {
  double product = 1;
  for (int i = 0; i < tiles.area(); ++i) product *= chain.odds(contextAt(tiles, tiles.pointAt(i))).of(tiles.cells[i]);
  return product;
}

}  // namespace

TEST_CASE("variable elimination agrees with enumerating every filling") {
  const std::string alphabet = "abc";
  for (int seed = 0; seed < 24; ++seed) {
    CAPTURE(seed);
    Rng rng(seed);
    Grid example(30, 5);
    for (char& tile : example.cells) tile = alphabet[rng.weighted(std::array{3.0, 2.0, 1.0})];
    const Chain chain({example}, {.tablePerRow = seed % 2 == 0, .deep = seed % 4 < 2});
    Grid tiles = example.window({0, 0, 5, 5});
    const Rect window{rng.below(3), rng.below(3), 2 + seed % 2, 3 - seed % 2};
    std::vector<Edit> pins;
    if (seed % 3 == 0) pins.push_back({window.corner(), tiles[window.corner()]});
    const Inference inferred = inferWindow(chain, tiles, window, pins);

    GridOf<std::array<double, 3>> sums(window.width, window.height);
    double total = 0;
    double best = 0;
    for (int filling = 0; filling < 729; ++filling) {
      for (int i = 0, rest = filling; i < 6; ++i, rest /= 3)
        tiles[window.corner() + sums.pointAt(i)] = alphabet[rest % 3];
      const double probability =
          pins.empty() || tiles[pins[0].cell] == pins[0].tile ? jointProbability(chain, tiles) : 0;
      for (int i = 0; i < 6; ++i) sums.cells[i][tiles[window.corner() + sums.pointAt(i)] - 'a'] += probability;
      total += probability;
      best = std::max(best, probability);
    }
    for (int i = 0; i < 18; ++i)
      REQUIRE(inferred.marginals.cells[i / 3].of(alphabet[i % 3]) ==
              Approx(sums.cells[i / 3][i % 3] / total).margin(1e-12));
    tiles.paste(inferred.likeliest, window.corner());
    CHECK(jointProbability(chain, tiles) / best == Approx(1));
    CHECK(inferred.likeliestShare == Approx(best / total));
  }
}

TEST_CASE("a pinned pipe top grows a whole pipe, and leaves the far level alone") {
  for (int seed = 1; seed <= 20; ++seed) {
    const Level level = make("markov", seed, "finish=false&pins=100.10.1.60");
    CAPTURE(seed);
    CHECK(toText(level.tiles.window({100, 10, 2, 2})) == "<>\n[]\n");
    const Level fromRight = make("markov", seed, "finish=false&pins=101.10.1.62");
    CHECK(toText(fromRight.tiles.window({100, 10, 2, 2})) == "<>\n[]\n");
    CHECK(level.tiles.window({0, 0, 40, 14}) == make("markov", seed, "finish=false").tiles.window({0, 0, 40, 14}));
  }
}

TEST_CASE("impossible pins are named") {
  CHECK_THROWS_WITH(make("markov", 1, "pins=3.4.1.90"), Contains("pin at 3, 4 is impossible"));
  CHECK_THAT(make("markov", 1, "finish=false&pins=30.0.1.60").notices.at(0), Contains("at that height"));
  const Recipe recipe = recipeFor("markov@1", 1, "finish=false&pins=30.0.1.60");
  const Level level = generate(recipe, testLibrary());
  CHECK_THAT(level.notices.at(0), Contains("\"<\" at 30, 0 is impossible"));
  CHECK_THROWS_WITH(
      inferWindow(*chainFor(recipe.settings, testLibrary()), level.tiles, {29, 0, 3, 2}, parseEdits("30.0.1.60")),
      Contains("pin \"<\" at 30, 0 is impossible"));
}

TEST_CASE("an n-gram only joins columns as its corpus does, in any alphabet and mixed heights") {
  const std::string corpus = testLibrary().addCorpus({Kind::Any, {gridOf("abcabc"), gridOf("zz yy")}});
  std::set<std::string> rows;
  for (int seed = 1; seed <= 20; ++seed)
    rows.insert(
        toText(make("ngram", seed, "n=2&limit_repeats=false&width=16&corpus=" + corpus).tiles.window({0, 1, 16, 1})));
  CHECK(rows == std::set<std::string>{"abcabcabcabcabca\n", "yyyyyyyyyyyyyyyy\n"});
  CHECK(make("markov", 1, "corpus=" + corpus).kind == Kind::Any);
}

}  // namespace tw
