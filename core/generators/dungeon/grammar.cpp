// The mission first, and then the space (Dormans and Bakkes 2011). A grammar grows a graph of tasks, such as fights,
// keys and locks, and each task then becomes a room. Our missions are trees, laid out on a coarse grid by random tries,
// and loops come last, as shortcuts between rooms behind the same locks. The machinery is in mission/.
#include "finish/brief.hpp"
#include "finish/furnish.hpp"
#include "finish/stages.hpp"
#include "mission/cells.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostTasksShown = 150;

constexpr const char* kAdventure = R"(Dungeon -> entrance Way Gates Finale
Gates (4) -> Gate Gates
Gates -> Gate
Gate (3) -> [Way key] Way lock
Gate -> [Way key1] room [key2] lock1 lock2
Way (2) -> fight | room
Way (2) -> fight Way
Way -> room [Way treasure] Way
Finale -> [fight key] room lock boss exit)";

constexpr const char* kVaults = R"(Dungeon -> entrance Halls boss exit
Halls (9) -> Hall Halls
Halls -> Hall
Hall -> fight | room [treasure]
Hall (2) -> room [fight key] room [lock treasure])";

constexpr const char* kNested = R"(Dungeon -> entrance room [Quest key] room lock boss exit
Quest (8) -> room [Quest key] fight lock
Quest -> fight [treasure] fight)";

/// `grammar` is needed only while there are symbols.
void showMission(Step& step, const Mission& mission, const Grammar* grammar, int first, int count) {
  for (int i = 0; i < static_cast<int>(std::min(mission.size(), kMostTasksShown)); ++i) {
    const Task& task = mission[i];
    std::string label =
        task.role == Role::Symbol ? (*grammar)[task.number].name : std::string(kRoleNames[static_cast<int>(task.role)]);
    if (grammar == nullptr && (task.role == Role::Key || task.role == Role::Lock))
      label += cat(' ', lockTile(task.number));
    step.tree.push_back({label, task.parent,
                         i >= first && i < first + count ? Tone::Focus
                         : task.role == Role::Symbol     ? Tone::Plain
                                                         : Tone::Good});
  }
}

void buildRoom(Grid& tiles, const Task& task, Rect space, Rng& rng) {
  const Point centre = space.centre();
  const bool isGrand = task.role == Role::Boss || task.role == Role::Fight;
  const auto inset = [&](int side) { return isGrand ? 0 : rng.between(0, std::max(0, (side - 3) / 3)); };
  const Point first{space.x + inset(space.width), space.y + inset(space.height)};
  const Point last{space.right() - 1 - inset(space.width), space.bottom() - 1 - inset(space.height)};
  tiles.fill(spanning(first, last), kFloor);
  const std::array<char, 8> items{kEntrance, kFloor, kMonster, kTreasure, keyTile(task.number), kFloor, kBoss, kExit};
  tiles[centre] = items[static_cast<int>(task.role)];
  if (task.role == Role::Fight) tiles[centre + Point{rng.chance(0.5) ? 1 : -1, rng.chance(0.5) ? 1 : -1}] = kMonster;
}

