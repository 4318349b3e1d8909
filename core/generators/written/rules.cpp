// A generator that the user writes: rules replace one little picture of tiles with another, until none matches.
// After Gumin's MarkovJunior (2022), which applies Markov's rewriting of strings to grids. Our language is smaller: its
// blocks do not nest, and it has no search. The syntax and the programs are our own.
#include "analysis/distance.hpp"
#include "finish/any_kind.hpp"
#include "finish/brief.hpp"
#include "finish/fit.hpp"
#include "finish/footing.hpp"
#include "finish/furnish.hpp"
#include "finish/stages.hpp"
#include "play/dungeon_solver.hpp"
#include "rewriting/examples.hpp"
#include "rewriting/interpreter.hpp"

namespace tw {
namespace {

Grid generateByRules(Job& job) {
  const RuleProgram program = parseProgram(job.text("program"));
  ProgramRun run = runProgram(program, {job.integer("width"), job.integer("height")}, job.integer("budget"),
                              job.stream("rules"), job.trace);
  job.level.kind = program.kind;
  job.skipsFinishing = program.kind == Kind::Any;
  for (std::string& notice : run.notices) job.notice(std::move(notice));
  job.level.stats.push_back({"rewrites", "Rewrites", static_cast<double>(run.rewrites), false,
                             "How many times a rule replaced one picture with another."});
  return std::move(run.tiles);
}

void clearWorkingSymbols(Grid& tiles, Job& job) {
  const Kind kind = job.level.kind;
  std::string left = symbolsIn(tiles);
  std::erase_if(left, [&](char tile) { return !isWorkingSymbol(tile, kind); });
  if (left.empty()) return;
  const char open = isPlatformer(kind) ? kSky : kFloor;
  showChange(tiles, job, "clear", "Clear the symbols that mean nothing in play", [&] {
    for (const char symbol : left) std::replace(tiles.cells.begin(), tiles.cells.end(), symbol, open);
  });
  job.notice(cat("The program left ", quote(left), ", which finishing made ", nameOfTile(open, kind),
                 ". Turn finishing off to see it."));
}

/// Earlier stages take all stairs away, so this looks for them in what the program made.
bool restoreWrittenStairs(Grid& tiles, Job& job) {
  const Grid& written = job.level.raw;
  const Brief brief = briefOf(job, tiles);
  if (brief.corridor > 1 || brief.entrance || brief.exit) return false;
  Grid restored = tiles;
  for (const char stair : {kEntrance, kExit}) {
    if (written.count(stair) != 1 || tiles[*findTile(written, stair)] == kWall) return false;
    restored[*findTile(written, stair)] = stair;
  }
  if (!solveDungeon(restored).completable) return false;
  tiles = std::move(restored);
  return true;
}

void furnishAroundProgram(Grid& tiles, Job& job) {
  if (restoreWrittenStairs(tiles, job)) return scatterItems(tiles, job);
  if (std::any_of(job.level.raw.cells.begin(), job.level.raw.cells.end(), isStair)) {
    job.notice(
        "Finishing chose the stairs. It keeps a program's if there is one < and one >, inside the border, with a "
        "way between, and no wider corridor or other place is asked for.");
  }
  furnish(tiles, job);
  if (solveDungeon(tiles).completable) return;
  std::replace_if(tiles.cells.begin(), tiles.cells.end(), isLock, kDoorway);
  job.notice("The keys did not open a way to the exit, so finishing made the locks doorways.");
}

}  // namespace

Generator rulesGenerator() {
  const std::vector<ExampleProgram>& examples = examplePrograms();
  Generator rules{
      .id = "rules",
      .name = "Rewrite rules",
      .kind = Kind::Any,
      .summary = "Write your own generator. Each rule swaps one little picture for another, and two make a maze.",
      .credit = "After Gumin 2022",
      .params = {textParam("program", "Program", examples.front().text, "It runs as you type.")
                     .editedWith("program", kLongestProgram, [](std::string_view text) { parseProgram(text); }),
                 intParam("width", "Width", 49, 8, 1024, "Tiles across. Mazes like odd numbers.").advanced(),
                 intParam("height", "Height", 31, 8, 1024, "Tiles down.").advanced(),
                 intParam("budget", "Budget", 1'000'000, 1, 5'000'000, "A program is stopped after this many rewrites.")
                     .advanced()},
      .pseudocode = {{"put", "Rewrite", "put, fill: set those cells"},
                     {"one", "Rewrite", "one: the first rule that matches rewrites one match"},
                     {"all", "Rewrite", "all: it rewrites all that do not overlap"},
                     {"next", "Rewrite", "no match, or the count is reached: next block"}},
      .generate = generateByRules,
      .assets = {.corpus = "corpus-2"},  // which its platformers are measured against
      .capabilities = {Can::RunProgram},
      .module = "rules",
      .idea = Idea::Grow,
      .use = "For mazes, and for a generator of your own.",
  };
  for (const ExampleProgram& example : examples)
    rules.presets.push_back({example.name, cat("program=", example.text, '&', example.settings)});
  rules = withBrief(withSureFooting(withFinishByKind(std::move(rules))));
  rules.addStage({"clear", clearWorkingSymbols, {{"clear", "Tidy", "clear the working symbols"}}}, "method");
  rules.swapStage("furnish", furnishAroundProgram);
  return rules;
}

}  // namespace tw
