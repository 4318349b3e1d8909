#include "formats/dialects.hpp"

#include "analysis/distance.hpp"
#include "formats/text_level.hpp"

namespace tw {
namespace {

constexpr std::string_view kDialectFrom = "#%|CULD@!12gGkKrRyYMF*";
constexpr std::string_view kDialectTo = "XX-SSSX?Q--EEEEEEEE--B";

constexpr int kFrameworkRows = 16;
constexpr char kRouteMark = 'x';

bool isInDialect(char tile) {
  return tile == 't' || tile == 'T' || kDialectFrom.find(tile) != std::string_view::npos ||
         kPlatformerSymbols.find(tile) != std::string_view::npos;
}

bool hasAnyOf(const Grid& tiles, std::string_view symbols) {
  const std::string_view cells(tiles.cells.data(), tiles.cells.size());
  return std::any_of(symbols.begin(), symbols.end(),
                     [&](char symbol) { return cells.find(symbol) != std::string_view::npos; });
}

/// A pipe is upright. A row of T in mid-air is some other game's platform.
bool tubesStand(const Grid& tiles) {
  int balance = 0;
  for (int i = 0; i < tiles.area(); ++i) {
    if ((tiles.cells[i] | 32) != 't') continue;
    const Point cell = tiles.pointAt(i);
    const bool floats =
        tiles.valueOr(cell + Point{0, 1}, kGround) == kSky && tiles.valueOr(cell + Point{0, -1}, kSky) == kSky;
    balance += floats ? -2 : 1;
  }
  return balance >= 0;
}

}  // namespace

bool isMarioAiDialect(const Grid& tiles) {
  const auto hasAny = [&](std::string_view symbols) { return hasAnyOf(tiles, symbols); };
  const bool isMarked = tiles.height == 16 ? hasAny(kDialectFrom) || hasAny("tT") : hasAny("MF") && hasAny("#tTgk!@");
  return isMarked && std::count_if(tiles.cells.begin(), tiles.cells.end(), isInDialect) * 100.0 >= tiles.area() * 98.0;
}

void translateMarioAi(Grid& tiles) {
  const Grid source = tiles;
  const auto isTube = [&](Point cell) { return (source.valueOr(cell, kSky) | 32) == 't'; };
  for (int i = 0; i < tiles.area(); ++i) {
    const Point cell = tiles.pointAt(i);
    char& tile = tiles[cell];
    if (isTube(cell)) {
      const char left = isTube(cell + Point{-1, 0}) ? tiles[cell + Point{-1, 0}] : kSky;
      const bool isRight = left == '<' || left == '[';
      tile = isRight                       ? (left == '<' ? '>' : ']')
             : !isTube(cell + Point{1, 0}) ? kGround
             : isTube(cell + Point{0, -1}) ? '['
                                           : '<';
    } else if (tile == '*' && source.valueOr(cell + Point{0, -1}, kSky) == '*') {
      tile = kCannonBase;
    } else if (const auto at = kDialectFrom.find(tile); at != std::string_view::npos) {
      tile = kDialectTo[at];
    }
  }
}

bool isSurelyMarioAi(const Grid& tiles) {
  if (!isMarioAiDialect(tiles)) return false;
  const auto strangers = tiles.area() - std::count_if(tiles.cells.begin(), tiles.cells.end(), isInDialect);
  if (strangers * 500 > tiles.area() || tiles.height > std::max(tiles.width, kFrameworkRows) || tiles.count('M') > 1 ||
      tiles.count('F') > 1 || !tubesStand(tiles))
    return false;
  const std::array signs{tiles.height == kFrameworkRows,
                         tiles.count('M') + tiles.count('F') == 2,
                         hasAnyOf(tiles, "X"),
                         hasAnyOf(tiles, "t"),
                         hasAnyOf(tiles, "gGkKrRyY"),
                         hasAnyOf(tiles, "@!"),
                         hasAnyOf(tiles, "%") && hasAnyOf(tiles, "|")};
  return std::count(signs.begin(), signs.end(), true) >= 2;
}

void readAsMarioAi(Level& level) {
  level.kind = Kind::Platformer;
  level.ends = {findTile(level.tiles, 'M'), findTile(level.tiles, 'F')};
  if (hasAnyOf(level.tiles, "%12")) level.doubt = "its jump-through platforms or hidden blocks work otherwise here";
  translateMarioAi(level.tiles);
}

void clearRoute(Level& level) {
  Grid& tiles = level.tiles;
  const int marks = tiles.count(kRouteMark);
  const int sky = tiles.count(kSky);
  // Someone else's x may be the ground, which would lie along the bottom.
  const auto onBottom = std::count(tiles.row(tiles.height - 1), tiles.row(tiles.height - 1) + tiles.width, kRouteMark);
  const bool crosses = marks * 2 >= std::max(tiles.width, tiles.height);
  if (!crosses || marks > sky || (sky + marks) * 2 < tiles.area() || sky + marks == tiles.area() ||
      onBottom * 4 > tiles.width)
    return;
  std::replace(tiles.cells.begin(), tiles.cells.end(), kRouteMark, kSky);
  level.kind = guessKind(tiles);
  level.notices.emplace_back("x was taken for a player's route, and so for sky");
}

}  // namespace tw
