#include "play/game.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr int kClassicPrizeCoins = 5;
constexpr int kMostFlagCoins = 5;

Point startOf(const Course& course) {
  if (std::max(course.width(), course.height()) > kLongestCourse)
    refuse({ErrorCode::TooLarge}, "a level to play has at most ", kLongestCourse, " tiles a side");
  if (!course.start()) refuse("the level has no ground to start on");
  return *course.start();
}

Grid sceneryOf(Grid tiles) {
  std::replace(tiles.cells.begin(), tiles.cells.end(), kEnemy, kSky);
  return tiles;
}

void append(Grid& tiles, const Grid& columns) {
  const int at = tiles.width;
  tiles = tiles.window({0, 0, at + columns.width, tiles.height}, kSky);
  tiles.paste(columns, {at, tiles.height - columns.height});
}

/// A coin for each tile between the hero and the foot of the flag.
int flagCoins(const World& world, const Course& course) {
  const Point cell = world.cell();
  int coins = 0;
  while (coins < kMostFlagCoins && cell.y + coins + 1 < course.height() && !course.isSolid(cell.x, cell.y + coins + 1))
    ++coins;
  return coins;
}

}  // namespace

Game::Game(Grid tiles, Ends ends, RuleSet rules)
    : level_(std::move(tiles)), scenery_(sceneryOf(level_)), course_(level_, ends, rules), world_(startOf(course_)) {}

void Game::step(int input) {
  const bool wasPlaying = world_.outcome == Outcome::Playing;
  const std::size_t struck = world_.struck.size();
  const int blockCoins = world_.blockCoins;
  advance(world_, course_, input);
  if (scenery_.valueOr(world_.cell(), kSky) == kCoin) {
    change(world_.cell(), kSky);
    ++coins_;
  }
  if (course_.rules == RuleSet::Classic) return emptyClassicBlock();
  coins_ += world_.blockCoins - blockCoins;
  if (world_.struck.size() > struck)
    change(world_.struck.back(), scenery_[world_.struck.back()] == kBrick ? kSky : kBrick);
  if (wasPlaying && world_.outcome == Outcome::Won) coins_ += flagCoins(world_, course_);
}

void Game::emptyClassicBlock() {
  const Point above = world_.cell() + Point{0, -1};
  if (!world_.bumpedHead || !isPrizeBlock(scenery_.valueOr(above, kSky))) return;
  coins_ += scenery_[above] == '?' ? kClassicPrizeCoins : 1;
  change(above, kBrick);
}

void Game::change(Point cell, char tile) { changes_.emplace_back(cell, std::exchange(scenery_[cell], tile)); }

void Game::restore(const Saved& saved) {
  for (; changes_.size() > saved.changes; changes_.pop_back()) scenery_[changes_.back().first] = changes_.back().second;
  world_ = saved.world;
  coins_ = saved.coins;
}

void Game::extend(const Grid& columns) {
  append(level_, columns);
  append(scenery_, sceneryOf(columns));
  course_ = Course(level_, {}, course_.rules);
}

}  // namespace tw
