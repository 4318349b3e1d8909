#include "mission/rewrite.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr int kMostRewrites = 2000;
constexpr std::size_t kMostTasks = 2000;

const Production& choose(const Symbol& symbol, Cost spare, Rng& rng) {
  std::vector<double> weights;
  for (const Production& production : symbol.productions) {
    const bool fits = production.least.rooms - symbol.least.rooms <= spare.rooms &&
                      production.least.keys - symbol.least.keys <= spare.keys;
    weights.push_back(fits ? production.weight : 0);
  }
  if (const int drawn = rng.weighted(weights); drawn >= 0) return symbol.productions[drawn];
  return *std::min_element(symbol.productions.begin(), symbol.productions.end(),
                           [](const Production& a, const Production& b) { return a.least.rooms < b.least.rooms; });
}

/// Puts the production in the place of task `at`. What followed that task follows the production's main way.
void replace(Mission& mission, int at, const Production& production, int firstKey) {
  const int added = static_cast<int>(production.tasks.size()) - 1;
  const int parent = mission[at].parent;
  for (Task& task : mission) task.parent += task.parent == at ? production.last : task.parent > at ? added : 0;
  Mission tasks = production.tasks;
  for (Task& task : tasks) {
    task.parent = task.parent < 0 ? parent : task.parent + at;
    task.number += task.role == Role::Key || task.role == Role::Lock ? firstKey : 0;
  }
  mission.insert(mission.erase(mission.begin() + at), tasks.begin(), tasks.end());
}

void checkMission(const Mission& mission, int startLine) {
  const auto count = [&](auto test) { return std::count_if(mission.begin(), mission.end(), test); };
  const auto entrances = count([](const Task& task) { return task.role == Role::Entrance; });
  const auto exits = count([](const Task& task) { return task.role == Role::Exit; });
  if (mission[0].role != Role::Entrance || count([](const Task& task) { return task.parent < 0; }) > 1) {
    refuse({.param = "rules", .line = startLine}, "grammar line ", startLine, ": the mission must begin with entrance");
  }
  if (entrances != 1 || exits != 1)
    refuse({.param = "rules", .line = startLine}, "grammar line ", startLine,
           ": a mission has one entrance and one exit, but this one has ", entrances, " and ", exits);
}

}  // namespace

Mission rewriteMission(const Grammar& grammar, Cost limit, Rng rng, const RewriteObserver& observe) {
  Mission mission{Task{}};
  Cost spare{limit.rooms - grammar[0].least.rooms, limit.keys - grammar[0].least.keys};
  int keys = 0;
  for (int rewrites = 0;; ++rewrites) {
    std::vector<int> open;
    for (std::size_t i = 0; i < mission.size(); ++i) {
      if (mission[i].role == Role::Symbol) open.push_back(static_cast<int>(i));
    }
    if (open.empty()) break;
    const int at = rng.pick(open);
    const Symbol& symbol = grammar[mission[at].number];
    const Production& production = choose(symbol, {std::max(spare.rooms, 0), std::max(spare.keys, 0)}, rng);
    if (rewrites == kMostRewrites || mission.size() > kMostTasks) {
      refuse({.param = "rules", .line = production.line}, "grammar line ", production.line,
             ": the rewriting never ends; it was stopped after ", rewrites, " steps. Give ", symbol.name,
             " a rule that leads to plain rooms");
    }
    spare.rooms -= production.least.rooms - symbol.least.rooms;
    spare.keys -= production.least.keys - symbol.least.keys;
    replace(mission, at, production, keys);
    keys += production.keys;
    if (keys > kKeyCount && grammar[0].least.rooms < Cost::kEndless)
      refuse({.param = "rules", .line = production.line}, "grammar line ", production.line, ": a level has at most ",
             kKeyCount, " keys");
    observe(mission, symbol, production, at);
  }
  checkMission(mission, grammar[0].productions[0].line);
  // Letter the keys in the order they are met.
  std::vector<int> letters(keys);
  int met = 0;
  for (Task& task : mission) {
    if (task.role == Role::Key) letters[task.number] = met++;
    if (task.role == Role::Key || task.role == Role::Lock) task.number = letters[task.number];
  }
  return mission;
}

}  // namespace tw
