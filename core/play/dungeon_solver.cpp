#include "play/dungeon_solver.hpp"

#include "analysis/distance.hpp"
#include "base/text.hpp"
#include "base/tiles.hpp"

namespace tw {

DungeonSolution solveDungeon(const Grid& tiles) {
  const auto entrance = findTile(tiles, kEntrance);
  if (!entrance) return {false, "There is no entrance.", {}};
  if (!findTile(tiles, kExit)) return {false, "There is no exit.", {}};
  std::vector<Point> route{*entrance};
  for (unsigned keys = 0;;) {
    const Distances distances = walkFrom(tiles, route.back(), keys);
    const auto nearest = [&](auto wanted) {
      return std::find_if(distances.order.begin(), distances.order.end(),
                          [&](int cell) { return wanted(tiles.cells[cell]); });
    };
    auto goal = nearest([](char tile) { return tile == kExit; });
    if (goal == distances.order.end())
      goal = nearest([&](char tile) { return isKey(tile) && (keys >> keyNumber(tile) & 1) == 0; });
    if (goal == distances.order.end()) {
      const bool locked = walkFrom(tiles, *entrance).order.size() > distances.order.size();
      return {
          false,
          locked ? "The exit cannot be reached with the keys that can." : "Walls cut the exit off from the entrance.",
          route};
    }
    const auto path = distances.pathTo(tiles.pointAt(*goal));
    route.insert(route.end(), path.begin() + 1, path.end());
    if (tiles.cells[*goal] == kExit)
      return {true, cat("The exit is ", countOf(static_cast<int>(route.size()) - 1, "step"), " from the entrance."),
              route};
    keys |= 1U << keyNumber(tiles.cells[*goal]);
  }
}

}  // namespace tw
