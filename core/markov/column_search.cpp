#include "markov/column_search.hpp"

#include <cmath>
#include <limits>

#include "base/math.hpp"
#include "markov/tally.hpp"
#include "recipe/codes.hpp"

namespace tw {
namespace {

constexpr int kMoveColumns = 16;
/// UCB1's weight for trying what is little known, beside rewards of up to 1.
constexpr double kExploration = 0.3;
/// About half a second.
constexpr int kMostColumnsRolled = 3'000'000;
constexpr std::size_t kMostNodesShown = 40;

/// The start of a level.
struct ColumnDraft {
  ColumnTally tally;
  ColumnHistory history = {};
  std::vector<int> words = {};

  int length() const { return static_cast<int>(words.size()); }
};

struct SearchNode {
  ColumnDraft draft;
  int parent = -1;
  std::vector<int> children = {};
  int visits = 0;
  double missSum = 0;
};

struct ColumnSearch {
  Job& job;
  const ColumnChain& chain;
  std::vector<ColumnFacts> facts{chain.model.symbols.begin(), chain.model.symbols.end()};
  int width = job.integer("width");
  LevelCounts wanted{job.integer("gaps"), job.integer("enemies"), job.integer("coins")};
  Rng rng = job.stream("search");
  /// The root is first. It holds the columns that are settled.
  std::vector<SearchNode> tree{{{ColumnTally(width)}}};
  ColumnDraft best = tree[0].draft;
  int bestMiss = std::numeric_limits<int>::max();
  int rollOuts = 0;

  void append(ColumnDraft& draft, int word) const {
    draft.tally.add(facts[word]);
    draft.history.add(word);
    draft.words.push_back(word);
  }

  ColumnDraft drawnOn(ColumnDraft draft, int columns) {
    const int end = std::min(width, draft.length() + columns);
    while (draft.length() < end) append(draft, chain.draw(draft.history, rng).word);
    return draft;
  }

  double promiseOf(const SearchNode& node) const {
    const double reward = (bestMiss + 1) / (node.missSum / node.visits + 1);
    return reward + kExploration * std::sqrt(portableLog(tree[node.parent].visits) / node.visits);
  }

  /// Goes down by UCB1, and adds a leaf. The chain can propose without end, so a node gets a new child only while it
  /// has no more than the square root of its visits.
  int grow() {
    for (int at = 0;;) {
      const std::vector<int>& children = tree[at].children;
      if (tree[at].draft.length() == width) return at;
      if (static_cast<int>(children.size() * children.size()) <= tree[at].visits) {
        tree[at].children.push_back(static_cast<int>(tree.size()));
        tree.push_back({drawnOn(tree[at].draft, kMoveColumns), at});
        return tree[at].children.back();
      }
      at = *std::max_element(children.begin(), children.end(),
                             [&](int a, int b) { return promiseOf(tree[a]) < promiseOf(tree[b]); });
    }
  }

  void rollOut(int leaf) {
    const ColumnDraft level = drawnOn(tree[leaf].draft, width);
    const int miss = level.tally.miss(wanted);
    for (int at = leaf; at >= 0; at = tree[at].parent) {
      ++tree[at].visits;
      tree[at].missSum += miss;
    }
    ++rollOuts;
    const bool isRecord = miss < bestMiss;
    if (isRecord) {
      best = level;
      bestMiss = miss;
    }
    show("roll-out", level, [&](Step& step) {
      step.say(leaf > 0 ? "Go down the tree to the boxed columns, and roll out to the end. " : "Draw a whole level. ",
               describe(level), isRecord ? ", the best so far." : cat(". The best misses by ", bestMiss, "."));
      const int settled = tree[0].draft.length();
      if (leaf > 0) step.mark(Shape::Box, {settled, 0, tree[leaf].draft.length() - settled, chain.model.height()});
      if (leaf > 0) showTree(step, leaf);
    });
  }

  void settle() {
    ColumnDraft root = tree[0].draft;
    for (int i = 0; i < kMoveColumns && root.length() < width; ++i) append(root, best.words[root.length()]);
    tree = {{root}};
    show("settle", best, [&](Step& step) {
      step.say(
          "Settle the next stretch of the best level so far, and grow a new tree from there. Its nodes show their mean "
          "miss.");
    });
  }

