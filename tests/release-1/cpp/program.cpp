// A program written against release 1's installed headers. It must keep compiling, and printing program.out.
#include <iostream>

#include "automata/cave_settings.hpp"
#include "base/error.hpp"
#include "finish/any_kind.hpp"
#include "finish/dungeon.hpp"
#include "finish/furnish.hpp"
#include "finish/platformer.hpp"
#include "formats/export.hpp"
#include "formats/import.hpp"
#include "formats/reports.hpp"
#include "generators/registry.hpp"
#include "markov/inference.hpp"
#include "play/game.hpp"
#include "recipe/link.hpp"
#include "recipe/neural.hpp"
#include "search/latent_search.hpp"
#include "wfc/samples.hpp"

namespace {

using namespace tw;

template <class... Parts>
void say(const Parts&... parts) {
  std::cout << cat(parts...) << '\n';
}

Recipe released(const std::string& id) { return recipeOf("#g=" + id + "&seed=moss&v=1", generators()); }

Grid digTwoRooms(Job& job) {
  Grid tiles(job.integer("width"), 12, kWall);
  Rng rng = job.stream("rooms");
  for (const int x : {2, 14}) {
    tiles.fill({x, rng.between(1, 6), 5, 4}, kFloor);
    job.show("dig", tiles, [](Step& step) { step.say("Dig a room."); });
  }
  return tiles;
}

Grid layFlatGround(Job& job) {
  Grid tiles(job.integer("width"), 6, kSky);
  tiles.fill({0, 5, 4, 1}, kGround);
  return tiles;
}

Generator ownGenerator() {
  return {.id = "mine",
          .name = "Mine",
          .params = {intParam("width", "Width", 24, 20, 99, "Tiles across.")},
          .presets = {{"Wide", "width=30"}},
          .pseudocode = {{"dig", "Dig", "dig two rooms"}},
          .generate = digTwoRooms};
}

void (*innerFinish)(Grid&, Job&) = nullptr;

void useBuiltInGenerators(Library& library) {
  for (const auto id : words("quadtree bsp agent grammar dungeon-gan cave endless-cave patterns ngram markov "
                             "platformer-gan lstm shapes wfc")) {
    const Recipe recipe = released(std::string(id));
    const Level level = generate(recipe, library);
    Job job(recipe, library, nullptr);
    Grid byHand = recipe.generator->generate(job);
    const bool isRaw = byHand == level.raw;
    recipe.generator->finish(byHand, job);
    say(level.link, ' ', hashText(toText(level.tiles)), isRaw && byHand == level.tiles ? " by hand too" : " differs");
    say("  newest: ", generate(Recipe(findGenerator(id, generators())), library).tiles.width > 0 ? "made" : "empty");
  }
  const auto [nearest, problems] = readLink("#g=bsp&seed=a&width=2&v=1", generators());
  say(linkTo(nearest), ' ', problems.size());
}

void useOwnGenerators(Library& library) {
  const Generator bare = ownGenerator();
  say(toText(generate(Recipe(bare), library).tiles));

  const std::vector<Generator> mine{withDungeonFinish(bare)};
  Trace trace;
  const Level level = generate(recipeOf("#g=mine&seed=a&loot=1&edits=0.0.2.46&v=1", mine), library, &trace);
  say(level.link, " stairs ", level.tiles.count(kEntrance), level.tiles.count(kExit), ' ', trace.steps().front().line,
      ' ', trace.steps().back().line, ' ', level.tiles(0, 0), catalogueJson(mine, true).front());

  Generator wrapped = mine[0];
  innerFinish = wrapped.finish;
  wrapped.finish = [](Grid& tiles, Job& job) {
    innerFinish(tiles, job);
    tiles(0, 0) = kBoss;
  };
  const Grid signedLevel = generate(Recipe(wrapped), library).tiles;
  say("wrapped ", signedLevel(0, 0), signedLevel.count(kExit));

  Generator borrower = bare;
  borrower.params = mine[0].params;
  borrower.finish = mine[0].finish;
  say("borrowed ", generate(Recipe(borrower), library).tiles.count(kExit));

  Generator furnished = bare;
  furnished.add({finishParam()});
  declareFurnishing(furnished);
  furnished.finish = furnish;
  say("furnished ", generate(Recipe(furnished), library).tiles.count(kExit));

  Generator flat{.id = "flat", .kind = Kind::Platformer, .params = {platformerWidth()}, .generate = layFlatGround};
  for (const Generator& finished : {withPlatformerFinish(flat), withFinishByKind(flat)})
    say("flat ", evaluate(generate(Recipe(finished), library)).completable == true ? "won" : "lost");
}

void useFilesAndLearners(Library& library) {
  const Level level = generate(released("patterns"), library);
  for (const std::string_view format : kFormats) {
    const Import imported = importFiles(exportLevel(level, format, "mine"));
    say(format, ' ', imported.levels.front().level.tiles == level.tiles ? "same" : "differs");
  }
  const Evaluation evaluation = evaluate(level, likenessFor(level, library).get());
  Game game(level.tiles);
  for (const std::uint8_t input : evaluation.inputs) game.step(input);
  say("outcome ", static_cast<int>(game.world().outcome));

  Recipe own = released("ngram");
  own.settings.set("corpus", library.addCorpus({Kind::Platformer, {level.tiles}}));
  Library other;
  const Project project = readProject(projectJson(projectOf(own, library)));
  openProject(project, other);
  say("project ", hashText(toText(generate(recipeOf(project.link, generators()), other).tiles)));

  const Recipe gan = released("dungeon-gan");
  say(gan.generator->model(gan.settings), ' ', gan.generator->model(Settings(gan.generator->params)), ' ',
      modelNameOf(*gan.generator, gan.settings), ' ',
      modelFor(*gan.generator, gan.settings, library, "gan").weightCount);
  say("examples ", library.corpus("")->levels.empty() ? "none " : "some ", builtinLevels("corpus-1/").size(), ' ',
      sampleFor(Settings(released("wfc").generator->params), library)->levels.size(), ' ',
      chainFor(released("markov").settings, library)->height(), ' ', *library.remember("mine", [] { return 5; }));
  say("cell ", explainCell(released("cave"), {3, 3}, 2).checks.at(0).rock);
  say("search ", searchLatent(gan, library, generate, {{{"open", "0.5"}}, 1}, [](const SearchProgress&) {
                   return true;
                 }).generation);
}

void catchErrors() {
  try {
    refuse("my own ", 2, " words");
  } catch (const InputError& error) {
    say(error.what(), "; ", InputError("made").what(), "; ", InputError(std::string("twice")).what());
  }
}

}  // namespace

int main() {
  try {
    Library library;
    useBuiltInGenerators(library);
    useOwnGenerators(library);
    useFilesAndLearners(library);
    catchErrors();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
