#include "analysis/distance.hpp"
#include "play/evaluate.hpp"
#include "rewriting/examples.hpp"
#include "rewriting/interpreter.hpp"
#include "rewriting/matcher.hpp"
#include "support.hpp"

namespace tw {
namespace {

ProgramRun ran(const std::string& text, Point size = {8, 8}, int seed = 1, int budget = 100'000) {
  return runProgram(parseProgram(text), size, budget, Rng(seed));
}

Level fromPreset(const char* name, int seed, const std::string& settings = "") {
  Recipe recipe = recipeFor("rules", seed);
  recipe.applyPreset(name);
  recipe.apply({"", settings});
  return generate(recipe, testLibrary());
}

double metricOf(const Level& level, std::string_view id) {
  const auto metrics = evaluate(level).metrics;
  return std::find_if(metrics.begin(), metrics.end(), [&](const Metric& metric) { return metric.id == id; })->value;
}

/// Counts a fixed rule's matches by looking everywhere.
std::size_t countByLooking(const RewriteRule& rule, const Grid& tiles) {
  std::size_t matches = 0;
  for (int corner = 0; corner < tiles.area(); ++corner) {
    bool fits = true;
    bool changes = false;
    for (int i = 0; i < rule.before.area(); ++i) {
      const char tile = tiles.valueOr(tiles.pointAt(corner) + rule.before.pointAt(i), 0);
      const char sought = rule.before.cells[i];
      fits = fits && tile != 0 && (sought == '_' || sought == tile || (sought == 'g' && tile != 'c'));
      changes = changes || (rule.after.cells[i] != '_' && rule.after.cells[i] != tile);
    }
    matches += fits && changes ? 1 : 0;
  }
  return matches;
}

}  // namespace

TEST_CASE("rules: the matcher always knows just the matches that a full search finds") {
  std::size_t seen = 0;
  for (int seed = 1; seed <= 40; ++seed) {
    Rng rng(seed);
    const auto picture = [&](Point size, std::string_view symbols) {
      Grid grid(size.x, size.y);
      for (char& tile : grid.cells) tile = rng.pick(symbols);
      return grid;
    };
    std::string text = "let g be ab\none fixed\n";
    for (int rule = 0; rule < 3; ++rule) {
      const Point size{rng.between(1, 3), rng.between(1, 2)};
      text += spelt(picture(size, "abcg__")) + " -> ";
      text += spelt(picture(size, "abc_")) + "\n";
    }
    const RuleProgram program = parseProgram(text);
    Grid tiles = picture({7, 6}, "abc");
    std::int64_t effort = kMostRuleEffort;
    RuleMatcher matcher(program, program.blocks[0], tiles, effort);
    for (int step = 0; step < 25; ++step) {
      for (int rule = 0; rule < 3; ++rule)
        REQUIRE(matcher.peek(rule, rule + 1).size() == countByLooking(program.blocks[0].rules[rule], tiles));
      seen += matcher.peek(0, 3).size();
      if (const auto match = matcher.drawOne(0, 3, rng)) matcher.rewrite(*match);
    }
  }
  CHECK(seen > 3000);
}

TEST_CASE("rules: each word of the language does what the manual says") {
  const auto small = [](const std::string& text) { return spelt(ran(text, {5, 3}).tiles); };
  CHECK(small("") == "#####/#####/#####");
  CHECK(small("kind platformer\nput X at bottom") == "-----/-----/XXXXX");
  CHECK(small("fill .\nput # at border\nput @ at centre\nput x at -2, middle") == "#####/#.@x#/#####");
  CHECK(small("put @ at centre\nall 1\n@# -> @.") == "##.##/#.@.#/##.##");
  CHECK(small("put @ at centre\nall 1 mirror\n@# -> @.") == "#####/#.@.#/#####");
  CHECK(small("put @ at centre\n@# -> .@ fixed") == "#####/##..@/#####");
  CHECK(small("put @ at centre\none fixed\n@/_ -> _/$") == "#####/##@##/##$##");
  CHECK(small("put a at left\nput b at right\nlet g be ab\ng# -> g.") == "a.#.b/a.#.b/a.#.b");
  CHECK(small("# -> a\n# -> b") == "aaaaa/aaaaa/aaaaa");
  CHECK(ran("one 7\n# -> .").tiles.count('.') == 7);
  CHECK(ran("one 25%\n# -> .").tiles.count('.') == 16);
  CHECK(ran("# -> a\nor # -> b 25%", {60, 60}).tiles.count('b') / 3600.0 == Approx(0.2).margin(0.025));
  CHECK(ran("all 1\n# -> a 30%", {60, 60}).tiles.count('a') / 3600.0 == Approx(0.3).margin(0.025));
  CHECK(ran("all 1\n_ -> a\nor _ -> b").rewrites == 64);
}

TEST_CASE("rules: a program reads the same however it was typed or pasted") {
  const Grid clean = ran("put @ at 1,1\none\n@## -> ..@\n-> -> >-").tiles;
  for (const char* text : {"\xEF\xBB\xBFPut @ at 1, 1\r\nONE\r\n\t@##->..@ // dig\r\n->->>-\r\n\r\n",
                           "put @ at 1 1\rone\r\xC2\xA0@## → ..@\r-> => >-"})
    CHECK(ran(text).tiles == clean);
}

TEST_CASE("rules: a mistake names its line and its cause") {
  for (const auto& [line, cause] :
       std::vector<std::pair<const char*, const char*>>{{"## -> .", "2×1 and 1×1"},
                                                        {"##/# -> ../.", "same length"},
                                                        {"#/ -> ./", "empty row"},
                                                        {"## ->", "a picture, an arrow and a picture"},
                                                        {"# # -> . .", "no spaces between rows"},
                                                        {"# a comment", "starts with //"},
                                                        {"# -> . often", "\"often\""},
                                                        {"# -> . 0%", "a chance"},
                                                        {"é -> .", "plain letter"},
                                                        {"################ -> ................", "at most 15"},
                                                        {"or # -> .", "another rule above"},
                                                        {"one # -> .", "lines of their own"},
                                                        {"all -3", "a count"},
                                                        {"put @ at somewhere", "a place is"},
                                                        {"put @@ at top", "one tile"},
                                                        {"# -> g", "only be looked for"},
                                                        {"let g be .", "in use already"},
                                                        {"kind maze", "unknown kind"}}) {
    CAPTURE(line);
    try {
      parseProgram(cat("let g be ab\n\n", line, "\nfill ."));
      FAIL("it was accepted");
    } catch (const InputError& error) {
      CHECK(error.fault.line == 3);
      CHECK_THAT(error.what(), Contains("line 3: ") && Contains(cause));
    }
  }
}

TEST_CASE("rules: a program that never ends stops at its budget, with what it made") {
  for (const char* block : {"one", "all"}) {
    const ProgramRun run = ran(cat("put @ at centre\n", block, "\n@_ -> .@\none\n. -> $"), {9, 9}, 1, 500);
    CHECK(run.rewrites == 500);
    CHECK((run.tiles.count('.') > 20 && run.tiles.count('$') == 0));
    CHECK_THAT(run.notices.at(0), Contains("line 2") && Contains("500 rewrites"));
  }
  CHECK(ran("# -> .", {8, 8}, 1, 64).notices.empty());
}

TEST_CASE("rules: ten times the cells take ten times the looking") {
  const std::string maze = examplePrograms().front().text;
  const auto effortOf = [&](int side) { return static_cast<double>(ran(maze, {side, side}).effort); };
  CHECK(effortOf(161) / effortOf(51) == Approx(10).margin(0.7));
}

TEST_CASE("rules: the mazes are what they are called") {
  constexpr int kJunctions = 24 * 15;
  for (int seed = 1; seed <= 5; ++seed) {
    const Level deep = fromPreset("Depth-first maze", seed, "finish=false");
    const Level prim = fromPreset("Prim-like maze", seed, "finish=false");
    const Level braided = fromPreset("Braided maze", seed, "finish=false");
    for (const Level* maze : {&deep, &prim, &braided}) CHECK(countRegions(maze->tiles) == 1);
    // A tree over all the junctions has one passage fewer than junctions.
    for (const Level* maze : {&deep, &prim}) CHECK(maze->tiles.count(kFloor) == 2 * kJunctions - 1);
    CHECK(metricOf(prim, "dead_ends") > 2 * metricOf(deep, "dead_ends"));
    CHECK(metricOf(braided, "dead_ends") == 0);
  }
}

TEST_CASE("rules: every example runs without a notice, and can be won") {
  for (const ExampleProgram& example : examplePrograms()) {
    for (int seed = 1; seed <= 6; ++seed) {
      CAPTURE(example.name, seed);
      const Level level = fromPreset(example.name, seed);
      CHECK(join(level.notices).empty());
      CHECK((level.kind == Kind::Any || evaluate(level).completable == true));
    }
  }
}

TEST_CASE("rules: the locks bar the way until their keys are found, and the river crosses the map") {
  for (int seed = 1; seed <= 10; ++seed) {
    const Level level = fromPreset("Keys and locks", seed);
    CHECK(findTile(level.tiles, kExit) == findTile(level.raw, kExit));
    CHECK(walkFrom(level.tiles, *findTile(level.tiles, kEntrance), 0).steps[*findTile(level.tiles, kExit)] < 0);
    const Grid water =
        mapped<char>(fromPreset("River", seed).tiles, [](char tile) { return tile == '~' ? kFloor : kWall; });
    CHECK(countRegions(water) == 1);
    for (const int x : {0, water.width - 1}) CHECK(water.window({x, 0, 1, water.height}).count(kFloor) > 0);
  }
}

TEST_CASE("rules: finishing makes any top-down program winnable, and says what it overruled") {
  const Level level = make("rules", 1, "program=fill o\nput A at middle,_\nput < at 2,2\nput > at -3,2");
  CHECK(evaluate(level).completable == true);
  CHECK_THAT(join(level.notices), Contains("left \"o\"") && Contains("chose the stairs"));
}

TEST_CASE("rules: a step names the line that fired, and shows the rule as it was turned") {
  Trace trace;
  generate(recipeFor("rules", 1, "finish=false&program=put @ at 0,0\n\n@/#/# -> ././@ fixed\n@# -> .x"), testLibrary(),
           &trace);
  std::vector<std::string> fired;
  for (const Step& step : trace.steps()) {
    if (step.line == "one") fired.push_back(cat(step.programLine, ' ', join(step.rewritten, " ")));
  }
  CHECK(fired.front() == "3 @/#/# ././@");
  CHECK(fired.back() == "4 @# .x");
}

}  // namespace tw
