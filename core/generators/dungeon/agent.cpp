// Diggers in solid rock (Shaker, Togelius and Nelson 2016, chapter 3). A blind one walks on, with chances to turn and
// to make a room that grow until they fire. One that looks ahead digs only what touches nothing else. Ours start in the
// middle, can work as a crew and go back when stuck, and try a few random rooms and corridors, not every one.
#include "finish/dungeon.hpp"
#include "finish/fit.hpp"

namespace tw {
namespace {

constexpr int kStepsPerCell = 40;
constexpr int kTriesPerPlace = 12;

/// The map that all agents dig in.
struct Dig {
  Job& job;
  Grid tiles{job.integer("width"), job.integer("height"), kWall};
  Rect inside = tiles.bounds().grown(-1);
  int cellsLeft = std::max(4, static_cast<int>(job.number("open") * tiles.area()));
  int largestRoom = job.integer("max_room");
  Rng rng = job.stream("digging");

  void open(Rect area) {
    area = area.clippedTo(inside);
    for (int i = 0; i < area.area(); ++i) {
      char& tile = tiles(area.x + i % area.width, area.y + i / area.width);
      cellsLeft -= tile == kWall ? 1 : 0;
      tile = kFloor;
    }
  }
  Point roomSize() { return {rng.between(3, largestRoom), rng.between(3, largestRoom)}; }
};

struct BlindAgent {
  Point at;
  int heading = 0;
  double turnChance = 0;
  double roomChance = 0;
};

void digBlindly(Dig& dig) {
  const double turnGrowth = dig.job.number("turn") / 100;
  const double roomGrowth = dig.job.number("room") / 100;
  std::vector<BlindAgent> agents(dig.job.integer("agents"), {dig.inside.centre()});
  const int firstHeading = dig.rng.below(4);
  for (std::size_t i = 0; i < agents.size(); ++i) agents[i].heading = (firstHeading + static_cast<int>(i)) % 4;
  dig.open(cellAt(dig.inside.centre()));

  for (int turn = 0; dig.cellsLeft > 0 && turn < kStepsPerCell * dig.tiles.area(); ++turn) {
    BlindAgent& agent = agents[turn % agents.size()];
    const BlindAgent before = agent;
    const bool turns = dig.rng.chance(agent.turnChance) || !dig.inside.contains(agent.at + kDirections[agent.heading]);
    if (turns) agent.heading = (agent.heading + (dig.rng.chance(0.5) ? 1 : 3)) % 4;
    agent.turnChance = turns ? 0 : agent.turnChance + turnGrowth;
    agent.at = dig.inside.nearest(agent.at + kDirections[agent.heading]);
    dig.open(cellAt(agent.at));

    const bool builds = dig.rng.chance(agent.roomChance);
    agent.roomChance = builds ? 0 : agent.roomChance + roomGrowth;
    if (builds) {
      const Point size = dig.roomSize();
      dig.open({agent.at.x - size.x / 2, agent.at.y - size.y / 2, size.x, size.y});
    }
    dig.job.show("blind", dig.tiles, [&](Step& step) {
      step.say("The digger ", turns ? "turns" : "goes straight", builds ? " and hollows out a room" : "", ". ",
               turns || builds ? "A chance that fires goes back to 0." : "Its chances grow until one fires.");
      step.bars = {{"Chance to turn", std::min(before.turnChance, 1.0), turns},
                   {"Chance of a room", std::min(before.roomChance, 1.0), builds}};
      for (const BlindAgent& other : agents) step.mark(Shape::Dot, cellAt(other.at), Tone::Good);
      step.mark(Shape::Box, cellAt(agent.at));
    });
  }
}

/// Whether `area` and the cells around it are solid, apart from those of `source`, where it starts.
bool isUntouched(const Dig& dig, Rect area, Rect source) {
  if (area.clippedTo(dig.inside) != area) return false;
  const Rect around = area.grown(1);
  for (int i = 0; i < around.area(); ++i) {
    const Point cell{around.x + i % around.width, around.y + i / around.width};
    if (dig.tiles[cell] != kWall && !source.contains(cell)) return false;
  }
  return true;
}

/// A room or corridor that an agent has dug. It stands at the far end of a corridor.
struct Place {
  Rect area;
  bool isRoom = false;
  Point tip;
  Point heading;
};

std::optional<Place> findRoom(Dig& dig, const Place& corridor) {
  for (int attempt = 0; attempt < kTriesPerPlace; ++attempt) {
    const Point size = dig.roomSize();
    const Point door = corridor.tip + corridor.heading;
    const auto back = [&](int heading, int length) {
      return heading > 0 ? 0 : heading < 0 ? length - 1 : dig.rng.below(length);
    };
    const Rect room{door.x - back(corridor.heading.x, size.x), door.y - back(corridor.heading.y, size.y), size.x,
                    size.y};
    if (isUntouched(dig, room, corridor.area)) return Place{room, true};
  }
  return std::nullopt;
}

std::optional<Place> findCorridor(Dig& dig, const Place& from) {
  for (int attempt = 0; attempt < kTriesPerPlace; ++attempt) {
    const Point heading = dig.rng.pick(kDirections);
    const Point anywhere{from.area.x + dig.rng.below(from.area.width), from.area.y + dig.rng.below(from.area.height)};
    const Point start = from.isRoom ? from.area.nearest(anywhere + heading * dig.largestRoom) : from.tip;
    const Point tip = start + heading * dig.rng.between(2, 6);
    const Rect corridor = spanning(start + heading, tip);
    if (!from.area.contains(start + heading) && isUntouched(dig, corridor, from.area))
      return Place{corridor, false, tip, heading};
  }
  return std::nullopt;
}

void digLookingAhead(Dig& dig) {
  const bool retraces = dig.job.flag("retrace");
  const Place hall{cellAt(dig.inside.centre()).grown(dig.largestRoom / 3).clippedTo(dig.inside), true};
  dig.open(hall.area);
  std::vector<std::vector<Place>> trails(dig.job.integer("agents"), {hall});

  for (std::size_t turn = 0; dig.cellsLeft > 0 && !trails.empty(); ++turn) {
    const auto trail = trails.begin() + static_cast<std::ptrdiff_t>(turn % trails.size());
    const Place here = trail->back();
    auto next = here.isRoom ? std::nullopt : findRoom(dig, here);
    if (!next) next = findCorridor(dig, here);
    if (next) {
      dig.open(next->area);
      trail->push_back(*next);
    } else {
      trail->pop_back();
      if (trail->empty() || !retraces) trails.erase(trail);
    }
    dig.job.show("look", dig.tiles, [&](Step& step) {
      step.say(!next          ? (retraces ? "Nothing fits here, so the digger goes back a step."
                                          : "Nothing fits here, so this digger stops.")
               : next->isRoom ? "A room fits ahead without touching anything."
                              : "A corridor fits without touching anything.");
      step.mark(Shape::Box, next.value_or(here).area, next ? Tone::Focus : Tone::Bad);
    });
  }
}

Grid generateWithAgents(Job& job) {
  Dig dig{job};
  (job.text("mode") == "blind" ? digBlindly : digLookingAhead)(dig);
  if (dig.cellsLeft * 10 > dig.tiles.area()) {
    job.notice(cat("The digging stopped at ", percent(1.0 * dig.tiles.count(kFloor) / dig.tiles.area()),
                   " open, short of the target."));
  }
  return std::move(dig.tiles);
}

}  // namespace

Generator agentGenerator() {
  return withBrief(withDungeonFinish({
      .id = "agent",
      .version = 2,
      .name = "Digging agents",
      .summary = "Let diggers loose in solid rock: careful ones that look ahead, or blind ones.",
      .credit = "Shaker, Togelius and Nelson 2016",
      .params =
          {
              choiceParam("mode", "Digger", "look-ahead blind",
                          "Look-ahead never overlaps; blind digs through anything."),
              intParam("agents", "Diggers", 2, 1, 12, "They start together and take turns."),
              floatParam("open", "Target open share", 0.36, 0.05, 0.8, "Digging stops when this much is floor."),
              floatParam("turn", "Turn odds growth", 5, 0, 50, "Points gained each step. Higher is twistier.")
                  .onlyWhen("mode=blind"),
              floatParam("room", "Room odds growth", 5, 0, 50, "Points gained each step. Lower gives long corridors.")
                  .onlyWhen("mode=blind"),
              intParam("max_room", "Largest room", 7, 3, 20, "The longest side of a room."),
              boolParam("retrace", "Go back when stuck", true, "The book's digger just stops.")
                  .onlyWhen("mode=look-ahead"),
              intParam("width", "Width", 64, 8, 2048, "Tiles across.").advanced(),
              intParam("height", "Height", 40, 8, 2048, "Tiles down.").advanced(),
          },
      .presets = {{"Careful crew", ""},
                  {"Blind", "mode=blind&agents=1"},
                  {"Mine", "mode=blind&agents=6&turn=2&room=0.3&max_room=5&open=0.3"},
                  {"Look-ahead, as published", "agents=1&retrace=false"}},
      .pseudocode = {{"blind", "Dig", "blind: dig ahead; by growing chances, turn or make a room"},
                     {"look", "Dig", "look-ahead: add a room, else a corridor, where it overlaps nothing"}},
      .generate = generateWithAgents,
      .module = "dungeons",
      .idea = Idea::Grow,
      .use = "For mines and tunnels that wander.",
  }));
}

}  // namespace tw