Grid generateMission(Job& job) {
  Grid tiles(job.integer("width"), job.integer("height"), kWall);
  const Grammar grammar = parseGrammar(job.text("rules"));
  const int roomThatFits = ((tiles.width - 1) / kSmallestCell) * ((tiles.height - 1) / kSmallestCell) * 2 / 3;
  const Cost limit{std::min(job.integer("rooms"), roomThatFits), job.integer("keys")};
  job.show("start", tiles, [&](Step& step) {
    step.say("The mission starts as one symbol, ", grammar[0].name, ". Symbols are square, and finished rooms round.");
    step.subject = Subject::Tree;
    showMission(step, {Task{}}, &grammar, 0, 0);
  });
  const Mission mission =
      rewriteMission(grammar, limit, job.stream("mission"),
                     [&](const Mission& now, const Symbol& symbol, const Production& rule, int at) {
                       job.show("rewrite", tiles, [&](Step& step) {
                         step.say("Line ", rule.line, " rewrites ", symbol.name, " as: ", rule.text);
                         step.subject = Subject::Tree;
                         showMission(step, now, &grammar, at, static_cast<int>(rule.tasks.size()));
                       });
                     });

  const Brief brief = briefOf(job, tiles);
  const auto layout = findLayout(tiles, mission, brief, job.stream("layout"));
  const Cells& cells = layout.first;
  const std::vector<Placement>& places = layout.second;
  Rng rng = job.stream("rooms");
  for (int i = 0; i < static_cast<int>(mission.size()); ++i) {
    const Task& task = mission[i];
    const Point cell = places[i].cell;
    buildRoom(tiles, task, cells.inside(cell), rng);
    if (i > 0) {
      const Point from = places[places[i].enteredFrom].cell;
      joinCells(tiles, cells, from, cell, brief.corridor, task.role == Role::Lock ? lockTile(task.number) : kDoorway);
    }
    job.show("place", tiles, [&](Step& step) {
      step.say(task.role == Role::Lock ? "A lock is a room with a locked door, and that door is the only way in."
                                       : cat("The ", kRoleNames[static_cast<int>(task.role)], " gets a free cell",
                                             i > 0 ? ", and a door from the room before." : "."));
      step.mark(Shape::Box, cells.inside(cell));
      showMission(step, mission, nullptr, i, 1);
    });
  }

  const double shortcutChance = job.number("loops");
  for (const Placement& a : places) {
    for (const Placement& b : places) {
      const bool beside = b.cell == a.cell + kDirections[0] || b.cell == a.cell + kDirections[1];
      const auto isFinale = [&](const Placement& place) { return mission[&place - places.data()].role >= Role::Boss; };
      if (!beside || a.zone != b.zone || isFinale(a) || isFinale(b) || tiles[cells.door(a.cell, b.cell)] != kWall ||
          !rng.chance(shortcutChance))
        continue;
      joinCells(tiles, cells, a.cell, b.cell, brief.corridor, kFloor);
      job.show("shortcut", tiles, [&](Step& step) {
        step.say("These rooms lie behind the same locks, so a shortcut between them skips none.");
        step.mark(Shape::Box, cellAt(cells.door(a.cell, b.cell)).grown(1));
      });
    }
  }
  for (const auto& stair : {brief.entrance, brief.exit}) {
    const Point place = stair ? moveStair(tiles, cells, *stair, brief.corridor) : Point();
    if (stair && place != *stair)
      job.notice(cat("The stair is at ", place.x, ", ", place.y, ", since ", stair->x, ", ", stair->y,
                     " is in a wall between rooms."));
  }
  return tiles;
}

}  // namespace

Generator grammarGenerator() {
  Generator generator{
      .id = "grammar",
      .version = 2,
      .name = "Mission grammar",
      .summary = "Write the quest first, with its keys and locks, then build rooms around it.",
      .credit = "Dormans and Bakkes 2011",
      .params =
          {
              intParam("rooms", "Most rooms", 32, 4, 120, "Rewriting winds down when the mission reaches this size."),
              intParam("keys", "Most keys", 5, 0, kKeyCount, "Rules that add more are passed over, if they can be."),
              textParam("rules", "Rules", kAdventure,
                        "Symbol (weight) -> rooms and Symbols. [ ] is a side branch, and | means or.")
                  .editedWith("grammar", 4000, [](std::string_view text) { parseGrammar(text); }),
              floatParam("loops", "Shortcuts", 0.2, 0, 1, "Extra ways between rooms behind the same locks.").advanced(),
              intParam("width", "Width", 64, 8, 512, "Tiles across.").advanced(),
              intParam("height", "Height", 40, 8, 512, "Tiles down.").advanced(),
          },
      .presets = {{"Adventure", ""},
                  {"Vaults", cat("rules=", kVaults)},
                  {"Keys for keys", cat("keys=6&rules=", kNested)}},
      .pseudocode = {{"start", "Mission", "graph ← the first rule's symbol"},
                     {"rewrite", "Mission", "while the graph has a symbol: replace it by one of its rules"},
                     {"place", "Space", "for each task: a room beside its parent's, and a door"},
                     {"shortcut", "Space", "open shortcuts that skip no lock"}},
      .generate = generateMission,
      .module = "dungeons",
      .attempts = 8,
      .idea = Idea::Construct,
      .use = "When the order of keys, locks and bosses matters.",
  };
  for (const Param& param : briefParams()) generator.add({param});
  takeBrief(generator);
  return withFinishing(std::move(generator), {itemsStage()});
}

}  // namespace tw
