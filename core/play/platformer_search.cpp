#include "play/platformer_search.hpp"

#include <queue>
#include <utility>

#include "base/random.hpp"

namespace tw {
namespace {

constexpr int kFramesPerMove = 4;
constexpr std::array<int, 6> kMoves{kRight, kRight | kJump, 0, kJump, kLeft, kLeft | kJump};
/// In frames. It makes the proof jump only when it has to.
constexpr int kJumpCost = 14;
/// Distance counts this many times as much as time, so the search runs ahead, and backs up only where it must.
constexpr int kGreed = 3;
/// A state is valued at where its speed would carry it in this many frames.
constexpr int kMomentumFrames = 6;

// The hero has far too many states to try. So we round each into a key, and try only the first state with that key.

constexpr int kPartsOfTile = 3;
/// A held jump is told apart finely, or a slightly lower one would stand in for the highest.
constexpr int kPartsOfTileRising = 16;
constexpr int kRunSpeedStep = 128;
constexpr int kRiseSpeedStep = 16;
constexpr int kFallSpeedStep = 384;
/// Added so that no part of a key is negative.
constexpr int kFallSpeedOffset = 2048;
constexpr int kRowsAboveLevel = 16;
/// A broken brick matters to a hero within this many columns of it.
constexpr int kBrickReach = 3;

bool isRising(const World& w) { return w.jumpHeld && w.vy < 0; }

/// Under 32 in the air, 32 or 33 on the ground, and from 64 up in a held jump.
int verticalKey(const World& w) {
  constexpr int kStanding = 32;
  constexpr int kRising = 64;
  if (isRising(w)) return kRising - w.vy / kRiseSpeedStep;
  if (w.airborne == 0) return kStanding + (w.jumpHeld ? 1 : 0);
  return (w.vy + kFallSpeedOffset) / kFallSpeedStep;
}

/// 0 by the classic rules. Otherwise it tells apart a grown hero, a power-up to chase, and holes in the bricks nearby.
std::uint64_t arcadeKey(const World& w, const Course& course) {
  const auto holes = std::count_if(w.struck.begin(), w.struck.end(), [&](Point cell) {
    return course.materialAt(cell) == Material::Brick && std::abs(cell.x - w.cell().x) <= kBrickReach;
  });
  return static_cast<std::uint64_t>(std::min<std::ptrdiff_t>(holes, 7) << 2 | (w.powerUp ? 2 : 0) |
                                    (w.isGrown ? 1 : 0));
}

/// From the top bit down: a 1 so that no key is 0, 5 bits of arcadeKey, 26 of x, 16 of y, and 8 for each speed.
std::uint64_t keyOf(const World& w, const Course& course) {
  // We round the hero's front and feet, not its corner: just over a ledge must differ from just under it.
  const auto rounded = [](int edge, int parts) { return static_cast<std::uint64_t>(edge - 1) * parts / kTile; };
  const std::uint64_t x = rounded(w.x + kHeroWidth, kPartsOfTile);
  const std::uint64_t y =
      rounded(w.y + kHeroHeight + kRowsAboveLevel * kTile, isRising(w) ? kPartsOfTileRising : kPartsOfTile);
  const std::uint64_t speeds = (w.vx + kRunSpeed) / kRunSpeedStep << 8 | verticalKey(w);
  return 1ULL << 63 | arcadeKey(w, course) << 58 | x << 32 | y << 16 | speeds;
}

/// Does the job of std::unordered_set, which allocates for each key. Invariant: at most half of the slots are in use, a
/// free one holds 0, and no free one lies between a key and the slot that its hash names.
class KeySet {
 public:
  /// Whether it is new.
  bool insert(std::uint64_t key) {
    if ((size_ + 1) * 2 > slots_.size()) grow();
    const bool isNew = std::exchange(slotFor(key), key) == 0;
    size_ += isNew ? 1 : 0;
    return isNew;
  }

 private:
  std::uint64_t& slotFor(std::uint64_t key) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = mix(key) & mask;
    while (slots_[at] != 0 && slots_[at] != key) at = (at + 1) & mask;
    return slots_[at];
  }

