#include "search/cave_fitness.hpp"

#include <bit>
#include <cmath>

#include "analysis/regions.hpp"
#include "base/math.hpp"
#include "base/random.hpp"
#include "base/text.hpp"

namespace tw {
namespace {

using Floor = CaveFitness::Floor;

int countBits(const Floor& rows) {
  int count = 0;
  for (const std::uint64_t row : rows) count += std::popcount(row);
  return count;
}

Regions regionsOf(const Floor& floor) {
  std::vector<Run> runs;
  runs.reserve(floor.size() * 12);
  for (int y = static_cast<int>(floor.size()) - 1; y >= 0; --y) {
    std::uint64_t starts = floor[y] & ~(floor[y] << 1);
    for (std::uint64_t ends = ~floor[y] & floor[y] << 1; starts != 0; starts &= starts - 1, ends &= ends - 1) {
      runs.push_back({y, std::countr_zero(starts), std::countr_zero(ends)});
    }
  }
  return groupRuns(std::move(runs));
}

/// The floor in regions that reach two sides, and in regions that span 80% of a side.
struct Reach {
  int escaping = 0;
  int spanning = 0;
};

bool hasFarPair(const Regions& regions, int region, int limitSquared) {
  std::vector<Run> rows;  // only the ends of a row can be farthest
  for (const Run& run : regions.runs) {
    if (run.region != region) continue;
    if (rows.empty() || rows.back().y != run.y) rows.push_back(run);
    rows.back().right = run.right;
  }
  for (const Run& a : rows) {
    for (const Run& b : rows) {
      if ((b.right - 1 - a.left) * (b.right - 1 - a.left) + (a.y - b.y) * (a.y - b.y) > limitSquared) return true;
    }
  }
  return false;
}

Reach reachOf(const Regions& regions, int side) {
  struct Box {
    std::uint64_t columns = 0;
    std::uint64_t rows = 0;
  };
  std::vector<Box> boxes(regions.count());
  for (const Run& run : regions.runs) {
    boxes[run.region].columns |= (1ULL << run.right) - (1ULL << run.left);
    boxes[run.region].rows |= 1ULL << run.y;
  }
  const std::uint64_t ends = 1 | 1ULL << (side - 1);
  const int limitSquared = side * side * 64 / 100;
  Reach reach;
  for (int region = 0; region < regions.count(); ++region) {
    const auto [columns, rows] = boxes[region];
    if (std::popcount(columns & ends) + std::popcount(rows & ends) >= 2) reach.escaping += regions.sizes[region];
    const int across = (std::popcount(columns) - 1) * (std::popcount(columns) - 1);
    const int down = (std::popcount(rows) - 1) * (std::popcount(rows) - 1);
    if (std::max(across, down) > limitSquared ||
        (across + down > limitSquared && hasFarPair(regions, region, limitSquared))) {
      reach.spanning += regions.sizes[region];
    }
  }
  return reach;
}

/// An agent walks the largest region from its lowest cell to its highest: its steps over the straight distance.
double detourOf(const Floor& floor, const Regions& regions) {
  const auto inLargest = [largest = regions.largest()](const Run& run) { return run.region == largest; };
  const Run& from = *std::find_if(regions.runs.begin(), regions.runs.end(), inLargest);
  const Run& to = *std::find_if(regions.runs.rbegin(), regions.runs.rend(), inLargest);
  const Point straight{to.left - from.left, to.y - from.y};
  if (straight == Point{}) return 1;
  const int side = static_cast<int>(floor.size());
  std::array<std::array<std::uint64_t, kLargestScoredMap + 2>, 2> reached{};
  reached[0][from.y + 1] = 1ULL << from.left;
  const std::uint64_t* open = floor.data();
  int steps = 0;
  for (; (reached[steps % 2][to.y + 1] >> to.left & 1) == 0 && steps < 3 * side; ++steps) {
    const std::uint64_t* now = reached[steps % 2].data() + 1;
    std::uint64_t* next = reached[1 - steps % 2].data() + 1;
    for (int y = 0; y < side; ++y) next[y] = (now[y] | now[y] << 1 | now[y] >> 1 | now[y - 1] | now[y + 1]) & open[y];
  }
  return steps / std::sqrt(straight.x * straight.x + straight.y * straight.y);
}

/// The share of the floor, or of the rock, that lies in blocks of 2×2. Noise and hairlines have little.
double solidity(const Floor& floor, std::uint64_t flip) {
  int cells = 0;
  int solid = 0;
  std::uint64_t above = 0;
  for (std::size_t y = 0; y < floor.size(); ++y) {
    const std::uint64_t pairs = y + 1 < floor.size() ? (floor[y] ^ flip) & (floor[y + 1] ^ flip) : 0;
    const std::uint64_t blocks = pairs & (pairs >> 1 | pairs << 1);
    cells += std::popcount(floor[y] ^ flip);
    solid += std::popcount(blocks | above);
    above = blocks;
  }
  return cells == 0 ? 0 : static_cast<double>(solid) / cells;
}

double borderOpenShare(const Floor& floor) {
  const int side = static_cast<int>(floor.size());
  int open = std::popcount(floor.front()) + std::popcount(floor.back());
  for (const std::uint64_t row : floor) open += std::popcount(row & (1 | 1ULL << (side - 1)));
  return open / (4.0 * side);
}

}  // namespace

CaveFitness::CaveFitness(const Settings& settings, int generation)
    : setup_{.fill = settings.number("fill"),
             .steps = settings.integer("steps"),
             .edge = settings.flag("wrap") ? Edge::Wrap : Edge::Noise},
      window_{0, 0, settings.integer("size"), settings.integer("size")},
      keys_(settings.integer("maps")),
      usePaper_(settings.text("fitness") == "paper"),
      targetOpen_(settings.number("open")),
      precision_(settings.number("precision")) {
  Rng rng(settings.text("seed"), cat("maps ", generation));
  for (std::uint64_t& key : keys_) key = rng.next();
  for (const char* term : {"balance", "connected", "escape", "distance", "walk", "border", "solid"})
    weights_.push_back(settings.number(term));
}

double CaveFitness::score(const Rule& rule) {
  const bool sameBoards = !noise_.empty() && rule.radius() == setup_.rule.radius();
  setup_.rule = rule;
  if (!sameBoards) noise_.clear();
  while (noise_.size() < keys_.size()) {
    setup_.key = keys_[noise_.size()];
    noise_.push_back(Automaton::startingNoise(setup_, window_));
  }
  Automaton automaton(setup_, window_);
  const Rect inner = automaton.inner();
  Floor floor(inner.height);
  double total = 0;
  for (const Bitboard& noise : noise_) {
    automaton.restart(noise);
    const std::uint64_t* rock = automaton.run().board().words.row(inner.y);
    for (int y = 0; y < inner.height; ++y) floor[y] = ~rock[y] >> inner.x & ((1ULL << inner.width) - 1);
    total += usePaper_ ? paperScore(floor) : gradedScore(floor);
  }
  return total / static_cast<double>(noise_.size());
}

double CaveFitness::paperScore(const Floor& floor) {
  const int side = static_cast<int>(floor.size());
  const int open = countBits(floor);
  if (open == 0) return 0;
  const Reach reach = reachOf(regionsOf(floor), side);
  const bool balanced = open * 5 >= side * side && open * 5 <= side * side * 4;
  return ((balanced ? 1 : 0) + (reach.escaping == open ? 1 : 0) + (reach.spanning == open ? 1 : 0)) / 3.0;
}

double CaveFitness::gradedScore(const Floor& floor) const {
  const int side = static_cast<int>(floor.size());
  const double open = countBits(floor);
  if (open == 0) return 0;
  const Regions regions = regionsOf(floor);
  const Reach reach = reachOf(regions, side);
  const double share = open / (side * side);
  const double miss = share - targetOpen_;
  const double largest = regions.sizes[regions.largest()] / open;
  const std::array terms{
      (1 - miss * miss * 16) / (1 + miss * miss * precision_ * precision_),
      largest * largest,
      reach.escaping / open,
      reach.spanning / open,
      (detourOf(floor, regions) - 1) / 0.6,
      1 - (borderOpenShare(floor) - share) * 3,
      solidity(floor, 0) * solidity(floor, (1ULL << side) - 1),
  };
  // A geometric mean, so that no term can be traded away.
  double logSum = 0;
  double weightSum = 0;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    logSum += weights_[i] * portableLog(std::clamp(terms[i], 0.01, 1.0));
    weightSum += weights_[i];
  }
  return portableExp(logSum / weightSum);
}

}  // namespace tw
