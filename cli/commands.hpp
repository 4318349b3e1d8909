#pragma once

#include "files.hpp"
#include "formats/import.hpp"
#include "generators/requirements.hpp"
#include "recipe/generator.hpp"
#include "recipe/library.hpp"

namespace tw::cli {

struct FootageOptions {
  std::string sheet;
  std::string symbols;
  std::string tiles;
  std::string sections;
  int tileSize = 16;
  std::optional<int> margin;
  std::optional<int> spacing;
  std::optional<double> grid;
  double framesPerSecond = 10;
};

/// Everything the command line can say. Each command reads its own part.
struct Options {
  std::string id;
  std::optional<std::string> seed;
  std::optional<std::string> link;
  std::string preset;
  std::vector<std::string> settings;
  std::vector<std::string> files;
  std::vector<std::string> corpus;
  std::string model;
  std::string project;
  std::string kind;
  std::string legend;
  std::string readAs;
  std::string lab;
  std::string program;
  std::vector<std::string> requirements;
  std::optional<int> tries;
  std::string rules;
  bool route = false;
  bool summary = false;
  bool keepsNames = false;
  std::vector<std::string> targets;
  int generations = 40;
  bool atRandom = false;
  int count = 0;
  unsigned threads = 0;
  bool json = false;
  bool everyVersion = false;
  bool printLink = false;
  bool training = false;
  FootageOptions footage;
  Output output;
};

/// Applies --preset, then each --set.
void applySettings(Recipe& recipe, const Options& options);

/// Reads levels with --kind, --legend and --read-as, and prints the notices.
Import importLevels(const std::vector<std::string>& paths, const Options& options);

/// The generator or link, with every option that bears on it.
Recipe recipeFrom(const Options& options, Library& library);

/// Moves the recipe on to the first seed that meets --require, and says how many that took.
void meetRequirements(Recipe& recipe, const Options& options, Library& library);
void mentionTries(const SeedSearch& found);
/// For --count: seeds 1 to N, or the first N that meet --require.
void writeMany(const Recipe& recipe, const Options& options, Library& library);
void writeManyThatMeet(const Recipe& recipe, const Options& options, Library& library);

/// If the recipe's model is itself a recipe, trains it into the library.
void trainModelOf(const Recipe& level, Library& library);

void trainCommand(const Options& options);
void searchCommand(const Options& options);
void footageCommand(const Options& options);
void evaluateCommand(const Options& options);
void convertCommand(const Options& options);
void corpusCommand(const Options& options);
void evolveCommand(const Options& options);
void listCommand(const Options& options);
void generateCommand(const Options& options);

}  // namespace tw::cli
