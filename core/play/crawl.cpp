#include "play/crawl.hpp"

#include "analysis/distance.hpp"
#include "base/text.hpp"

namespace tw {
namespace {

constexpr int kMonsterHealth = 2;
constexpr int kBossHealth = 6;
constexpr int kBossBlow = 2;
/// In steps, around walls: how far footsteps carry, and how far a monster can follow.
constexpr int kEarshot = 5;
constexpr int kScent = 12;
constexpr int kTurnsOfRest = 5;
constexpr int kMostHearts = 8;
constexpr int kChestWithSword = 3;
constexpr int kStepsBetweenCheckpoints = 40;

}  // namespace

/// The steps from the hero to each cell within a radius, by breadth-first search. A sleeper is reached, but not passed.
class Crawl::Trail {
 public:
  static constexpr int kUnreached = 255;

  Trail(const Crawl& crawl, int radius)
      : corner_(crawl.now_.walker.at - Point{radius, radius}), steps_(2 * radius + 1, 2 * radius + 1, kUnreached) {
    reach(crawl.now_.walker.at, 0);
    for (std::size_t next = 0; next < order.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
      const Point from = order[next];
      if (stepsTo(from) == radius || crawl.hasSleeperAt(from)) continue;
      for (const Point direction : kDirections) {
        const char tile = crawl.tileAt(from + direction);
        const bool isOpen = tile != kWall && tile != kUndecided && !isLock(tile);
        if (isOpen && stepsTo(from + direction) == kUnreached) reach(from + direction, stepsTo(from) + 1);
      }
    }
  }

  int stepsTo(Point cell) const { return steps_.valueOr(cell - corner_, kUnreached); }

  /// Nearest first.
  std::vector<Point> order;

 private:
  void reach(Point cell, int steps) {
    steps_[cell - corner_] = static_cast<std::uint8_t>(steps);
    order.push_back(cell);
  }

