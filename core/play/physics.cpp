#include "play/physics.hpp"

#include "base/tiles.hpp"

namespace tw {
namespace {

// A full jump rises 4.3 tiles and, at a run, crosses a gap of 8.
constexpr int kWalkSpeed = 380;
constexpr int kAcceleration = 34;
constexpr int kBraking = 70;
constexpr int kGroundFriction = 56;
constexpr int kAirFriction = 14;
constexpr int kJumpSpeed = 1380;
constexpr int kRisingGravity = 52;
constexpr int kFallingGravity = 92;
constexpr int kCutJumpGravity = 150;
constexpr int kFastestFall = 1500;
constexpr int kBounceSpeed = 1000;
constexpr int kLedgeGrace = 4;
constexpr int kJumpMemory = 4;

constexpr int kEnemySpeed = 130;
constexpr int kShotSpeed = 380;
constexpr int kWakeColumns = 16;
constexpr int kFramesBetweenShots = 200;
constexpr int kStartColumns = 4;
constexpr int kPowerUpSpeed = 220;
constexpr int kShieldFrames = 100;

int tileOf(int position) { return position >> kTileShift; }

bool isStruck(const World& w, Point cell) {
  return std::find(w.struck.begin(), w.struck.end(), cell) != w.struck.end();
}

inline bool stillBlocks(const World& w, const Course& course, int x, int y) {
  return course.isSolid(x, y) &&
         (w.struck.empty() || course.materialAt({x, y}) != Material::Brick || !isStruck(w, {x, y}));
}

bool touchesSolid(const World& w, const Course& course, int x, int y, int width, int height) {
  const int left = tileOf(x);
  const int right = tileOf(x + width - 1);
  const int top = tileOf(y);
  const int bottom = tileOf(y + height - 1);
  return stillBlocks(w, course, left, bottom) || stillBlocks(w, course, right, bottom) ||
         stillBlocks(w, course, left, top) || stillBlocks(w, course, right, top);
}

/// Where a body that ran into a tile comes to rest.
int restingPlace(int position, int size, int speed) {
  return speed > 0 ? tileOf(position + size - 1) * kTile - size : (tileOf(position) + 1) * kTile;
}

int approach(int value, int target, int step) {
  return value < target ? std::min(value + step, target) : std::max(value - step, target);
}

void moveHero(World& w, const Course& course, int input) {
  const int direction = ((input & kRight) != 0 ? 1 : 0) - ((input & kLeft) != 0 ? 1 : 0);
  const int friction = w.airborne == 0 ? kGroundFriction : kAirFriction;
  w.vx = approach(w.vx, direction * ((input & kWalk) != 0 ? kWalkSpeed : kRunSpeed),
                  direction == 0         ? friction
                  : direction * w.vx < 0 ? kBraking
                                         : kAcceleration);

  const bool jump = (input & kJump) != 0;
  w.jumpWish = !jump ? 0 : !w.jumpHeld ? kJumpMemory : std::max(w.jumpWish - 1, 0);
  w.jumpHeld = jump;
  if (w.jumpWish > 0 && w.airborne <= kLedgeGrace) {
    w.vy = -kJumpSpeed;
    w.jumpWish = 0;
    w.airborne = kLedgeGrace + 1;
    ++w.jumps;
  }
  w.vy = std::min(w.vy + (w.vy >= 0 ? kFallingGravity : jump ? kRisingGravity : kCutJumpGravity), kFastestFall);

  w.x += w.vx;
  if (touchesSolid(w, course, w.x, w.y, kHeroWidth, kHeroHeight)) {
    w.x = restingPlace(w.x, kHeroWidth, w.vx);
    w.vx = 0;
  }
  w.y += w.vy;
  w.airborne = std::min(w.airborne + 1, kLedgeGrace + 1);
  w.bumpedHead = false;
  if (touchesSolid(w, course, w.x, w.y, kHeroWidth, kHeroHeight)) {
    w.y = restingPlace(w.y, kHeroHeight, w.vy);
    w.bumpedHead = w.vy < 0;
    if (w.vy > 0) w.airborne = 0;
    w.vy = 0;
  }
}

Actor actorIn(Point cell, int heading, bool isShot) {
  return {cell.x * kTile + (kTile - kActorSize) / 2, (cell.y + 1) * kTile - kActorSize, 0,
          static_cast<std::int8_t>(heading), isShot};
}

void spawn(World& w, Point cell, int heading, bool isShot) {
  if (w.actorCount < w.actors.size()) w.actors[w.actorCount++] = actorIn(cell, heading, isShot);
}

void wakeActors(World& w, const Course& course) {
  const int column = tileOf(w.x);
  while (w.nextEnemy < static_cast<int>(course.enemies.size()) && w.actorCount < w.actors.size() &&
         course.enemies[w.nextEnemy].x <= column + kWakeColumns) {
    spawn(w, course.enemies[w.nextEnemy++], -1, false);
  }
  auto cannon = std::partition_point(course.cannons.begin(), course.cannons.end(),
                                     [&](Point p) { return p.x < column - kWakeColumns; });
  for (; cannon != course.cannons.end() && cannon->x <= column + kWakeColumns; ++cannon) {
    const bool isDue = (w.frame + cannon->x * 37) % kFramesBetweenShots == 0;
    if (isDue && std::abs(cannon->x - column) > 3) spawn(w, *cannon, cannon->x > column ? -1 : 1, true);
  }
}

/// Turns at a wall, and falls off a ledge.
void walk(Actor& actor, int speed, const World& w, const Course& course) {
  if (touchesSolid(w, course, actor.x + actor.heading * speed, actor.y, kActorSize, kActorSize)) {
    actor.heading = static_cast<std::int8_t>(-actor.heading);
  } else {
    actor.x += actor.heading * speed;
  }
  actor.vy = static_cast<std::int16_t>(std::min(actor.vy + kFallingGravity, kFastestFall));
  actor.y += actor.vy;
  if (touchesSolid(w, course, actor.x, actor.y, kActorSize, kActorSize)) {
    actor.y = restingPlace(actor.y, kActorSize, 1);
    actor.vy = 0;
  }
}

bool touchesHero(const Actor& actor, const World& w) {
  return actor.x < w.x + kHeroWidth && w.x < actor.x + kActorSize && actor.y < w.y + kHeroHeight &&
         w.y < actor.y + kActorSize;
}

bool isLeftBehind(const Actor& actor, const World& w, const Course& course) {
  return tileOf(actor.y) > course.height() || std::abs(actor.x - w.x) > 2 * kWakeColumns * kTile;
}

void hurtHero(World& w) {
  if (w.shield > 0) return;
  if (w.isGrown) {
    w.isGrown = false;
    w.shield = kShieldFrames;
  } else {
    w.outcome = Outcome::Hurt;
  }
}

/// `feetBefore` is where the hero's feet were in the last frame, which tells a stomp from a collision.
void moveEnemies(World& w, const Course& course, int feetBefore) {
  for (int i = w.actorCount - 1; i >= 0; --i) {
    Actor& actor = w.actors[i];
    const bool heroWasAbove = feetBefore <= actor.y + kActorSize / 2;
    if (actor.isShot) {
      actor.x += actor.heading * kShotSpeed;
    } else {
      walk(actor, kEnemySpeed, w, course);
    }
    const bool isStomped = heroWasAbove && touchesHero(actor, w);
    if (isStomped) {
      w.vy = std::min(w.vy, -kBounceSpeed);
      w.airborne = kLedgeGrace + 1;
      ++w.stomps;
    } else if (touchesHero(actor, w)) {
      hurtHero(w);
    }
    if (isStomped || isLeftBehind(actor, w, course)) actor = w.actors[--w.actorCount];
  }
}

void strikeBlock(World& w, const Course& course) {
  const Point cell = bumpedCell(w, course);
  const Material material = course.materialAt(cell);
  if (material < Material::Brick || (material == Material::Brick && !w.isGrown) || isStruck(w, cell)) return;
  w.struck.push_back(cell);
  if (material == Material::PowerBlock && !w.isGrown && !w.powerUp) {
    const bool hasRoomAbove = !stillBlocks(w, course, cell.x, cell.y - 1);
    w.powerUp = actorIn(cell + Point{0, hasRoomAbove ? -1 : 1}, 1, false);
  } else if (material != Material::Brick) {
    ++w.blockCoins;
  }
}

void movePowerUp(World& w, const Course& course) {
  walk(*w.powerUp, kPowerUpSpeed, w, course);
  const bool isCaught = touchesHero(*w.powerUp, w);
  w.isGrown = w.isGrown || isCaught;
  if (isCaught || isLeftBehind(*w.powerUp, w, course)) w.powerUp.reset();
}

Material materialOf(char tile) {
  if (isPrizeBlock(tile)) return tile == '?' ? Material::PowerBlock : Material::CoinBlock;
  return tile == kBrick ? Material::Brick : isSolid(tile) ? Material::Ground : Material::Air;
}

}  // namespace

Course::Course(const Grid& tiles, Ends marked, RuleSet ruleSet)
    : ends(marked), rules(ruleSet), solid_(tiles.width, tiles.height) {
  if (ends.finish && !tiles.contains(*ends.finish)) ends.finish.reset();
  for (int x = 0; x < tiles.width; ++x) {
    for (int y = 0; y < tiles.height; ++y) {
      solid_(x, y) = static_cast<std::uint8_t>(materialOf(tiles(x, y)));
      if (tiles(x, y) == kEnemy) enemies.push_back({x, y});
      if (tiles(x, y) == kCannon) cannons.push_back({x, y});
    }
  }
}

std::optional<Point> Course::start() const {
  if (ends.start) return solid_.valueOr(*ends.start, 1) == 0 ? ends.start : std::nullopt;
  for (int x = 0; x < std::min(width(), kStartColumns); ++x) {
    for (int y = height() - 2; y >= 0; --y) {
      if (!isSolid(x, y) && isSolid(x, y + 1)) return Point{x, y};
    }
  }
  return std::nullopt;
}

bool Course::isGoal(Point cell) const {
  if (!ends.finish) return cell.x >= width() - 1;
  if (cell.x != ends.finish->x) return false;
  while (cell.y < std::min(ends.finish->y, height()) && !isSolid(cell.x, cell.y)) ++cell.y;
  return cell.y == ends.finish->y;
}

Point bumpedCell(const World& w, const Course& course) {
  const int row = tileOf(w.y) - 1;
  for (const int x : {w.x + kHeroWidth / 2, w.x}) {
    if (stillBlocks(w, course, tileOf(x), row)) return {tileOf(x), row};
  }
  return {tileOf(w.x + kHeroWidth - 1), row};
}

void advance(World& w, const Course& course, int input) {
  if (w.outcome != Outcome::Playing) return;
  ++w.frame;
  const int feetBefore = w.y + kHeroHeight;
  moveHero(w, course, input);
  if (w.bumpedHead && course.rules == RuleSet::Arcade) strikeBlock(w, course);
  if (w.powerUp) movePowerUp(w, course);
  if (w.shield > 0) --w.shield;
  wakeActors(w, course);
  moveEnemies(w, course, feetBefore);
  if (w.outcome != Outcome::Playing) return;
  if (w.cell().y >= course.height()) {
    w.outcome = Outcome::Fell;
  } else if (course.isGoal(w.cell())) {
    w.outcome = Outcome::Won;
  }
}

}  // namespace tw