  void grow() {
    for (const std::uint64_t key : std::exchange(slots_, std::vector<std::uint64_t>(slots_.size() * 4))) {
      if (key != 0) slotFor(key) = key;
    }
  }

  std::vector<std::uint64_t> slots_ = std::vector<std::uint64_t>(4096);
  std::size_t size_ = 0;
};

/// The states that wait to be expanded, cheapest first. A World is large, so the queue sorts only its place in a pool.
class Frontier {
 public:
  bool isEmpty() const { return queue_.empty(); }

  void push(int cost, int node, World world) {
    if (freePlaces_.empty()) {
      freePlaces_.push_back(static_cast<int>(pool_.size()));
      pool_.push_back(std::move(world));
    } else {
      pool_[freePlaces_.back()] = std::move(world);
    }
    queue_.push({cost, node, freePlaces_.back()});
    freePlaces_.pop_back();
  }

  /// A node, and its world.
  std::pair<int, World> pop() {
    const Entry cheapest = queue_.top();
    queue_.pop();
    freePlaces_.push_back(cheapest.place);
    return {cheapest.node, std::move(pool_[cheapest.place])};
  }

 private:
  struct Entry {
    int cost;
    int node;
    int place;
    /// Ties go to the older node, so that every platform finds the same way.
    bool operator<(const Entry& other) const { return cost != other.cost ? cost > other.cost : node > other.node; }
  };
  std::priority_queue<Entry> queue_;
  std::vector<World> pool_;
  std::vector<int> freePlaces_;
};

/// How far along a position is. Past a marked finish, it falls again.
int progressAt(int x, const Course& course) {
  if (!course.ends.finish) return x;
  return course.width() * kTile - std::abs(x - course.ends.finish->x * kTile);
}

/// In frames: the time spent, less the time that the distance covered is worth.
int costOf(const World& w, const Course& course) {
  return w.frame + w.jumps * kJumpCost - kGreed * progressAt(w.x + kMomentumFrames * w.vx, course) / kRunSpeed;
}

/// How a state was reached. Node 0 is the start.
struct WayNode {
  int parent;
  std::uint8_t move;
};

std::vector<std::uint8_t> inputsTo(int node, const std::vector<WayNode>& nodes) {
  std::vector<std::uint8_t> inputs;
  for (; node > 0; node = nodes[node].parent) inputs.insert(inputs.end(), kFramesPerMove, nodes[node].move);
  std::reverse(inputs.begin(), inputs.end());
  return inputs;
}

}  // namespace

SearchedWay searchCourse(const Course& course, const World& start, SearchLimits limits) {
  std::vector<WayNode> nodes{{-1, 0}};
  Frontier frontier;
  frontier.push(0, 0, start);
  KeySet seen;
  SearchedWay way;
  int farthestNode = 0;

  for (int idle = 0; !frontier.isEmpty() && limits.budget > 0 && idle < limits.patience; --limits.budget, ++idle) {
    const auto [parent, from] = frontier.pop();
    for (const int move : kMoves) {
      const bool pressesAgainOnTheWayUp = (move & kJump) != 0 && !from.jumpHeld && from.vy < 0;
      if (pressesAgainOnTheWayUp) continue;
      World next = from;
      for (int frame = 0; frame < kFramesPerMove; ++frame) advance(next, course, move);
      way.isWon = next.outcome == Outcome::Won;
      if (!way.isWon && (next.outcome != Outcome::Playing || !seen.insert(keyOf(next, course)))) continue;
      const int node = static_cast<int>(nodes.size());
      nodes.push_back({parent, static_cast<std::uint8_t>(move)});
      // Only ground counts as progress, or the farthest place would be in a pit.
      if (way.isWon || (next.airborne == 0 && progressAt(next.x, course) > way.farthest)) {
        way.farthest = progressAt(next.x, course);
        farthestNode = node;
        idle = 0;
      }
      if (way.isWon) break;
      const int cost = costOf(next, course);
      frontier.push(cost, node, std::move(next));
    }
    if (way.isWon) break;
  }
  way.isExhausted = !way.isWon && frontier.isEmpty();
  way.inputs = inputsTo(farthestNode, nodes);
  return way;
}

}  // namespace tw