  Point corner_;
  Field steps_;
};

Crawl::Crawl(Grid tiles, RuleSet rules, Point origin)
    : tiles_(std::move(tiles)), origin_(origin), rules_(rules), now_{{startingCell(tiles_) + origin}} {
  const auto exit = findTile(tiles_, kExit);
  if (rules == RuleSet::Arcade && exit && findTile(tiles_, kMonster) && !findTile(tiles_, kBoss))
    now_.guard = *exit + origin;
  checkpoint_ = now_;
}

bool Crawl::take(int input) {
  const bool isArcade = rules_ == RuleSet::Arcade;
  if (now_.walker.won || input < 0 || input > kWait || (input == kWait && !isArcade)) return false;
  const Point ahead = input == kWait ? now_.walker.at : now_.walker.at + kDirections[input];
  bool hasStepped = false;
  if (input == kWait) {
    rest();
  } else if (isArcade && (hasSleeperAt(ahead) || monsterAt(ahead) != nullptr)) {
    strike(ahead);
  } else {
    hasStepped = stepTowards(input);
    if (!hasStepped) return false;
  }
  ++turns_;
  if (isArcade && now_.walker.won) message_ = cat("You found the exit in ", countOf(turns_, "turn"), '!');
  if (!isArcade || now_.walker.won) return true;
  moveMonsters();
  // Only now, so that waking takes a monster's turn.
  if (hasStepped) wakeByFootsteps();
  saveOrRestore();
  return true;
}

void Crawl::see(Grid tiles, Point origin) {
  tiles_ = std::move(tiles);
  origin_ = origin;
  for (const auto& [cell, was] : cleared_) {
    if (tiles_.contains(cell - origin_)) tiles_[cell - origin_] = kFloor;
  }
}

Grid Crawl::scenery(Rect area) const {
  return tiles_.window({area.x - origin_.x, area.y - origin_.y, area.width, area.height}, kWall);
}

void Crawl::clear(Point cell) { cleared_.emplace_back(cell, std::exchange(tiles_[cell - origin_], kFloor)); }

bool Crawl::hasSleeperAt(Point cell) const {
  return tileAt(cell) == kMonster || tileAt(cell) == kBoss || now_.guard == cell;
}

Monster* Crawl::monsterAt(Point cell) {
  for (Monster& monster : now_.monsters) {
    if (monster.at == cell) return &monster;
  }
  return nullptr;
}

void Crawl::tell(const char* event, Point cell, std::string message) {
  events_.add(event, cell);
  if (!message.empty()) message_ = std::move(message);
}

bool Crawl::stepTowards(int direction) {
  const Point ahead = now_.walker.at + kDirections[direction];
  const char tile = tileAt(ahead);
  const bool isBarred = tile == kExit && std::any_of(now_.monsters.begin(), now_.monsters.end(),
                                                     [](const Monster& monster) { return monster.isBoss; });
  const Move move = tryMove(now_.walker, direction, isBarred ? kFloor : tile);
  if (!move.message.empty()) message_ = move.message;
  if (isBarred) message_ = "The stairs stay shut while the boss is awake.";
  if (move.walker.at != ahead) return false;
  now_.walker = move.walker;
  if (move.walker.won) tell("win", ahead);
  if (!move.clearsTile) return true;
  clear(ahead);
  tell(tile == kTreasure ? "coin" : isKey(tile) || isLock(tile) ? "key" : "defeat", ahead);
  if (tile == kTreasure && rules_ == RuleSet::Arcade) openChest();
  return true;
}

void Crawl::openChest() {
  if (now_.walker.treasure == kChestWithSword) {
    ++now_.strength;
    tell("grow", now_.walker.at, "A sword! Your blows count twice.");
  } else if (now_.mostHearts < kMostHearts) {
    ++now_.mostHearts;
    message_ = "Treasure! It heals you, and adds a heart.";
  } else {
    message_ = "Treasure! It heals you.";
  }
  now_.hearts = now_.mostHearts;
}

void Crawl::rest() {
  if (!now_.monsters.empty() || now_.hearts == now_.mostHearts) return;
  ++now_.hearts;
  turns_ += kTurnsOfRest - 1;
  tell("rest", now_.walker.at, cat("You rest for ", kTurnsOfRest, " turns, and get a heart back."));
}

void Crawl::strike(Point cell) {
  if (hasSleeperAt(cell)) wake(cell);
  Monster& monster = *monsterAt(cell);
  monster.health -= now_.strength;
  if (monster.health > 0) return tell("strike", cell);
  ++now_.walker.foes;
  tell("defeat", cell, monster.isBoss ? "You defeat the boss!" : "You defeat a monster.");
  std::erase_if(now_.monsters, [](const Monster& one) { return one.health <= 0; });
}

void Crawl::wake(Point cell) {
  const bool isBoss = tileAt(cell) != kMonster;
  if (now_.guard == cell) {
    now_.guard.reset();
  } else {
    clear(cell);
  }
  now_.monsters.push_back({cell, isBoss ? kBossHealth : kMonsterHealth, isBoss, false, ++woken_});
  tell("wake", cell,
       isBoss ? "The boss wakes! When it rears up, step away." : "A monster wakes. Walk into it to strike.");
}

void Crawl::wakeByFootsteps() {
  int pack = 0;
  for (const Point cell : Trail(*this, kEarshot).order) {
    if (!hasSleeperAt(cell)) continue;
    const int weight = tileAt(cell) == kMonster ? 1 : kLargestPack;
    if (pack + weight > kLargestPack) continue;
    pack += weight;
    wake(cell);
  }
}

void Crawl::moveMonsters() {
  if (now_.monsters.empty()) return;
  const Trail trail(*this, kScent);
  // One that has lost the trail slinks off for good. A boss waits.
  std::erase_if(now_.monsters,
                [&](const Monster& one) { return !one.isBoss && trail.stepsTo(one.at) == Trail::kUnreached; });
  // Nearest first, so that a queue in a corridor moves up together.
  for (const Point cell : trail.order) {
    if (Monster* monster = monsterAt(cell)) act(*monster, trail);
  }
}

void Crawl::act(Monster& monster, const Trail& trail) {
  const int steps = trail.stepsTo(monster.at);
  if (std::exchange(monster.isRaised, false)) {
    if (steps > 1) return tell("miss", monster.at, "It misses.");
    now_.hearts -= monster.isBoss ? kBossBlow : 1;
    return tell("hurt", now_.walker.at, monster.isBoss ? "The boss hits you for two hearts." : "It hits you.");
  }
  if (steps == 1) {
    monster.isRaised = true;
    return;
  }
  for (const Point direction : kDirections) {
    const Point cell = monster.at + direction;
    if (trail.stepsTo(cell) >= steps || hasSleeperAt(cell) || monsterAt(cell) != nullptr) continue;
    monster.at = cell;
    return;
  }
}

/// A checkpoint is made only when all is quiet, so the hero can always rest there and go on.
void Crawl::saveOrRestore() {
  if (now_.hearts <= 0) {
    deaths_.push_back(now_.walker.at);
    tell("death", now_.walker.at, "You fall, and wake at the last checkpoint. Rest when it is quiet.");
    for (; cleared_.size() > clearedAtCheckpoint_; cleared_.pop_back())
      tiles_.fill(cellAt(cleared_.back().first - origin_), cleared_.back().second);
    now_ = checkpoint_;
    now_.hearts = now_.mostHearts;
  } else if (now_.monsters.empty() && now_.walker.steps >= checkpoint_.walker.steps + kStepsBetweenCheckpoints) {
    checkpoint_ = now_;
    clearedAtCheckpoint_ = cleared_.size();
    tell("checkpoint", now_.walker.at);
  }
}

}  // namespace tw
