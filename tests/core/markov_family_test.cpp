// Chosen contexts, the most probable level, tree search, hierarchical chains and the random field.
#include <map>
#include <set>

#include "analysis/pipes.hpp"
#include "analysis/platformer_metrics.hpp"
#include "analysis/ruts.hpp"
#include "markov/context.hpp"
#include "markov/inference.hpp"
#include "markov/medoids.hpp"
#include "markov/row.hpp"
#include "markov/swaps.hpp"
#include "markov/tally.hpp"
#include "support.hpp"

namespace tw {
namespace {

const std::string kShortRaw = "finish=false&width=40&";

double metricNamed(const std::vector<Metric>& metrics, std::string_view id) {
  const auto found = std::find_if(metrics.begin(), metrics.end(), [&](const Metric& m) { return m.id == id; });
  REQUIRE(found != metrics.end());
  return found->value;
}

std::string corpusOfRows(std::string_view rows, Kind kind = Kind::Any) {
  return "corpus=" + testLibrary().addCorpus({kind, {gridOf(rows)}});
}

CodeGrid randomCodes(int width, int height, Rng& rng) {
  CodeGrid tiles(width, height);
  for (Code& tile : tiles.cells) tile = static_cast<Code>('a' + rng.weighted(std::array{3.0, 2.0, 1.0}));
  return tiles;
}

double chanceOfRow(const ChainOf<Code>& chain, const CodeGrid& tiles, int y) {
  double product = 1;
  for (int x = 0; x < tiles.width; ++x) product *= chain.odds(chain.contextAt(tiles, {x, y})).of(tiles(x, y));
  return product;
}

void chooseTopRow(const ChainOf<Code>& chain, CodeGrid& tiles, Rng* luck) {
  RowChooser row(chain, 9);
  const auto plainOdds = [&](const ContextOf<Code>& context) { return std::pair(&chain.odds(context), 1.0); };
  for (int x = 0; x < tiles.width; ++x) row.extend(tiles, {x, 0}, plainOdds, luck);
  row.write(tiles, 0, luck);
}

int obstaclesIn(std::string_view rows) {
  const Grid tiles = gridOf(rows);
  ColumnTally tally(tiles.width);
  for (int x = 0; x < tiles.width; ++x) tally.add(ColumnFacts(columnOf(tiles, x)));
  return tally.obstacles();
}

}  // namespace

TEST_CASE("the pictures of markov's usual contexts give the usual levels") {
  for (int seed = 1; seed <= 4; ++seed) {
    const std::string pinned = kShortRaw + "pins=20.10.1.60&";
    CHECK(make("markov", seed, pinned + "deep=false&context=xo/xx/.x").tiles == make("markov", seed, pinned).tiles);
    CHECK(make("markov", seed, pinned + "context=.xo../.xx../.....").tiles ==
          make("markov", seed, pinned + "deep=false").tiles);
  }
}

TEST_CASE("markov learns what only a chosen cell of its context can tell") {
  const std::string pairs = kShortRaw + corpusOfRows("aabbaabbaabbaabb");
  CHECK(toText(make("markov", 1, pairs + "&context=xxo").tiles).starts_with("aabbaabbaabbaabbaabbaabb"));
  CHECK_FALSE(toText(make("markov", 1, pairs).tiles).starts_with("aabbaabbaabbaabbaabbaabb"));
  // The upper row is the lower one, moved left by two.
  const std::string moved = kShortRaw + corpusOfRows("abbabaaabbbaa baabbabaaabbb") + "&look_ahead=0&context=o../..x";
  const Grid tiles = make("markov", 1, moved).tiles;
  CHECK(tiles.window({0, 0, 38, 1}) == tiles.window({2, 1, 38, 1}));
}

TEST_CASE("a mistake in a context is named") {
  CHECK_THROWS_WITH(parseContext("xox"), Contains("row 1, column 3") && Contains("not drawn yet"));
  CHECK_THROWS_WITH(parseContext("x./xo"), Contains("row 1, column 1") && Contains("not drawn yet"));
  CHECK_THROWS_WITH(parseContext("x..o"), Contains("more than 2 columns"));
  CHECK_THROWS_WITH(parseContext("xx/xx"), Contains("exactly one o"));
  CHECK_THROWS_WITH(parseContext("xo/x"), Contains("row 2"));
  CHECK_THROWS_WITH(parseContext("o/x/x/x"), Contains("at most 3 rows"));
  CHECK_THROWS_WITH(parseContext("XO"), Contains("drawn with"));
  CHECK_THROWS_AS(parseContext("/"), InputError);
  CHECK(parseContext("xxo../xxxxx/xxxxx") == 0xFFFU);
}

TEST_CASE("any context takes pins, and exact inference takes those within the usual four") {
  for (const std::string picture : {"o", "o/x", "xxo../.xxx./..x.."}) {
    const Recipe recipe = recipeFor("markov", 1, cat(kShortRaw, "pins=20.10.1.60&context=", picture));
    const Grid tiles = generate(recipe, testLibrary()).tiles;
    const auto infer = [&] { inferWindow(*chainFor(recipe.settings, testLibrary()), tiles, {5, 11, 2, 2}, {}); };
    CHECK(tiles(20, 10) == '<');
    if (picture.size() <= 3) {
      CHECK_NOTHROW(infer());
    } else {
      CHECK(toText(tiles.window({20, 10, 2, 2})) == "<>\n[]\n");
      CHECK_THROWS_WITH(infer(), Contains("exact inference takes a context within"));
    }
  }
}

TEST_CASE("the likeliest row is the best of all rows, and a drawn row comes as often as its chance") {
  for (const char* picture : {"xo/xx", "xxo./.xxx", "o/x"}) {
    Rng rng(hashText(picture));
    const ChainOf<Code> chain({randomCodes(60, 2, rng)}, {.cells = parseContext(picture)});
    CodeGrid tiles = randomCodes(4, 2, rng);
    double best = 0;
    for (int filling = 0; filling < 81; ++filling) {
      for (int x = 0, rest = filling; x < 4; ++x, rest /= 3) tiles(x, 0) = static_cast<Code>('a' + rest % 3);
      best = std::max(best, chanceOfRow(chain, tiles, 0));
    }
    chooseTopRow(chain, tiles, nullptr);
    CHECK(chanceOfRow(chain, tiles, 0) == Approx(best));
    const CodeGrid likeliest = tiles;
    int hits = 0;
    for (int draw = 0; draw < 2000; ++draw) {
      chooseTopRow(chain, tiles, &rng);
      hits += tiles == likeliest ? 1 : 0;
    }
    CHECK(hits / 2000.0 == Approx(best).margin(0.03));
  }
}

TEST_CASE("the most probable level has no luck, beats the greedy one, and builds around its pins") {
  // "a" starts more rows, but each of its rows is rarer than the one that starts with "b".
  Corpus corpus{Kind::Any};
  for (const char* row : {"acc", "add", "aee", "bbb", "bbb"}) corpus.levels.push_back(gridOf(row));
  const std::string likeliest = kShortRaw + "likeliest=true&";
  CHECK(make("markov", 1, likeliest + "corpus=" + testLibrary().addCorpus(corpus)).tiles.count('b') == 40);
  const Grid tiles = make("markov", 1, likeliest + "pins=20.10.1.60").tiles;
  CHECK(toText(tiles.window({20, 10, 2, 4})) == "<>\n[]\n[]\nXX\n");
  CHECK(tiles == make("markov", 2, likeliest + "pins=20.10.1.60").tiles);
  const Grid plateau = make("markov", 1, likeliest).tiles;
  CHECK(plateau.window({2, 0, 38, 14}).count(kGround) == 38 * 5);
}

TEST_CASE("tree search reports what the metrics count, and gets nearer than as many plain samples") {
  std::map<bool, double> misses;
  for (int run = 0; run < 24; ++run) {
    const bool hasTree = run % 2 == 0;
    const Level level = make(
        "ngram", run, cat("finish=false&search=true&rollouts=300&gaps=10&enemies=8&coins=30&tree=", hasTree ? 1 : 0));
    const auto metrics = platformerMetrics(level.tiles);
    const std::array reached{metricNamed(metrics, "gaps"), metricNamed(metrics, "enemies"),
                             1.0 * level.tiles.count(kCoin)};
    CHECK(reached == std::array{level.stats.at(0).value, level.stats.at(1).value, level.stats.at(2).value});
    misses[hasTree] += std::abs(reached[0] - 10) + std::abs(reached[1] - 8) + std::abs(reached[2] - 30);
  }
  CHECK(misses[true] < 0.8 * misses[false]);
  CHECK_THAT(make("ngram", 1, "search=true&" + corpusOfRows("abc")).notices.at(0), Contains("nothing to search for"));
}

TEST_CASE("the search's player crosses a gap of 5 and a wall of 4, and no more") {
  CHECK(obstaclesIn("------- X-----X") == 0);
  CHECK(obstaclesIn("-------- X------X") == 1);
  CHECK(obstaclesIn("-------- ------X- ------X- ------X- ------X- XXXXXXXX") == 0);
  CHECK(obstaclesIn("-------- -------X -------X -------X -------X -------X XXXXXXXX") == 1);
}

TEST_CASE("k-medoids parts unlike blocks, and names each cluster by its most typical one") {
  std::vector<CountedBlock> blocks;
  for (const char* rows : {"aaa aab", "aaa aaa", "baa aaa", "zzz zzy", "zzz zzz", "yzz zzz"})
    blocks.push_back({codesOf(gridOf(rows)), 1});
  const BlockClusters clusters = clusterBlocks(blocks, 2);
  for (std::size_t b = 0; b < blocks.size(); ++b)
    CHECK(clusters.medoids[clusters.of[b]] == blocks[b < 3 ? 1 : 4].tiles);
  CHECK(clusterBlocks(blocks, 64).medoids.size() == blocks.size());
}

TEST_CASE("hierarchical keeps a width that markov's context cannot see") {
  std::string row;
  for (int i = 0; i < 6; ++i) row += "aaabbb";
  const auto shareOfThrees = [&](const char* id) {
    int threes = 0;
    for (int seed = 1; seed <= 5; ++seed) {
      const std::string text = toText(make(id, seed, "width=60&" + corpusOfRows(row)).tiles);
      for (std::size_t x = 0; x < text.size(); ++x) threes += text.compare(x, 5, "abbba") == 0 ? 1 : 0;
    }
    return threes / 45.0;
  };
  CHECK(shareOfThrees("hierarchical") >= 1);
  CHECK(shareOfThrees("markov") < 0.5);
}

TEST_CASE("hierarchical joins its blocks without breaking pipes, and shows its coarse map") {
  int pipes = 0;
  int broken = 0;
  for (int seed = 1; seed <= 10; ++seed) {
    const Grid tiles = make("hierarchical", seed, "finish=false").tiles;
    for (int i = 0; i < tiles.area(); ++i) {
      pipes += isPipe(tiles.cells[i]) ? 1 : 0;
      broken += isBrokenPipe(tiles, tiles.pointAt(i)) ? 1 : 0;
    }
  }
  CHECK(pipes > 100);
  CHECK(broken < pipes / 20);
  Trace trace;
  generate(recipeFor("hierarchical", 1, kShortRaw), testLibrary(), &trace);
  const auto map =
      std::find_if(trace.steps().begin(), trace.steps().end(), [](const Step& s) { return s.line == "map"; });
  REQUIRE(map != trace.steps().end());
  CHECK(map->marks.size() == 10 * 4);
}

TEST_CASE("a swap is kept just when the whole map's surprise rises by no more than is allowed") {
  Rng rng(1);
  const RandomField field({randomCodes(12, 12, rng)}, {});
  const auto total = [&](const CodeGrid& tiles) {
    double sum = 0;
    for (int i = 0; i < tiles.area(); ++i) sum += field.surprise(field.crossAt(tiles, tiles.pointAt(i)));
    return sum;
  };
  SwapBoard board(field, randomCodes(4, 4, rng));
  for (int tries = 0; tries < 300; ++tries) {
    const CodeGrid before = board.tiles();
    const Point a = before.pointAt(rng.below(16));
    const Point b = before.pointAt(rng.below(16));
    if (a == b) continue;
    CodeGrid after = before;
    std::swap(after[a], after[b]);
    const double allowance = rng.unit();
    const bool isKept = board.trySwap(a, b, allowance);
    REQUIRE(isKept == (total(after) - total(before) <= allowance));
    REQUIRE(board.tiles() == (isKept ? after : before));
  }
}

TEST_CASE("mrf only moves its tiles about, until few have neighbours that no example has") {
  for (int seed = 1; seed <= 3; ++seed) {
    Level noisy = make("mrf", seed, "finish=false&width=24&height=24&sample=islands&sweeps=1");
    Level settled = make("mrf", seed, "finish=false&width=24&height=24&sample=islands");
    CHECK(metricNamed(settled.stats, "unseen_crosses") < 0.4 * metricNamed(noisy.stats, "unseen_crosses"));
    for (Level* level : {&noisy, &settled}) std::sort(level->tiles.cells.begin(), level->tiles.cells.end());
    CHECK(noisy.tiles == settled.tiles);
  }
  CHECK(make("mrf", 1, kShortRaw + "sample=platformer").tiles.window({0, 0, 40, 2}).count(kSky) == 80);
}

TEST_CASE("hierarchical and mrf take their examples' kind, and their own tiles") {
  const std::string cave = corpusOfRows("######## #<..#..# #.....># #..##..# #......# ########", Kind::Cave);
  Corpus own{Kind::Any, {Grid(3, 2, 'a')}};
  own.palette = std::make_shared<const Palette>(
      Palette{Palette::Source::Numbers, {{"1", "", 'a'}, {"2", "", 'a'}, {"3", "", 'a'}}});
  own.entries = {Entries(3, 2)};
  own.entries[0].cells = {0, 1, 2, 2, 0, 1};
  for (const char* id : {"hierarchical", "mrf"}) {
    const Level level = make(id, 1, "width=24&" + cave);
    CHECK(level.kind == Kind::Cave);
    CHECK(countRegions(level.tiles) == 1);
    CHECK(level.tiles.count(kEntrance) == 1);
    const Entries entries = make(id, 1, "width=24&corpus=" + testLibrary().addCorpus(own)).entries;
    CHECK(std::set(entries.cells.begin(), entries.cells.end()).size() == 3);
  }
}

}  // namespace tw
