// Why a cell is rock or floor: runs its automaton to the generation before, and counts its neighbours one by one.
#include "automata/cave_settings.hpp"
#include "automata/tiled_cave.hpp"
#include "recipe/library.hpp"

namespace tw {
namespace {

/// The automaton that decides a cell, at generation 0, and where its window starts in the world.
struct CellOrigin {
  Automaton automaton;
  Point corner;
};

CellOrigin originOf(Point cell, const CaveSetup& setup, const Recipe& recipe, Library& library) {
  if (isTileByTile(recipe.settings)) {
    const auto cave = tiledCave(recipe.settings, recipe.seed, library);
    cave->requireInReach(cellAt(cell));
    const Point tile = cave->tilesUnder(cellAt(cell)).corner();
    return {cave->aboutToUncover(tile), cave->cellsOf(tile).corner()};
  }
  const int radius = std::max(setup.rule.radius(), 1);
  const Rect window = setup.edge == Edge::Endless ? cellAt(cell).grown(radius) : caveWindow(recipe.settings);
  if (!window.contains(cell)) refuse({.cell = cell}, "the cell ", cell.x, ", ", cell.y, " is outside the level");
  return {Automaton(setup, window), window.corner()};
}

}  // namespace

CellStory explainCell(const Recipe& recipe, Point cell, int generation, Library& library) {
  const CaveSetup setup = caveSetup(recipe.settings, recipe.seed);
  CellOrigin origin = originOf(cell, setup, recipe, library);
  Automaton& automaton = origin.automaton;
  CellStory story{.generation = std::clamp(generation, 0, setup.steps)};
  while (automaton.generation() < story.generation - 1) automaton.step();
  const Bitboard& board = automaton.board();
  const Point centre = cell - origin.corner + automaton.inner().corner();
  story.before = board.toTiles(cellAt(centre).grown(setup.rule.radius()));
  story.isRock = story.generation == 0 && board.at(centre);
  if (story.generation == 0) return story;

  for (const Condition& condition : setup.rule.phaseAt(automaton.generation()).conditions) {
    if (!condition.appliesTo(board.at(centre))) continue;
    int rock = condition.countsSelf && board.at(centre) ? 1 : 0;
    for (const Point offset : condition.neighbours()) rock += board.at(centre + offset) ? 1 : 0;
    story.checks.push_back({condition.name(), rock, condition.size(), condition.demand(), condition.holds(rock)});
    story.isRock = story.isRock || condition.holds(rock);
  }
  return story;
}

CellStory explainCell(const Recipe& recipe, Point cell, int generation) {
  Library library;
  return explainCell(recipe, cell, generation, library);
}

}  // namespace tw
