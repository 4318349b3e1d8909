// Binary space partition (Shaker, Togelius and Nelson 2016, chapter 3). The map is cut in two again and again, and each
// leaf of that tree gets a room, so no rooms overlap. Joining the two halves of every node, from the leaves up, then
// connects them all. The tree is a vector in which children come after their parent.
#include "finish/dig.hpp"
#include "finish/dungeon.hpp"
#include "finish/fit.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostNodesShown = 127;

struct Node {
  Rect area;
  int parent = -1;
  /// The second child follows the first. A leaf has none.
  int firstChild = -1;
  Rect room;
};
using Tree = std::vector<Node>;

void showTree(Step& step, const Tree& tree, std::size_t current) {
  for (std::size_t i = 0; i < std::min(tree.size(), kMostNodesShown); ++i) {
    step.tree.push_back({"", tree[i].parent,
                         i == current              ? Tone::Focus
                         : tree[i].room.area() > 0 ? Tone::Good
                                                   : Tone::Plain});
  }
}

Tree cutIntoLeaves(const Grid& tiles, Job& job) {
  const int smallest = job.integer("min_leaf");
  const double evenness = job.number("even");
  Rng rng = job.stream("cuts");
  Tree tree{{{0, 0, tiles.width - 1, tiles.height - 1}}};  // every leaf keeps a wall at its left and top
  for (std::size_t i = 0; i < tree.size(); ++i) {
    const Rect area = tree[i].area;
    const bool canCutWidth = area.width >= 2 * smallest;
    const bool canCutHeight = area.height >= 2 * smallest;
    if (!canCutWidth && !canCutHeight) continue;
    const bool cutsWidth = canCutWidth && (!canCutHeight || rng.below(area.width + area.height) < area.width);
    const int side = cutsWidth ? area.width : area.height;
    const int margin = smallest + static_cast<int>(evenness * (side - 2 * smallest) / 2);
    const int cut = rng.between(margin, side - margin);
    Rect first = area;
    Rect second = area;
    (cutsWidth ? first.width : first.height) = cut;
    (cutsWidth ? second.x : second.y) += cut;
    (cutsWidth ? second.width : second.height) -= cut;
    tree[i].firstChild = static_cast<int>(tree.size());
    for (const Rect half : {first, second}) tree.push_back({half, static_cast<int>(i)});
    job.show("cut", tiles, [&](Step& step) {
      step.say("Cut this ", area.width, "×", area.height, " area ",
               cutsWidth ? "from top to bottom" : "from side to side", ". Its node gets two children.");
      for (const Rect half : {first, second}) step.keep(Shape::Box, half);
      step.mark(Shape::Fill, area);
      showTree(step, tree, i);
    });
  }
  return tree;
}

void placeRooms(Grid& tiles, Tree& tree, Job& job) {
  const double share = job.number("room_size");
  Rng rng = job.stream("rooms");
  for (std::size_t i = 0; i < tree.size(); ++i) {
    Node& leaf = tree[i];
    if (leaf.firstChild >= 0) continue;
    const auto length = [&](int space) {
      return rng.between(std::clamp(static_cast<int>(share * space), 2, space), space);
    };
    leaf.room.width = length(leaf.area.width - 1);
    leaf.room.height = length(leaf.area.height - 1);
    leaf.room.x = rng.between(leaf.area.x + 1, leaf.area.right() - leaf.room.width);
    leaf.room.y = rng.between(leaf.area.y + 1, leaf.area.bottom() - leaf.room.height);
    tiles.fill(leaf.room, kFloor);
    job.show("room", tiles, [&](Step& step) {
      step.say("This leaf gets a ", leaf.room.width, "×", leaf.room.height,
               " room. Leaves never overlap, so neither do rooms.");
      step.mark(Shape::Box, leaf.area);
      showTree(step, tree, i);
    });
  }
}

/// The room of the leaf under `node` that lies nearest to `target`.
Rect roomNear(const Tree& tree, int node, Point target) {
  const auto distance = [&](int child) { return manhattan(tree[child].area.nearest(target), target); };
  while (tree[node].firstChild >= 0) {
    const int first = tree[node].firstChild;
    node = distance(first) <= distance(first + 1) ? first : first + 1;
  }
  return tree[node].room;
}

void joinSiblings(Grid& tiles, const Tree& tree, Job& job) {
  for (std::size_t i = tree.size(); i-- > 0;) {
    const int first = tree[i].firstChild;
    if (first < 0) continue;
    const Rect a = roomNear(tree, first, tree[first + 1].area.centre());
    const Rect b = roomNear(tree, first + 1, a.centre());
    const Point from = a.nearest(b.centre());
    digCorridor(tiles, from, b.nearest(from));
    job.show("join", tiles, [&](Step& step) {
      step.say("Join a room from each half of this node. Each half is connected already, so now the whole is.");
      step.mark(Shape::Box, tree[i].area);
      showTree(step, tree, i);
    });
  }
}

Grid generateBsp(Job& job) {
  Grid tiles(job.integer("width"), job.integer("height"), kWall);
  Tree tree = cutIntoLeaves(tiles, job);
  placeRooms(tiles, tree, job);
  joinSiblings(tiles, tree, job);
  return tiles;
}

}  // namespace

Generator bspGenerator() {
  return withBrief(withDungeonFinish({
      .id = "bsp",
      .version = 2,
      .name = "Binary space partition",
      .summary = "Cut the map in two until the pieces are room-sized, then join them back up the tree.",
      .credit = "Shaker, Togelius and Nelson 2016",
      .params =
          {
              intParam("min_leaf", "Smallest leaf", 8, 4, 64, "Larger gives fewer, bigger rooms."),
              floatParam("room_size", "Room size", 0.5, 0, 1, "The least share of its leaf that a room fills."),
              floatParam("even", "Even cuts", 0.2, 0, 1, "Higher cuts nearer the middle, towards a grid."),
              intParam("width", "Width", 64, 8, 2048, "Tiles across."),
              intParam("height", "Height", 40, 8, 2048, "Tiles down."),
          },
      .presets = {{"Classic", ""},
                  {"Barracks", "min_leaf=5&room_size=1&even=0.5"},
                  {"Outposts", "min_leaf=12&room_size=0.2&width=96&height=60"}},
      .pseudocode = {{"cut", "Partition", "while an area is large enough: cut it in two"},
                     {"room", "Partition", "for each leaf: put a random room in it"},
                     {"join", "Partition", "for each node, leaves first: join its two halves"}},
      .generate = generateBsp,
      .module = "dungeons",
      .idea = Idea::Construct,
      .use = "For a tidy building whose rooms never overlap.",
  }));
}

}  // namespace tw
