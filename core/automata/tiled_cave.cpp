#include "automata/tiled_cave.hpp"

#include "automata/cave_settings.hpp"
#include "recipe/library.hpp"

namespace tw {
namespace {

/// In a spiral a tile depends on every tile before it. These keep that to about 64² tiles and 4,096² cells.
constexpr int kMostTilesOut = 32;
constexpr int kMostCellsOut = 2048;

/// How far a tile is along its ring, clockwise from just below the top right corner.
int placeInRing(Point tile, int ring) {
  if (tile.y == -ring) return 7 * ring + tile.x;
  if (tile.x == -ring) return 5 * ring - tile.y;
  if (tile.y == ring) return 3 * ring - tile.x;
  return ring + tile.y;
}

/// Counts 0, 1, -1, 2, -2 and so on.
int placeFromMiddle(int coordinate) { return coordinate > 0 ? 2 * coordinate - 1 : -2 * coordinate; }

}  // namespace

TiledCave::TiledCave(CaveSetup setup, int side, TileOrder order)
    : setup_(std::move(setup)), side_(side), order_(order) {
  setup_.edge = Edge::Noise;  // a margin that is read and never written
}

Rect TiledCave::tilesUnder(Rect cells) const {
  return spanning({floorDiv(cells.x, side_), floorDiv(cells.y, side_)},
                  {floorDiv(cells.right() - 1, side_), floorDiv(cells.bottom() - 1, side_)});
}

TiledCave::Turn TiledCave::turnOf(Point tile) const {
  if (order_ == TileOrder::Rows) return {placeFromMiddle(tile.y), placeFromMiddle(tile.x), 0};
  if (order_ == TileOrder::Scattered)
    return {static_cast<int>(hashAt(mix(setup_.key), tile.x, tile.y) >> 33), tile.x, tile.y};
  const int ring = std::max(std::abs(tile.x), std::abs(tile.y));
  return {ring, placeInRing(tile, ring), 0};
}

std::vector<Point> TiledCave::inOrder(Rect tiles) const {
  std::map<Turn, Point> byTurn;
  for (int i = 0; i < tiles.area(); ++i) {
    const Point tile = tiles.corner() + Point{i % tiles.width, i / tiles.width};
    byTurn.emplace(turnOf(tile), tile);
  }
  std::vector<Point> sorted;
  sorted.reserve(byTurn.size());
  for (const auto& entry : byTurn) sorted.push_back(entry.second);
  return sorted;
}

void TiledCave::requireInReach(Rect cells) const {
  const Rect reach = Rect{}.grown(side_ * std::min(kMostTilesOut, kMostCellsOut / side_));
  if (reach.contains(cells.corner()) && reach.contains({cells.right() - 1, cells.bottom() - 1})) return;
  refuse({ErrorCode::NoLevel, "method"},
         "this view does not fit in a tile-by-tile cave, where each chunk depends on earlier ones: with chunk=", side_,
         ", x and y run from ", reach.x, " to ", reach.right() - 1,
         ". Move the view nearer to 0, 0, make it smaller, or use method=seamless");
}

Grid TiledCave::noise(Rect cells) const {
  return noiseField(setup_.key, setup_.fill, cells).toTiles({0, 0, cells.width, cells.height});
}

std::vector<Point> TiledCave::earlierNeighbours(Point tile) const {
  std::vector<Point> earlier;
  for (int i = 0; i < 9; ++i) {
    const Point neighbour = tile + Point{i % 3 - 1, i / 3 - 1};
    if (comesBefore(neighbour, tile)) earlier.push_back(neighbour);
  }
  return earlier;
}

Bitboard TiledCave::startOf(Point tile) const {
  const int margin = setup_.rule.radius();
  const Rect seen = cellsOf(tile).grown(margin);
  Bitboard start = noiseField(setup_.key, setup_.fill, seen);
  for (const Point neighbour : earlierNeighbours(tile)) {
    const Bitboard& board = frozen_.at(turnOf(neighbour));
    const Point boardCorner = cellsOf(neighbour).grown(margin).corner();
    const Rect border = cellsOf(neighbour).clippedTo(seen);
    for (int y = border.y; y < border.bottom(); ++y) {
      for (int x = border.x; x < border.right(); ++x)
        start.set(Point{x, y} - seen.corner(), board.at(Point{x, y} - boardCorner));
    }
  }
  return start;
}

void TiledCave::uncover(std::vector<Point> wanted) {
  std::map<Turn, Point> needed;
  while (!wanted.empty()) {
    const Point tile = wanted.back();
    wanted.pop_back();
    if (frozen_.contains(turnOf(tile)) || !needed.emplace(turnOf(tile), tile).second) continue;
    for (const Point neighbour : earlierNeighbours(tile)) wanted.push_back(neighbour);
  }
  if (needed.empty()) return;
  Automaton automaton(setup_, cellsOf({0, 0}));
  for (const auto& [turn, tile] : needed) {
    automaton.restart(startOf(tile));
    frozen_.emplace(turn, automaton.run().board());
  }
}

Automaton TiledCave::aboutToUncover(Point tile) {
  uncover(earlierNeighbours(tile));
  Automaton automaton(setup_, cellsOf(tile));
  automaton.restart(startOf(tile));
  return automaton;
}

Grid TiledCave::window(Rect cells) {
  const std::vector<Point> tiles = inOrder(tilesUnder(cells));
  uncover(tiles);
  const int margin = setup_.rule.radius();
  Grid grid(cells.width, cells.height);
  for (const Point tile : tiles)
    grid.paste(frozen_.at(turnOf(tile)).toTiles({margin, margin, side_, side_}),
               cellsOf(tile).corner() - cells.corner());
  return grid;
}

bool isTileByTile(const Settings& settings) {
  return settings.find("method") != nullptr && settings.text("method") == "tile-by-tile";
}

std::shared_ptr<TiledCave> tiledCave(const Settings& settings, std::string_view seed, Library& library) {
  std::string key = cat(settings.edition().name, " tiles");
  for (const char* name : {"fill", "steps", "chunk", "order", "rule"}) key += cat('&', settings.text(name));
  return *library.remember(cat(key, '&', seed), [&] {
    const std::string& order = settings.text("order");
    return std::make_shared<TiledCave>(caveSetup(settings, seed), settings.integer("chunk"),
                                       order == "spiral" ? TileOrder::Spiral
                                       : order == "rows" ? TileOrder::Rows
                                                         : TileOrder::Scattered);
  });
}

}  // namespace tw
