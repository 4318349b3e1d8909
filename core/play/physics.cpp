#include "play/physics.hpp"

#include "base/tiles.hpp"

namespace tw {
namespace {

// A full jump rises 4.3 tiles and, at a run, crosses a gap of 9.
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

int tileOf(int position) { return position >> kTileShift; }

bool touchesSolid(const Course& course, int x, int y, int width, int height) {
  const int left = tileOf(x);
  const int right = tileOf(x + width - 1);
  const int top = tileOf(y);
  const int bottom = tileOf(y + height - 1);
  return course.isSolid(left, bottom) || course.isSolid(right, bottom) || course.isSolid(left, top) ||
         course.isSolid(right, top);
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
  if (touchesSolid(course, w.x, w.y, kHeroWidth, kHeroHeight)) {
    w.x = restingPlace(w.x, kHeroWidth, w.vx);
    w.vx = 0;
  }
  w.y += w.vy;
  w.airborne = std::min(w.airborne + 1, kLedgeGrace + 1);
  w.bumpedHead = false;
  if (touchesSolid(course, w.x, w.y, kHeroWidth, kHeroHeight)) {
    w.y = restingPlace(w.y, kHeroHeight, w.vy);
    w.bumpedHead = w.vy < 0;
    if (w.vy > 0) w.airborne = 0;
    w.vy = 0;
  }
}

void spawn(World& w, Point cell, int heading, bool isShot) {
  if (w.actorCount == w.actors.size()) return;
  w.actors[w.actorCount++] = {cell.x * kTile + (kTile - kActorSize) / 2, (cell.y + 1) * kTile - kActorSize, 0,
                              static_cast<std::int8_t>(heading), isShot};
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

void moveActor(Actor& actor, const Course& course) {
  if (actor.isShot) {
    actor.x += actor.heading * kShotSpeed;
    return;
  }
  if (touchesSolid(course, actor.x + actor.heading * kEnemySpeed, actor.y, kActorSize, kActorSize)) {
    actor.heading = static_cast<std::int8_t>(-actor.heading);
  } else {
    actor.x += actor.heading * kEnemySpeed;
  }
  actor.vy = static_cast<std::int16_t>(std::min(actor.vy + kFallingGravity, kFastestFall));
  actor.y += actor.vy;
  if (touchesSolid(course, actor.x, actor.y, kActorSize, kActorSize)) {
    actor.y = restingPlace(actor.y, kActorSize, 1);
    actor.vy = 0;
  }
}

}  // namespace

Course::Course(const Grid& tiles, Ends marked) : ends(marked), solid_(tiles.width, tiles.height) {
  if (ends.finish && !tiles.contains(*ends.finish)) ends.finish.reset();
  for (int x = 0; x < tiles.width; ++x) {
    for (int y = 0; y < tiles.height; ++y) {
      solid_(x, y) = tw::isSolid(tiles(x, y)) ? 1 : 0;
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

void advance(World& w, const Course& course, int input) {
  if (w.outcome != Outcome::Playing) return;
  ++w.frame;
  const int feetBefore = w.y + kHeroHeight;
  moveHero(w, course, input);
  wakeActors(w, course);
  for (int i = w.actorCount - 1; i >= 0; --i) {
    Actor& actor = w.actors[i];
    const bool heroWasAbove = feetBefore <= actor.y + kActorSize / 2;
    moveActor(actor, course);
    const bool touches = actor.x < w.x + kHeroWidth && w.x < actor.x + kActorSize && actor.y < w.y + kHeroHeight &&
                         w.y < actor.y + kActorSize;
    if (touches && heroWasAbove) {
      w.vy = std::min(w.vy, -kBounceSpeed);
      w.airborne = kLedgeGrace + 1;
      ++w.stomps;
    } else if (touches) {
      w.outcome = Outcome::Hurt;
    }
    const bool isGone = tileOf(actor.y) > course.height() || std::abs(actor.x - w.x) > 2 * kWakeColumns * kTile;
    if (isGone || (touches && heroWasAbove)) actor = w.actors[--w.actorCount];
  }
  if (w.outcome != Outcome::Playing) return;
  if (w.cell().y >= course.height()) {
    w.outcome = Outcome::Fell;
  } else if (course.isGoal(w.cell())) {
    w.outcome = Outcome::Won;
  }
}

}  // namespace tw
