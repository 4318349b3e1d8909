// Each tuned routine against its plain twin, and work that is kept against work that is done afresh.
#include "automata/stepper.hpp"
#include "base/math.hpp"
#include "finish/planner.hpp"
#include "nn/kernels.hpp"
#include "nn/latent.hpp"
#include "support.hpp"
#include "terrain/noise.hpp"
#include "wfc/overlaps.hpp"

namespace tw {

TEST_CASE("the tuned convolution equals the plain one, for any kernel, stride and crop") {
  for (int seed = 0; seed < 200; ++seed) {
    Rng rng(seed);
    Layer layer{.operation = seed % 2 == 0 ? Operation::Conv : Operation::ConvTranspose,
                .inputs = rng.between(1, 9),
                .outputs = rng.between(1, seed % 3 == 0 ? 60 : 8),
                .kernel = {rng.between(1, 5), rng.between(1, 4)}};
    if (seed % 5 == 0) layer.stride = layer.kernel;
    if (seed % 5 != 0) layer.stride = {rng.between(1, 3), rng.between(1, 3)};
    if (seed % 5 != 0) layer.padding = {rng.below(3), rng.below(2)};
    layer.weights = latentNoise(layer.kernel, layer.inputs * layer.outputs, rng).values;
    layer.bias = latentNoise({1, 1}, layer.outputs, Rng(seed + 99)).values;
    layer.packed = packWeights(layer);
    Tensor input = latentNoise({6, 4}, layer.inputs, Rng(seed + 7));
    for (float& value : input.values) value = std::max(value, 0.0F);
    const Point size = layer.outputSize({6, 4});
    Tensor tuned(std::max(1, size.x - seed % 3), std::max(1, size.y), layer.outputs);
    Tensor plain = tuned;
    convolve(layer, input, tuned);
    convolvePlainly(layer, input, plain);
    CAPTURE(seed);
    REQUIRE(tuned.values == plain.values);
  }
}

TEST_CASE("tanh, log and noise give the same bits many at a time as one at a time") {
  Rng rng(1);
  std::vector<float> values{0.0F, -0.0F, 1e30F, -1e30F, 349.9F, -350.1F, 1e-30F, NAN};
  std::vector<double> positives{1, 0.5, 1e-300, 1e300};
  while (values.size() < 1003) values.push_back(static_cast<float>(rng.normal() * 4));
  while (positives.size() < 1003) positives.push_back(rng.unit() + 1e-9);
  std::vector<float> tanhs = values;
  std::vector<double> logs = positives;
  portableTanhs(tanhs);
  portableLogs(logs);
  for (float& value : values) value = static_cast<float>(portableTanh(value));
  for (double& value : positives) value = portableLog(value);
  CHECK(tanhs == values);
  CHECK(logs == positives);

  const Tensor noise = latentNoise({3, 2}, 11, Rng(5));
  Rng cell(hashAt(Rng(5).next(), 2, 1));
  for (int channel = 0; channel < 11; ++channel) CHECK(noise.at(2, 1)[channel] == static_cast<float>(cell.normal()));
}

TEST_CASE("the tuned stepper equals the plain one") {
  for (const char* text :
       {"moore 1 >=5", "neumann 2 <=3 or moore 4 noself >40", "<=0.136 <0.438 >=0.991 >0.8", "B678/S345678"}) {
    const Rule rule = parseRule(text);
    Bitboard board = noiseField(7, 0.47, {0, 0, 150, 20});
    const Rect inner = Rect{0, 0, 150, 20}.grown(-rule.radius());
    const Grid plain = stepPlainly(board, rule, 0).toTiles(inner);
    Stepper(rule, board).step(board, 0);
    CHECK(board.toTiles(inner) == plain);
  }
}

TEST_CASE("the tuned overlaps rule out what the plain ones do, with few patterns and with many") {
  int most = 0;
  for (const int side : {6, 11, 15, 20, 60}) {
    Rng rng(side);
    const TilePatterns patterns({randomWalls(side, side, 0.5, rng)}, {});
    most = std::max(most, patterns.count());
    const std::size_t words = (patterns.count() + 63) / 64;
    using Set = std::vector<std::uint64_t>;
    Set all(words, ~0ULL);
    all.back() >>= words * 64 - patterns.count();
    Set kept = all;
    std::vector<int> lost;
    for (int pattern = 0; pattern < patterns.count(); ++pattern) {
      if (rng.chance(0.2)) continue;
      kept[pattern / 64] ^= 1ULL << pattern % 64;
      lost.push_back(pattern);
    }
    Set before(4 * words);
    Set plain = before;
    Set tuned = before;
    Set news = before;
    plainOverlaps(patterns)->findUnfit(all.data(), before.data());
    plainOverlaps(patterns)->findUnfit(kept.data(), plain.data());
    tunedOverlaps(patterns)->findUnfit(kept.data(), tuned.data());
    tunedOverlaps(patterns)->findUnfitAfter(lost, kept.data(), news.data());
    for (std::size_t i = 0; i < news.size(); ++i) news[i] |= before[i];
    CHECK((tuned == plain && news == plain && plain != before));
  }
  CHECK(most > kMostDensePatterns);
}

TEST_CASE("noise over an area equals noise at each of its places") {
  for (int seed = 0; seed < 20; ++seed) {
    Rng rng(seed);
    const auto octaves = octavesOf(rng.between(4, 200), 8, 0.9, rng);
    const int far = seed % 2 == 0 ? 50 : 1'000'000'000;
    const Rect area{rng.between(-far, far), rng.between(-far, far), rng.between(1, 30), rng.between(1, 20)};
    const GridOf<int> sums = sumsIn(octaves, area);
    for (int i = 0; i < sums.area(); ++i) REQUIRE(sums.cells[i] == sumAt(octaves, area.corner() + sums.pointAt(i)));
  }
}

TEST_CASE("a plan that takes over from an earlier one equals a fresh one") {
  for (int seed = 0; seed < 150; ++seed) {
    Rng rng(seed);
    Grid tiles(rng.between(16, 70), rng.between(4, 12), kSky);
    const auto scatter = [&](int count) {
      for (int i = 0; i < count; ++i) tiles.cells[rng.below(tiles.area())] = "-XX["[rng.below(4)];
    };
    tiles.fill({0, tiles.height - 1, tiles.width, 1}, seed % 3 == 0 ? kSky : kGround);
    scatter(rng.below(tiles.area() / 3));
    WayRules rules{.landings = seed % 2 == 0, .goalColumns = rng.below(7)};
    const Planner earlier(tiles, rules);
    scatter(rng.below(6));
    rules.reluctance = seed % 10 == 0 ? 1 : 0;
    const Planner fresh(tiles, rules);
    const Planner later(tiles, rules, &earlier);
    int differences = 0;
    for (int i = 0; i < tiles.area(); ++i) {
      const Point cell = tiles.pointAt(i);
      const bool hasHop = cell.x + 1 < tiles.width && fresh.costToGoal(cell) < 1'000'000;
      if (later.costToGoal(cell) != fresh.costToGoal(cell) ||
          (hasHop && later.bestHop(cell).to != fresh.bestHop(cell).to))
        ++differences;
    }
    INFO(seed);
    REQUIRE(differences == 0);
  }
}

TEST_CASE("an LSTM that goes on from its last level writes what a fresh one does") {
  Recipe recipe(findGenerator("lstm", generators()));
  recipe.settings.assign("finish=false");
  Library kept = testLibrary();
  Library fresh = testLibrary();
  for (const char* change :
       {"width=20", "width=26", "width=22", "temperature=0.1", "width=40", "limit_repeats=false", "setting=treetops"}) {
    recipe.settings.assign(change);
    fresh.forgetRemembered();
    INFO(change);
    CHECK(generate(recipe, kept).tiles == generate(recipe, fresh).tiles);
  }
}

TEST_CASE("a method runs again only when a setting that it reads has changed") {
  static int runs = 0;
  Generator counted = findGenerator("bsp", generators());
  counted.generate = [](Job& job) {
    ++runs;
    return findGenerator("bsp", generators()).generate(job);
  };
  Library library;
  Recipe recipe(counted);
  const auto runsAfter = [&](const char* assignment) {
    recipe.settings.assign(assignment);
    CHECK(generate(recipe, library).tiles == generate(recipeOf(linkTo(recipe), generators()), testLibrary()).tiles);
    return runs;
  };
  CHECK(runsAfter("loot=0.3") == 1);
  CHECK(runsAfter("loot=0.9") == 1);
  CHECK(runsAfter("edits=3.3.1.35") == 1);
  CHECK(runsAfter("width=50") == 2);
}

TEST_CASE("after any one change of a setting, a level is what a fresh library makes") {
  for (const Generator& generator : generators()) {
    if (!isNewest(generator, generators())) continue;
    Recipe recipe = randomRecipe(generator, 1, 24);
    const Recipe other = randomRecipe(generator, 2, 24);
    Library& library = testLibrary();
    const auto tilesOf = [&] {
      try {
        return generate(recipe, library).tiles;
      } catch (const InputError&) {
        return Grid();
      }
    };
    for (const Param& param : generator.params) {
      if (recipe.settings.text(param.name) == other.settings.text(param.name)) continue;
      recipe.settings.set(param.name, other.settings.text(param.name));
      const auto kept = library.lastMethod;
      const Grid tiles = tilesOf();
      if (library.lastMethod != kept) continue;  // it ran
      library.lastMethod.reset();
      INFO(linkTo(recipe));
      CHECK(tilesOf() == tiles);
    }
  }
}

}  // namespace tw