  static std::string describe(const LevelCounts& counts) {
    return cat(countOf(counts.gaps, "gap"), ", ", counts.enemies, counts.enemies == 1 ? " enemy" : " enemies", " and ",
               countOf(counts.coins, "coin"));
  }

  std::string describe(const ColumnDraft& level) const {
    return cat("It has ", describe(level.tally.counts()), level.tally.obstacles() > 0 ? ", and looks impassable" : "",
               ": a miss of ", level.tally.miss(wanted));
  }

  /// Each node is labelled with the mean miss of its roll-outs.
  void showTree(Step& step, int leaf) const {
    for (std::size_t i = 0; i < std::min(tree.size(), kMostNodesShown); ++i)
      step.tree.push_back({formatNumber(tree[i].missSum / tree[i].visits, 0), tree[i].parent});
    for (int at = leaf; at >= 0; at = tree[at].parent) {
      if (at < static_cast<int>(step.tree.size())) step.tree[at].tone = Tone::Focus;
    }
  }

  CodeGrid tilesOf(const ColumnDraft& level) const {
    CodeGrid tiles(width, chain.model.height());
    for (int x = 0; x < width; ++x) chain.model.write(level.words[x], tiles, x);
    return tiles;
  }

  template <class Describe>
  void show(const char* line, const ColumnDraft& level, Describe describeStep) {
    if (job.trace == nullptr || !job.trace->wants(line, width * chain.model.height())) return;
    Step step{.line = line};
    if (tree[0].draft.length() > 0)
      step.mark(Shape::Fill, {0, 0, tree[0].draft.length(), chain.model.height()}, Tone::Good);
    describeStep(step);
    recordCodes(job, std::move(step), tilesOf(level));
  }
};

void reportSearch(Job& job, const ColumnSearch& search) {
  const LevelCounts& reached = search.best.tally.counts();
  job.notice(cat("Wanted ", ColumnSearch::describe(search.wanted), ". Before finishing, the best of ",
                 countOf(search.rollOuts, "roll-out"), " has ", ColumnSearch::describe(reached), "."));
  job.level.stats = {{"reached_gaps", "Gaps reached", 1.0 * reached.gaps, false,
                      "How many gaps the search reached, before finishing."},
                     {"reached_enemies", "Enemies reached", 1.0 * reached.enemies, false,
                      "How many enemies the search reached, before finishing."},
                     {"reached_coins", "Coins reached", 1.0 * reached.coins, false,
                      "How many coins the search reached, before finishing."}};
}

}  // namespace

std::vector<Param> columnSearchParams() {
  constexpr const char* kIsOn = "search=true";
  return {boolParam("search", "Search", false, "Steers towards the numbers of gaps, enemies and coins that you want."),
          intParam("gaps", "Gaps", 10, 0, 200, "Breaks in the bottom row.").onlyWhen(kIsOn),
          intParam("enemies", "Enemies", 12, 0, 200, "Walking enemies in the whole level.").onlyWhen(kIsOn),
          intParam("coins", "Coins", 20, 0, 400, "Loose coins in the whole level.").onlyWhen(kIsOn),
          intParam("rollouts", "Roll-outs", 2000, 1, 5000, "The most levels that it draws and scores.")
              .onlyWhen(kIsOn)
              .advanced(),
          boolParam("tree", "Grow a tree", true, "Without it, it takes the best of as many plain samples.")
              .onlyWhen(kIsOn)
              .advanced()};
}

CodeGrid searchColumns(Job& job, const ColumnChain& chain) {
  ColumnSearch search{job, chain};
  const int budget = std::min(job.integer("rollouts"), kMostColumnsRolled / search.width);
  if (budget < job.integer("rollouts")) job.notice(cat("At this length it has at most ", budget, " roll-outs."));
  const bool growsTree = job.flag("tree");
  while (search.rollOuts < budget && search.bestMiss > 0) {
    search.rollOut(growsTree ? search.grow() : 0);
    // The settled part keeps pace with the budget.
    while (growsTree && (search.tree[0].draft.length() + kMoveColumns) * budget < search.rollOuts * search.width)
      search.settle();
  }
  search.show("best", search.best, [&](Step& step) {
    step.say(search.bestMiss == 0 ? "This level is just as wanted. " : "The budget is spent, so take the best level. ",
             search.describe(search.best), ".");
  });
  reportSearch(job, search);
  return search.tilesOf(search.best);
}

}  // namespace tw
