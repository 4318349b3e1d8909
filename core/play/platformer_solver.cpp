#include "play/platformer_solver.hpp"

#include <queue>
#include <utility>

#include "base/random.hpp"
#include "base/text.hpp"

namespace tw {
namespace {

constexpr int kFramesPerMove = 4;
constexpr std::array<int, 6> kMoves{kRight, kRight | kJump, 0, kJump, kLeft, kLeft | kJump};
/// In frames. It makes the proof jump only when it has to.
constexpr int kJumpCost = 14;
constexpr int kPatience = 8000;
constexpr int kRetries = 12;
constexpr int kMostExpansions = 1'500'000;

/// A set of non-zero keys. It is much quicker than std::unordered_set, which allocates for each.
class KeySet {
 public:
  bool insert(std::uint64_t key) {
    if (++size_ * 2 > slots_.size()) {
      for (const std::uint64_t old : std::exchange(slots_, std::vector<std::uint64_t>(slots_.size() * 4)))
        slotFor(old) = old;
    }
    const bool isNew = std::exchange(slotFor(key), key) == 0;
    size_ -= isNew ? 0 : 1;
    return isNew;
  }

 private:
  std::uint64_t& slotFor(std::uint64_t key) {
    std::size_t at = mix(key) & (slots_.size() - 1);
    while (key != 0 && slots_[at] != 0 && slots_[at] != key) at = (at + 1) & (slots_.size() - 1);
    return key == 0 ? spare_ : slots_[at];
  }

