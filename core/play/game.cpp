#include "play/game.hpp"

#include "base/error.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

Point startOf(const Course& course) {
  if (std::max(course.width(), course.height()) > kLongestCourse)
    refuse({ErrorCode::TooLarge}, "a level to play has at most ", kLongestCourse, " tiles a side");
  if (!course.start()) refuse("the level has no ground to start on");
  return *course.start();
}

Grid withoutEnemies(Grid tiles) {
  std::replace(tiles.cells.begin(), tiles.cells.end(), kEnemy, kSky);
  return tiles;
}

void append(Grid& tiles, const Grid& columns) {
  const int at = tiles.width;
  tiles = tiles.window({0, 0, at + columns.width, tiles.height}, kSky);
  tiles.paste(columns, {at, tiles.height - columns.height});
}

}  // namespace

Game::Game(Grid tiles, Ends ends)
    : level_(std::move(tiles)), scenery_(withoutEnemies(level_)), course_(level_, ends), world_(startOf(course_)) {}

void Game::step(int input) {
  advance(world_, course_, input);
  const Point cell = world_.cell();
  const Point above = cell + Point{0, -1};
  if (scenery_.valueOr(cell, kSky) == kCoin) {
    scenery_[cell] = kSky;
    ++coins_;
  }
  if (world_.bumpedHead && isPrizeBlock(scenery_.valueOr(above, kSky))) {
    coins_ += scenery_[above] == '?' ? 5 : 1;
    scenery_[above] = kBrick;
  }
}

void Game::extend(const Grid& columns) {
  append(level_, columns);
  append(scenery_, withoutEnemies(columns));
  course_ = Course(level_);
}

}  // namespace tw
