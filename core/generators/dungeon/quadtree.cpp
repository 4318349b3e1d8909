// A quadtree dungeon (Kaltirimidou 2020, sections 3.4 and 3.7). The map is quartered again and again by chance, and
// each leaf becomes a room or stays rock. Finishing digs the corridors. Unlike the original, it always cuts a leaf that
// is too large, takes sides that are odd or unequal, and can wall a room off from its neighbours.
#include <deque>

#include "base/error.hpp"
#include "finish/dungeon.hpp"
#include "finish/fit.hpp"

namespace tw {
namespace {

/// Four quarters, or two halves where the node is long and thin. Empty if it is too small to cut.
std::vector<Rect> childrenOf(Rect node, int minLeaf, int maxLeaf) {
  const auto cuts = [&](int side, int other) { return side >= 2 * minLeaf && (2 * side > other || side > maxLeaf); };
  const int left = cuts(node.width, node.height) ? node.width / 2 : node.width;
  const int top = cuts(node.height, node.width) ? node.height / 2 : node.height;
  std::vector<Rect> children;
  for (const Rect child : {Rect{node.x, node.y, left, top}, Rect{node.x + left, node.y, node.width - left, top},
                           Rect{node.x, node.y + top, left, node.height - top},
                           Rect{node.x + left, node.y + top, node.width - left, node.height - top}}) {
    if (child.area() > 0 && child != node) children.push_back(child);
  }
  return children;
}

std::vector<Rect> splitIntoLeaves(const Grid& tiles, Job& job) {
  const int minLeaf = job.integer("min_leaf");
  const int maxLeaf = job.integer("max_leaf");
  if (minLeaf > maxLeaf)
    refuse({ErrorCode::NoLevel, "min_leaf"}, "min_leaf (", minLeaf, ") must not be larger than max_leaf (", maxLeaf,
           ")");
  const double splitChance = job.number("split");
  Rng rng = job.stream("split");

  std::vector<Rect> leaves;
  for (std::deque<Rect> queue{tiles.bounds()}; !queue.empty(); queue.pop_front()) {
    const Rect node = queue.front();
    const bool tooLarge = std::max(node.width, node.height) > maxLeaf;
    const bool splits = rng.chance(splitChance) || tooLarge;
    const auto children = splits ? childrenOf(node, minLeaf, maxLeaf) : std::vector<Rect>{};
    if (children.empty()) {
      leaves.push_back(node);
      continue;
    }
    for (const Rect child : children) queue.push_back(child);
    job.show("split", tiles, [&](Step& step) {
      step.say("This ", node.width, "×", node.height, " node splits, ",
               tooLarge ? "because it is larger than a leaf may be." : cat("by a ", percent(splitChance), " chance."));
      for (const Rect child : children) step.keep(Shape::Box, child);
      step.mark(Shape::Fill, node);
    });
  }
  return leaves;
}

Grid generateQuadtree(Job& job) {
  Grid tiles(job.integer("width"), job.integer("height"), kUndecided);
  job.show("start", tiles, [&](Step& step) {
    step.say("The whole map starts as one node in a queue.");
    step.keep(Shape::Box, tiles.bounds());
  });
  const double roomChance = job.number("room");
  const double wallChance = job.number("walls");
  Rng rng = job.stream("rooms");
  for (const Rect leaf : splitIntoLeaves(tiles, job)) {
    const bool isRoom = rng.chance(roomChance);
    const int rightWall = rng.chance(wallChance) && leaf.width > 2 ? 1 : 0;
    const int bottomWall = rng.chance(wallChance) && leaf.height > 2 ? 1 : 0;
    tiles.fill(leaf, kWall);
    if (isRoom) tiles.fill({leaf.x, leaf.y, leaf.width - rightWall, leaf.height - bottomWall}, kFloor);
    job.show("leaf", tiles, [&](Step& step) {
      step.say("A leaf is a room ", percent(roomChance), " of the time. This one ", isRoom ? "is." : "stays rock.");
      step.mark(Shape::Box, leaf);
    });
  }
  return tiles;
}

}  // namespace

Generator quadtreeGenerator() {
  return withBrief(withDungeonFinish({
      .id = "quadtree",
      .version = 2,
      .name = "Quadtree",
      .summary = "Cut the map into quarters, again and again, and let chance pick the rooms.",
      .credit = "Kaltirimidou 2020",
      .params =
          {
              floatParam("split", "Split chance", 0.3, 0, 1, "Higher breaks halls into many small rooms."),
              floatParam("room", "Room chance", 0.6, 0, 1, "Higher leaves less solid rock."),
              floatParam("walls", "Dividing walls", 0.75, 0, 1,
                         "Lower lets neighbouring rooms merge. The paper has none."),
              intParam("width", "Width", 64, 8, 2048, "Tiles across."),
              intParam("height", "Height", 48, 8, 2048, "Tiles down."),
              intParam("min_leaf", "Smallest leaf", 3, 1, 64, "No cut makes a side shorter than this.").advanced(),
              intParam("max_leaf", "Largest leaf", 8, 2, 2048,
                       "A longer side is always cut, if the smallest leaf allows.")
                  .advanced(),
          },
      .presets = {{"Keep", ""},
                  {"Great halls", "max_leaf=16&split=0.55&room=0.7&walls=1"},
                  {"Catacombs", "split=0.9&room=0.45&walls=1&loops=0.4"},
                  {"As published", "width=30&height=30&walls=0&min_leaf=1&max_leaf=15&connect=chain"}},
      .pseudocode = {{"start", "Split", "queue ← the whole map"},
                     {"split", "Split", "for each node: if too large, or by chance, queue its quarters"},
                     {"leaf", "Split", "for each leaf: room by chance, else rock"}},
      .generate = generateQuadtree,
      .module = "dungeons",
      .idea = Idea::Construct,
      .use = "For many rooms, spread evenly, at once.",
  }));
}

}  // namespace tw