  std::vector<std::uint64_t> slots_ = std::vector<std::uint64_t>(4096);
  std::uint64_t spare_ = 0;
  std::size_t size_ = 0;
};

/// States with one key count as the same.
std::uint64_t keyOf(const World& w) {
  // A held jump is told apart finely, or a slightly lower one would stand in for the highest.
  const bool isRising = w.jumpHeld && w.vy < 0;
  const int vertical = isRising ? 64 - w.vy / 16 : w.airborne == 0 ? 32 + (w.jumpHeld ? 1 : 0) : (w.vy + 2048) / 384;
  const std::uint64_t motion = (w.vx + kRunSpeed) / 128 << 8 | vertical;
  // Parts of a tile, cut where the hero's front and feet meet tiles: just over a ledge must differ from just under it.
  const auto part = [](int edge, int parts) { return static_cast<std::uint64_t>(edge - 1) * parts / kTile; };
  return 1ULL << 63 | part(w.x + kHeroWidth, 3) << 32 | part(w.y + kHeroHeight + 16 * kTile, isRising ? 16 : 3) << 16 |
         motion;
}

/// How far along a position is. Past a marked finish, it falls again.
int progressAt(int x, const Course& course) {
  if (!course.ends.finish) return x;
  return course.width() * kTile - std::abs(x - course.ends.finish->x * kTile);
}

struct Search {
  bool won = false;
  bool exhausted = false;
  int farthest = 0;
  std::vector<std::uint8_t> inputs;
};

/// Weighted A*: distance to go counts for more than time spent, so it runs ahead and backs up only where it must.
/// It gives up after `patience` states that get no further.
Search search(const Course& course, const World& start, int budget, int patience) {
  struct Node {
    int parent;
    std::uint8_t move;
  };
  struct Open {
    int cost;
    int node;
    int world;
    bool operator<(const Open& other) const { return cost != other.cost ? cost > other.cost : node > other.node; }
  };
  std::vector<Node> nodes{{-1, 0}};
  std::vector<World> worlds{start};  // of open nodes only; their places are reused
  std::vector<int> freeWorlds;
  std::priority_queue<Open> open;
  open.push({0, 0, 0});
  KeySet seen;
  Search result;
  int best = 0;

  for (int idle = 0; !open.empty() && budget > 0 && idle < patience && !result.won; --budget, ++idle) {
    const Open current = open.top();
    open.pop();
    const World from = worlds[current.world];
    freeWorlds.push_back(current.world);
    for (const int move : kMoves) {
      if ((move & kJump) != 0 && !from.jumpHeld && from.vy < 0)
        continue;  // pressing again on the way up gains nothing new
      World next = from;
      for (int frame = 0; frame < kFramesPerMove; ++frame) advance(next, course, move);
      result.won = next.outcome == Outcome::Won;
      if (!result.won && (next.outcome != Outcome::Playing || !seen.insert(keyOf(next)))) continue;
      const int node = static_cast<int>(nodes.size());
      nodes.push_back({current.node, static_cast<std::uint8_t>(move)});
      if (result.won || (progressAt(next.x, course) > result.farthest && next.airborne == 0)) {
        result.farthest = progressAt(next.x, course);
        idle = 0;
        best = node;
      }
      if (result.won) break;
      if (freeWorlds.empty()) {
        freeWorlds.push_back(static_cast<int>(worlds.size()));
        worlds.push_back(next);
      }
      worlds[freeWorlds.back()] = next;
      open.push({next.frame + next.jumps * kJumpCost - 3 * progressAt(next.x + 6 * next.vx, course) / kRunSpeed, node,
                 freeWorlds.back()});
      freeWorlds.pop_back();
    }
  }
  result.exhausted = !result.won && open.empty();
  for (int node = best; node > 0; node = nodes[node].parent)
    result.inputs.insert(result.inputs.end(), kFramesPerMove, nodes[node].move);
  std::reverse(result.inputs.begin(), result.inputs.end());
  return result;
}

/// The search sees each place once, so an enemy that is in the way just then can block it for good.
/// This goes back a little from where it got stuck, waits, and searches afresh.
Search retryWithOtherTiming(const Course& course, Search best, int budget) {
  for (int attempt = 0; attempt < kRetries && !best.won; ++attempt) {
    std::vector<std::uint8_t> inputs = best.inputs;
    inputs.resize(inputs.size() - std::min<std::size_t>(inputs.size(), attempt / 3 * 40));
    inputs.insert(inputs.end(), attempt % 3 * 32, 0);
    const World from = replay(course, inputs);
    if (from.outcome != Outcome::Playing) continue;
    Search next = search(course, from, budget, kPatience);
    if (!next.won && next.farthest < best.farthest + kTile) continue;
    next.inputs.insert(next.inputs.begin(), inputs.begin(), inputs.end());
    best = std::move(next);
    attempt = -1;
  }
  return best;
}

}  // namespace

World replay(const Course& course, const std::vector<std::uint8_t>& inputs, std::vector<Point>* route) {
  World world(course.start().value());
  if (route != nullptr) route->push_back(world.cell());
  for (const std::uint8_t input : inputs) {
    advance(world, course, input);
    if (route != nullptr && route->back() != world.cell()) route->push_back(world.cell());
  }
  return world;
}

Proof solvePlatformer(const Grid& tiles, int effort, Ends ends) {
  if (std::max(tiles.width, tiles.height) > kLongestCourse) return {std::nullopt, "The level is too large to play."};
  const Course course(tiles, ends);
  const auto start = course.start();
  if (!start) return {false, "There is no ground to start on."};
  const int budget = static_cast<int>(std::min<double>(1.0 * effort * std::max(tiles.width, 40), kMostExpansions));
  Search found = search(course, World(*start), budget, kPatience);
  bool isImpossible = false;
  if (!found.won && effort >= kSolverEffort) {
    found = retryWithOtherTiming(course, found, budget);
    // Only the ground can make a level impossible for certain.
    Course empty = course;
    empty.enemies.clear();
    empty.cannons.clear();
    isImpossible = !found.won && search(empty, World(*start), budget, budget).exhausted;
    if (!found.won && !isImpossible) {
      Search thorough = search(course, World(*start), budget, budget);
      if (thorough.won) found = std::move(thorough);
    }
  }
  Proof proof{.inputs = std::move(found.inputs)};
  const World end = replay(course, proof.inputs, &proof.route);
  proof.jumps = end.jumps;
  if (end.outcome == Outcome::Won) {
    proof.completable = true;
    proof.reason = cat("The solver wins in ", formatNumber(end.frame / 60.0, 1), " seconds, with ",
                       countOf(end.jumps, "jump"), ".");
  } else if (isImpossible) {
    proof.completable = false;
    proof.reason = cat("No way leads on from column ", end.cell().x, ".");
  } else {
    proof.reason = cat("The solver ran out of budget at column ", end.cell().x, ".");
  }
  return proof;
}

}  // namespace tw
