#include "markov/inference.hpp"

#include <map>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostEdges = 2'000'000;

/// One row of the factor that is left after eliminating all earlier variables: an assignment to the frontier.
struct State {
  /// The latest tiles, one to a byte, newest lowest.
  std::uint64_t frontier = 0;
  double sum = 0;
  double best = 0;
  int bestEdge = -1;
  /// The probability of all later evidence, given this state.
  double onward = 0;
};

struct Edge {
  int from;
  int to;
  char tile;
  double share;
};

/// The effect of adding one cell.
struct Elimination {
  Point cell;
  std::vector<State> states;
  std::vector<Edge> edges;
};

/// Cells are taken column by column, bottom up, so a cell's parents are among the last `region.height + 1`.
Elimination eliminate(const Chain& chain, const Grid& tiles, Rect region, const Elimination& before, Point cell,
                      char known) {
  Elimination stage{cell};
  std::map<std::uint64_t, int> indexOf;
  const std::uint64_t mask = ~0ULL >> 8 * (7 - region.height);
  for (int from = 0; from < static_cast<int>(before.states.size()); ++from) {
    const State& state = before.states[from];
    const auto back = [&](int steps) { return static_cast<char>(state.frontier >> 8 * (steps - 1)); };
    Context context = contextAt(tiles, cell);
    if (region.contains(cell + Point{0, 1})) context.below = back(1);
    if (region.contains(cell + Point{0, 2})) context.twoBelow = back(2);
    if (region.contains(cell + Point{-1, 0})) context.left = back(region.height);
    if (region.contains(cell + Point{-1, 1})) context.belowLeft = back(region.height + 1);
    const Odds& odds = chain.odds(context);
    for (std::size_t k = 0; k < odds.tiles.size(); ++k) {
      if (known != 0 && odds.tiles[k] != known) continue;
      const std::uint64_t frontier = (state.frontier << 8 | static_cast<unsigned char>(odds.tiles[k])) & mask;
      const auto [place, isNew] = indexOf.emplace(frontier, static_cast<int>(stage.states.size()));
      if (isNew) stage.states.push_back({frontier});
      State& next = stage.states[place->second];
      next.sum += state.sum * odds.shares[k];
      if (next.bestEdge < 0 || state.best * odds.shares[k] > next.best) {
        next.best = state.best * odds.shares[k];
        next.bestEdge = static_cast<int>(stage.edges.size());
      }
      stage.edges.push_back({from, place->second, odds.tiles[k], odds.shares[k]});
    }
  }
  return stage;
}

Inference readOff(std::vector<Elimination>& stages, Rect window) {
  Inference result{GridOf<Odds>(window.width, window.height), Grid(window.width, window.height)};
  std::vector<State>& last = stages.back().states;
  double total = 0;
  for (State& state : last) {
    state.onward = 1;
    total += state.sum;
  }
  auto best = static_cast<int>(
      std::max_element(last.begin(), last.end(), [](const State& a, const State& b) { return a.best < b.best; }) -
      last.begin());
  result.likeliestShare = last[best].best / total;
  for (std::size_t i = stages.size() - 1; i > 0; --i) {
    const Elimination& stage = stages[i];
    std::map<char, double> shares;
    for (const Edge& edge : stage.edges) {
      State& from = stages[i - 1].states[edge.from];
      const double onward = edge.share * stage.states[edge.to].onward;
      from.onward += onward;
      if (onward > 0) shares[edge.tile] += from.sum * onward / total;
    }
    const Edge& taken = stage.edges[stage.states[best].bestEdge];
    best = taken.from;
    if (!window.contains(stage.cell)) continue;
    result.likeliest[stage.cell - window.corner()] = taken.tile;
    for (const auto& [tile, share] : shares) {
      result.marginals[stage.cell - window.corner()].tiles += tile;
      result.marginals[stage.cell - window.corner()].shares.push_back(share);
    }
  }
  return result;
}

}  // namespace

Inference inferWindow(const Chain& chain, const Grid& tiles, Rect window, const std::vector<Edit>& pins) {
  if (window.width < 1 || window.height < 1 || window.width > kWidestWindow || window.height > kTallestWindow) {
    refuse({ErrorCode::TooLarge}, "exact inference takes a window of 1×1 to ", kWidestWindow, "×", kTallestWindow,
           " tiles, not ", window.width, "×", window.height);
  }
  if (chain.seesFarther())
    refuse({.param = "context"}, "exact inference takes a context within left, below, below-left and two below");
  if (tiles.height != chain.height() || !tiles.contains(window.corner()) || window.clippedTo(tiles.bounds()) != window)
    refuse("the window must lie inside the level");
  Grid known = tiles;
  known.fill(window, 0);
  Grid pinned(tiles.width, tiles.height);
  applyEdits(pinned, pins);
  known.paste(pinned.window(window), window.corner());

  // The tiles just above and to the right depend on the window, so they are evidence about it.
  const Rect region = Rect{window.x, window.y - 2, window.width + 1, window.height + 2}.clippedTo(tiles.bounds());
  std::vector<Elimination> stages{{{}, {{0, 1, 1}}}};
  std::size_t entries = 0;
  for (int i = 0; i < region.area(); ++i) {
    const Point cell{region.x + i / region.height, region.bottom() - 1 - i % region.height};
    stages.push_back(eliminate(chain, tiles, region, stages.back(), cell, known[cell]));
    if (stages.back().states.empty()) {
      refuse({.code = ErrorCode::ImpossiblePin, .cell = cell}, "the ", pinned[cell] != 0 ? "pin " : "tile ",
             quote(cat(known[cell])), " at ", cell.x, ", ", cell.y,
             " is impossible: no filling of the window lets the chain put it there");
    }
    if ((entries += stages.back().edges.size()) > kMostEdges)
      refuse({ErrorCode::TooLarge}, "this window has too many fillings for exact inference; choose a lower one");
  }
  return readOff(stages, window);
}

}  // namespace tw
