// A dungeon being played, turn by turn. By the classic rules it is a walk (walker.hpp). By the arcade rules footsteps
// wake monsters, which give chase, raise a claw for one turn, and strike in the next.
//
// The numbers are chosen so that every dungeon with a way to its exit can be won. A step wakes at most kLargestPack
// monsters, or a boss alone, and nothing but a step or a blow wakes any. So a hero who stands and fights never faces
// more, loses at most kWorstFight hearts, and can then rest. crawl_solver.cpp plays just so.
#pragma once

#include <optional>

#include "base/tiles.hpp"
#include "play/events.hpp"
#include "play/walker.hpp"

namespace tw {

/// Inputs 0 to 3 index kDirections, and step or strike that way. This one lets a turn pass, or rests if all is quiet.
inline constexpr int kWait = 4;

inline constexpr int kStartingHearts = 5;
inline constexpr int kLargestPack = 3;
/// A boss falls to the sixth blow, and by then has struck twice for two hearts. A full pack strikes three times for
/// one.
inline constexpr int kWorstFight = 4;
static_assert(kStartingHearts > kWorstFight);

/// One that is awake. A sleeping one is a tile.
struct Monster {
  Point at;
  int health = 0;
  bool isBoss = false;
  /// It strikes in its next turn, and hits if the hero is still beside it.
  bool isRaised = false;
  int id = 0;
};

class Crawl {
 public:
  /// All that dying takes back, but for the tiles.
  struct Standing {
    Walker walker;
    int hearts = kStartingHearts;
    int mostHearts = kStartingHearts;
    int strength = 1;
    std::vector<Monster> monsters = {};
    /// A dungeon with monsters and no boss has one asleep on its exit.
    std::optional<Point> guard = {};
  };

  /// `origin` is where the tiles lie in an endless world. Throws InputError if there is no floor.
  Crawl(Grid tiles, RuleSet rules, Point origin = {});

  /// Returns false if no turn passed, as when walking into a wall.
  bool take(int input);
  /// In an endless world: replaces the part that is known. What was taken stays gone.
  void see(Grid tiles, Point origin);

  const Standing& standing() const { return now_; }
  /// Beyond what is known lies wall.
  Grid scenery(Rect area) const;
  RuleSet rules() const { return rules_; }
  int turns() const { return turns_; }
  const std::vector<Point>& deaths() const { return deaths_; }
  /// The latest thing worth saying.
  const std::string& message() const { return message_; }
  std::vector<PlayEvent> takeEvents() { return events_.take(); }

 private:
  class Trail;

  char tileAt(Point cell) const { return tiles_.valueOr(cell - origin_, kWall); }
  void clear(Point cell);
  bool hasSleeperAt(Point cell) const;
  Monster* monsterAt(Point cell);
  void tell(const char* event, Point cell, std::string message = "");

  bool stepTowards(int direction);
  void openChest();
  void rest();
  void strike(Point cell);
  void wake(Point cell);
  void wakeByFootsteps();
  void moveMonsters();
  void act(Monster& monster, const Trail& trail);
  void saveOrRestore();

  Grid tiles_;
  Point origin_;
  RuleSet rules_;
  Standing now_;
  /// Each cell that has become floor, with what it was, oldest first.
  std::vector<std::pair<Point, char>> cleared_;
  Standing checkpoint_;
  std::size_t clearedAtCheckpoint_ = 0;
  int turns_ = 0;
  int woken_ = 0;
  std::vector<Point> deaths_;
  std::string message_;
  PlayEvents events_;
};

}  // namespace tw
