// What joins the automaton to the cave generators: their shared parameters and presets, and a run that shows its steps.
#pragma once

#include "automata/automaton.hpp"
#include "base/error.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// Puts what finite and endless caves share ahead of the generator's own parameters, presets and pseudocode.
Generator withCaveRules(Generator generator);
CaveSetup caveSetup(const Settings& settings, std::string_view seed);
/// A finite cave's window starts at (0, 0).
Rect caveWindow(const Settings& settings);
/// Steps the job's window, and reports each generation.
Grid growCave(Job& job);
/// The fault of a cave with nothing to it. In a small one that may be luck, and in a large one it is the settings.
Fault barren(const Grid& tiles);
/// Throws InputError, with advice, if the tiles are all rock or all floor.
void requireRockAndFloor(const Grid& tiles);

/// Why a cell became what it is.
struct CellStory {
  struct Check {
    std::string name;
    int rock = 0;
    int size = 0;
    std::string test;
    bool fired = false;
  };
  int generation = 0;
  bool isRock = false;
  /// The cells around it, one generation earlier.
  Grid before;
  std::vector<Check> checks;
};

/// `cell` is a place in the world. `generation` is cut to the number of steps.
CellStory explainCell(const Recipe& recipe, Point cell, int generation);
/// The same, but quicker for a tile-by-tile cave that `library` has met before.
CellStory explainCell(const Recipe& recipe, Point cell, int generation, Library& library);

}  // namespace tw
