#include <CLI/CLI.hpp>
#include <iostream>

#include "base/error.hpp"
#include "commands.hpp"

namespace tw::cli {
namespace {

constexpr int kBadInput = 2;

CLI::App* addCommand(CLI::App& app, const char* name, const char* help, void (*run)(const Options&),
                     const Options& options) {
  return app.add_subcommand(name, help)->callback([run, &options] { run(options); });
}

void addSettings(CLI::App* command, Options& options) {
  command->add_option("--seed", options.seed, "Any text (default 1)");
  command->add_option("--preset", options.preset, "Start from a preset");
  command->add_option("--set", options.settings, "Set a parameter")->type_name("NAME=VALUE")->allow_extra_args(false);
}

void addOutput(CLI::App* command, Options& options) {
  command->add_option("--format", options.output.format,
                      "txt, json, csv, matrix, png, tmj or tmx; generate also writes project");
  command->add_option("--scale", options.output.scale, "Pixels to a tile in a PNG")->check(CLI::Range(1, 512));
  command->add_flag("--keep-tile-sets", options.output.keepsTileSets,
                    "Add no collision shapes or terrain to your Tiled tile sets");
  command->add_option("--out", options.output.path, "Write here, not to standard output");
}

void addKind(CLI::App* command, Options& options) {
  command->add_option("--kind", options.kind, "Take the levels read as dungeon, cave, platformer or any");
  command->add_option("--legend", options.legend, "Say which tile is which, as in '1=#,0=.' or '7=wall,other=floor'");
  command->add_option("--read-as", options.readAs, "Take text as mario-ai or plain, or a picture as pixels");
}

void addCorpus(CLI::App* command, Options& options) {
  command->add_option("--corpus", options.corpus, "Example levels: a file, folder or zip")->allow_extra_args(false);
  addKind(command, options);
}

void declareCommands(CLI::App& app, Options& options) {
  auto* list =
      addCommand(app, "list", "List the generators and their versions, or one's parameters", listCommand, options);
  list->add_option("id", options.id, "A generator, or ID@VERSION");
  list->add_flag("--all", options.everyVersion, "Give each earlier version an entry too");
  list->add_flag("--train", options.training, "List what can be trained, or the parameters of training one");
  list->add_flag("--json", options.json, "Print the declarations as JSON");

  auto* generate = addCommand(app, "generate", "Make a level", generateCommand, options);
  generate->add_option("id", options.id, "A generator, or ID@VERSION; see 'tilewright list'");
  generate->add_option("--link", options.link, "Take the recipe from a URL or fragment");
  addSettings(generate, options);
  addOutput(generate, options);
  generate
      ->add_option("--count", options.count,
                   "Make seeds 1 to N, or the first N that meet --require, in the folder --out")
      ->check(CLI::Range(1, 1'000'000))
      ->needs("--out")
      ->excludes("--seed");
  generate
      ->add_option("--require", options.requirements, "Try seeds in order until a level meets this, as in 'path>=200'")
      ->type_name("'METRIC>=N'")
      ->allow_extra_args(false);
  generate->add_option("--tries", options.tries, "How many seeds --require may try for a level (default 1000)")
      ->needs("--require");
  generate->add_option("--program", options.program, "A file of rewrite rules, for the generator 'rules'");
  generate->add_flag("--print-link", options.printLink, "Print the level's link, not the level");

  addCorpus(generate, options);
  generate->add_option("--project", options.project, "Take the recipe, and its corpus or model, from a project file");
  generate->add_option("--model", options.model, "A trained model of your own");
  generate->add_flag("--train", options.training, "First train the model whose recipe the link holds");

  auto* train =
      addCommand(app, "train", "Train a network on example levels; see 'list ID --train'", trainCommand, options);
  train->add_option("id", options.id, "platformer-gan, dungeon-gan or lstm");
  train->add_option("--link", options.link, "Repeat the run of a link, or of a level's model");
  addSettings(train, options);
  addCorpus(train, options);
  train->add_option("--out", options.output.path, "The model file, for 'generate --model'")->required();
  train->add_flag("--json", options.json, "Print a JSON line for each report even on a terminal");

  auto* evaluate =
      addCommand(app, "evaluate", "Measure and solve levels, printing a JSON line for each", evaluateCommand, options);
  evaluate->add_option("files", options.files, "Files, folders or zips")->required();
  addCorpus(evaluate, options);
  evaluate->add_flag("--route", options.route, "Add the solver's route and inputs");
  evaluate->add_option("--rules", options.rules, "classic or arcade, in place of those of each level's link");
  evaluate->add_flag("--summary", options.summary, "End with the diversity of the set");

  auto* convert = addCommand(app, "convert", "Write levels in another format", convertCommand, options);
  convert->add_option("files", options.files, "Files, folders or zips")->required();
  addKind(convert, options);
  addOutput(convert, options);
  convert->add_flag("--keep-names", options.keepsNames, "In a folder, name each level after its file, not 1, 2, 3");

  auto* corpus = addCommand(app, "corpus", "Write a built-in platformer corpus as text", corpusCommand, options);
  corpus->add_option("id", options.id,
                     "A generator, or ID@VERSION, for its own corpus; without one, that of the first versions");
  corpus->add_option("--out", options.output.path, "A folder")->required();

  auto* footage = addCommand(app, "footage", "Read a platformer from PNG frames, or from one whole-level screenshot",
                             footageCommand, options);
  footage->add_option("frames", options.files, "PNG files in order, or a folder of them")->required();
  footage->add_option("--sheet", options.footage.sheet, "A sprite sheet as PNG, or 'tilewright' for our own tiles");
  footage->add_option("--symbols", options.footage.symbols,
                      "A symbol for each sprite of the sheet, or else for each recurring tile");
  footage->add_option("--tile-size", options.footage.tileSize, "Pixels to a sprite of the sheet (default 16)")
      ->check(CLI::Range(4, 512));
  footage->add_option("--margin", options.footage.margin, "Pixels around the sheet's sprites (default: found)");
  footage->add_option("--spacing", options.footage.spacing, "Pixels between the sheet's sprites (default: found)");
  footage->add_option("--grid", options.footage.grid, "Pixels to a tile of the frames, whole or not (default: found)");
  footage->add_option("--fps", options.footage.framesPerSecond, "Frames a second (default 10)")
      ->check(CLI::Range(0.01, 1000.0));
  footage->add_option("--tiles", options.footage.tiles, "Write the recurring tiles to this PNG, 16 to a row");
  footage->add_option("--sections", options.footage.sections,
                      "Write the sections where the player lingered to this folder");
  addOutput(footage, options);

  auto* search = addCommand(app, "search", "Search a GAN's latent space, printing a JSON line a generation",
                            searchCommand, options);
  search->add_option("id", options.id, "platformer-gan or dungeon-gan")->required();
  addSettings(search, options);
  search->add_option("--model", options.model, "A trained model of your own");
  search->add_option("--target", options.targets, "ground, enemies, jumps, completable; or open, path, one_region")
      ->type_name("NAME=VALUE")
      ->allow_extra_args(false);
  search->add_option("--generations", options.generations, "Of 16 levels each (default 40)");
  search->add_flag("--random", options.atRandom, "Search at random, as a baseline");

  auto* evolve = addCommand(app, "evolve", "Evolve cave rules, printing a JSON line a generation; see 'list evolve'",
                            evolveCommand, options);
  addSettings(evolve, options);
  evolve->add_option("--lab", options.lab, "The lab's version. Default: the newest");
  for (auto* command : {generate, evaluate, evolve})
    command->add_option("--threads", options.threads, "Default: one for each core")->check(CLI::Range(1, 256));
}

int fail(std::string message, int status) {
  std::replace(message.begin(), message.end(), '\n', ' ');
  std::cerr << "tilewright: " << message << '\n';
  return status;
}

int run(int argc, char** argv) {
  CLI::App app("Procedural level generators", "tilewright");
  Options options;
  declareCommands(app, options);
  try {
    app.require_subcommand(0, 1)->parse(argc, argv);
    if (app.get_subcommands().empty()) throw CLI::RequiredError("A command");
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) return app.exit(error);
    std::vector<std::string> names;
    for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
    return fail(cat(error.what(), app.get_subcommands().empty() ? "; the commands are " + join(names) : "; see --help"),
                kBadInput);
  }
  return std::cout.flush() ? 0 : fail("cannot write to standard output", 1);
}

}  // namespace
}  // namespace tw::cli

int main(int argc, char** argv) {
  tw::cli::keepBytesInPipes();
  try {
    return tw::cli::run(argc, argv);
  } catch (const tw::InputError& error) {
    return tw::cli::fail(error.what(), tw::cli::kBadInput);
  } catch (const std::bad_alloc&) {
    return tw::cli::fail(tw::outOfMemory().what(), tw::cli::kBadInput);
  } catch (const std::exception& error) {
    return tw::cli::fail(error.what(), 1);
  }
}
