// An endless cave made tile by tile (Kosiński 2019). A tile here is a square of cells, a chunk. It is stepped alone,
// against its neighbours' borders, and then frozen. So seams show, and the order of uncovering changes the cave. There
// the order is the player's. Ours is part of the recipe, so that any two windows agree.
#pragma once

#include <map>
#include <memory>

#include "automata/automaton.hpp"
#include "recipe/generator.hpp"

namespace tw {

enum class TileOrder : std::uint8_t { Spiral, Rows, Scattered };

/// A tile is frozen only after all its neighbours that come earlier, so what it holds never depends on who asked first.
class TiledCave {
 public:
  TiledCave(CaveSetup setup, int side, TileOrder order);

  Rect cellsOf(Point tile) const { return {tile.x * side_, tile.y * side_, side_, side_}; }
  Rect tilesUnder(Rect cells) const;
  bool comesBefore(Point tile, Point other) const { return turnOf(tile) < turnOf(other); }
  std::vector<Point> inOrder(Rect tiles) const;
  /// Throws InputError for cells so far out that too many tiles come before them.
  void requireInReach(Rect cells) const;

  /// What `cells` start as.
  Grid noise(Rect cells) const;
  /// The tile's automaton at generation 0. Its margin is the frozen or the noisy border of each neighbour.
  Automaton aboutToUncover(Point tile);
  /// What `cells` end as. Uncovers only the tiles that they depend on.
  Grid window(Rect cells);

 private:
  /// Sorts as the tiles are uncovered, and no two tiles have the same.
  using Turn = std::array<int, 3>;

  Turn turnOf(Point tile) const;
  void uncover(std::vector<Point> wanted);
  std::vector<Point> earlierNeighbours(Point tile) const;
  Bitboard startOf(Point tile) const;

  CaveSetup setup_;
  int side_;
  TileOrder order_;
  /// Each board has a margin of the rule's radius around its tile.
  std::map<Turn, Bitboard> frozen_;
};

bool isTileByTile(const Settings& settings);
/// The cave of an `endless-cave` recipe. The library keeps it, so the next window starts from the tiles of the last.
std::shared_ptr<TiledCave> tiledCave(const Settings& settings, std::string_view seed, Library& library);
/// Uncovers the job's window, and reports each tile.
Grid uncoverCave(Job& job);

}  // namespace tw
