// The one platformer simulation, for players and the solver alike. It is all whole numbers, at 60 frames a second.
// Both rule sets move the hero alike. The arcade rules add what happens when a head meets a block.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "base/level.hpp"

namespace tw {

inline constexpr int kFramesPerSecond = 60;
inline constexpr int kTileShift = 12;
inline constexpr int kTile = 1 << kTileShift;
inline constexpr int kHeroWidth = kTile * 7 / 10;
inline constexpr int kHeroHeight = kTile * 9 / 10;
inline constexpr int kActorSize = kTile * 3 / 4;
inline constexpr int kRunSpeed = 700;
/// Positions are ints, so the simulation takes levels of up to this many tiles a side.
inline constexpr int kLongestCourse = INT32_MAX / kTile - 64;

enum Input : std::uint8_t { kLeft = 1, kRight = 2, kJump = 4, kWalk = 8 };
enum class Outcome : std::uint8_t { Playing, Won, Fell, Hurt };

enum class Material : std::uint8_t { Air, Ground, Brick, CoinBlock, PowerBlock };

/// What never changes during play.
class Course {
 public:
  explicit Course(const Grid& tiles, Ends marked = {}, RuleSet ruleSet = RuleSet::Classic);

  int width() const { return solid_.width; }
  int height() const { return solid_.height; }
  /// The sides of the level are walls. Above and below it is open.
  bool isSolid(int x, int y) const { return x < 0 || x >= width() || (y >= 0 && y < height() && solid_(x, y) != 0); }
  Material materialAt(Point cell) const { return static_cast<Material>(solid_.valueOr(cell, 0)); }
  /// The marked start, or else the lowest place to stand in the first column that has one, if that is near the left
  /// edge.
  std::optional<Point> start() const;
  /// The last column, or else the marked finish and the open cells straight above it, as on a flag's pole.
  bool isGoal(Point cell) const;

  /// Left to right.
  std::vector<Point> enemies;
  std::vector<Point> cannons;
  Ends ends;
  RuleSet rules;

 private:
  /// Each cell's Material.
  Field solid_;
};

/// A walking enemy, a cannonball or a power-up. Like the hero, it is placed by its top left corner.
struct Actor {
  std::int32_t x;
  std::int32_t y;
  std::int16_t vy;
  std::int8_t heading;
  bool isShot;
};

struct World {
  explicit World(Point startCell)
      : x(startCell.x * kTile + (kTile - kHeroWidth) / 2), y((startCell.y + 1) * kTile - kHeroHeight) {}
  Point cell() const { return {(x + kHeroWidth / 2) >> kTileShift, (y + kHeroHeight / 2) >> kTileShift}; }

  int x;
  int y;
  int vx = 0;
  int vy = 0;
  int frame = 0;
  int nextEnemy = 0;
  int jumps = 0;
  int stomps = 0;
  /// Frames since the hero last stood. A jump still works just after a ledge.
  std::uint8_t airborne = 0;
  /// Frames for which a jump pressed too early is remembered.
  std::uint8_t jumpWish = 0;
  bool jumpHeld = false;
  bool bumpedHead = false;
  Outcome outcome = Outcome::Playing;
  std::uint8_t actorCount = 0;
  std::array<Actor, 16> actors{};

  // Only the arcade rules change these.

  /// A grown hero breaks bricks and survives one hit. Its body stays the same size, so it fits wherever it did.
  bool isGrown = false;
  /// Frames for which enemies do no harm, after such a hit.
  std::uint8_t shield = 0;
  std::optional<Actor> powerUp = {};
  int blockCoins = 0;
  /// The blocks that are empty and the bricks that are gone, in the order that they were hit.
  std::vector<Point> struck = {};
};

/// The block that the hero's head has just met, if `bumpedHead`.
Point bumpedCell(const World& world, const Course& course);

/// One frame. `input` is a sum of Input bits.
void advance(World& world, const Course& course, int input);

}  // namespace tw
