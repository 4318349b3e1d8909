#include "mission/layout.hpp"

namespace tw {
namespace {

/// Only after this many may another room stand in for a parent.
constexpr int kStrictAttempts = 60;
constexpr int kAttempts = 400;
/// The second half of a mission leans this much towards a fixed exit.
constexpr double kPullOfExit = 4;
/// A cell weighs the square of its number of free neighbours. One with none is a last resort.
constexpr double kWalledInWeight = 0.02;

std::optional<std::vector<Placement>> tryLayout(const Mission& mission, Point gridSize, FixedRooms fixed,
                                                bool allowStandIns, Rng& rng) {
  GridOf<char> taken(gridSize.x, gridSize.y);
  const auto isFree = [&](Point cell) { return taken.valueOr(cell, 1) == 0; };
  const auto freeNeighbour = [&](Point cell, const Task& task, bool isEndgame) -> std::optional<Point> {
    if (fixed.exit && task.role == Role::Exit) return manhattan(cell, *fixed.exit) == 1 ? fixed.exit : std::nullopt;
    std::array<double, 4> weights{};
    for (std::size_t i = 0; i < 4; ++i) {
      const Point next = cell + kDirections[i];
      if (!isFree(next)) continue;
      const auto room =
          std::count_if(kDirections.begin(), kDirections.end(), [&](Point d) { return isFree(next + d); });
      weights[i] = room == 0 ? kWalledInWeight : static_cast<double>(room * room);
      if (fixed.exit && isEndgame && manhattan(next, *fixed.exit) < manhattan(cell, *fixed.exit))
        weights[i] *= kPullOfExit;
    }
    const int chosen = rng.weighted(weights);
    return chosen < 0 ? std::nullopt : std::optional(cell + kDirections[chosen]);
  };

  const int count = static_cast<int>(mission.size());
  std::vector<Placement> places(count);
  places[0].cell = fixed.entrance.value_or(Point{rng.below(gridSize.x), rng.below(gridSize.y)});
  if (places[0].cell == fixed.exit) return std::nullopt;
  if (fixed.exit) taken[*fixed.exit] = 1;
  taken[places[0].cell] = 1;
  std::vector<int> placed{0};
  for (int parent = 0; parent < count; ++parent) {  // all of a room's children at once, before others take their cells
    for (int child = parent + 1; child < count; ++child) {
      if (mission[child].parent != parent) continue;
      int from = parent;
      const bool isEndgame = 2 * child >= count;
      auto cell = freeNeighbour(places[from].cell, mission[child], isEndgame);
      for (auto other = placed.rbegin(); !cell && allowStandIns && other != placed.rend(); ++other) {
        from = *other;
        if (places[from].zone == places[parent].zone && mission[from].role != Role::Exit)
          cell = freeNeighbour(places[from].cell, mission[child], isEndgame);
      }
      if (!cell) return std::nullopt;
      places[child] = {*cell, from, mission[child].role == Role::Lock ? child : places[parent].zone};
      taken[*cell] = 1;
      placed.push_back(child);
    }
  }
  return places;
}

}  // namespace

std::optional<std::vector<Placement>> layOut(const Mission& mission, Point gridSize, Rng rng) {
  return layOut(mission, gridSize, {}, rng);
}

std::optional<std::vector<Placement>> layOut(const Mission& mission, Point gridSize, FixedRooms fixed, Rng rng) {
  if (static_cast<int>(mission.size()) > gridSize.x * gridSize.y) return std::nullopt;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    if (auto places = tryLayout(mission, gridSize, fixed, attempt >= kStrictAttempts, rng)) return places;
  }
  return std::nullopt;
}

}  // namespace tw
