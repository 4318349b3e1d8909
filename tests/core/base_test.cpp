#include <cmath>

#include "base/math.hpp"
#include "support.hpp"

namespace tw {

TEST_CASE("numbers print as they were read") {
  for (const char* text : {"0", "0.3", "-12.000001", "2048", "1000000000"})
    CHECK(formatNumber(*parseNumber(text)) == text);
  CHECK(formatNumber(*parseNumber("0.30000000000000004")) == "0.3");
  CHECK(*parseNumber("25e-2") == 0.25);
  for (const char* text : {"", ".", "-", "nan", "inf", "1.2.3", "0x10", "1e", "1,5"}) CHECK_FALSE(parseNumber(text));
}

TEST_CASE("the portable maths agrees with libm") {
  for (int i = -300; i <= 300; ++i) {
    const double x = i / 10.0;
    CHECK(portableExp(x) == Approx(std::exp(x)).epsilon(1e-9));
    CHECK(portableLog(std::exp(x)) == Approx(x).margin(1e-9));
  }
}

TEST_CASE("the random numbers are SplitMix64, and have the right distributions") {
  CHECK(Rng(0).next() == 0xE220A8397B1DCDAFULL);
  CHECK(Rng("moss", "walls").next() != Rng("moss", "loot").next());
  Rng rng(1);
  double sum = 0;
  double squares = 0;
  std::array<int, 3> picks{};
  for (int i = 0; i < 20000; ++i) {
    const double value = rng.normal();
    sum += value;
    squares += value * value;
    ++picks[rng.weighted(std::array{1.0, 0.0, 3.0})];
  }
  CHECK(sum / 20000 == Approx(0).margin(0.03));
  CHECK(squares / 20000 == Approx(1).margin(0.03));
  CHECK(picks[1] == 0);
  CHECK(picks[2] == Approx(15000).margin(250));
}

TEST_CASE("a refused value names its parameter and what is allowed") {
  Recipe recipe = recipeFor("quadtree", 1);
  CHECK_THROWS_WITH(recipe.settings.set("width", "7"), "width must be a whole number from 8 to 2048, not \"7\"");
  CHECK_THROWS_WITH(recipe.settings.set("width", "8.5"), Contains("whole number"));
  CHECK_THROWS_WITH(recipe.settings.set("connect", "x\ny"), "connect must be one of tree, chain, not \"x?y\"");
  CHECK_THROWS_WITH(recipe.setSeed("\xff"), Contains("UTF-8"));
  CHECK(recipe.settings.integer("width") == 64);
}

}  // namespace tw
