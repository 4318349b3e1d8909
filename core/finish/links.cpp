#include "finish/links.hpp"

#include <cmath>
#include <tuple>

#include "base/disjoint_sets.hpp"

namespace tw {
namespace {

/// For each cell, its Manhattan distance to the nearest region (high half) and that region's run (low half).
/// One comparison then settles both the distance and ties.
GridOf<std::uint64_t> nearestRuns(const Regions& regions, Rect bounds) {
  constexpr std::uint64_t kStep = 1ULL << 32;
  GridOf<std::uint64_t> nearest(bounds.width, bounds.height, kStep << 20);
  for (std::size_t i = 0; i < regions.runs.size(); ++i) {
    const Run& run = regions.runs[i];
    std::fill(nearest.row(run.y) + run.left, nearest.row(run.y) + run.right, i);
  }
  const auto sweep = [&](int y, int fromY, int firstX, int dx) {
    std::uint64_t* row = nearest.row(y);
    const std::uint64_t* before = nearest.row(std::clamp(fromY, 0, bounds.height - 1));
    std::uint64_t last = row[firstX];
    for (int n = 0, x = firstX; n < bounds.width; ++n, x += dx) {
      row[x] = last = std::min(std::min(row[x], before[x] + kStep), last + kStep);
    }
  };
  for (int y = 0; y < bounds.height; ++y) sweep(y, y - 1, 0, 1);
  for (int y = bounds.height - 1; y >= 0; --y) sweep(y, y + 1, bounds.width - 1, -1);
  return nearest;
}

/// The shortest link between each two regions whose surroundings touch, shortest first.
/// These hold a minimum spanning tree (Mehlhorn 1988), so no other pair needs comparing.
std::vector<Link> neighbourLinks(const Regions& regions, Rect bounds, std::uint64_t tieKey) {
  const auto nearest = nearestRuns(regions, bounds);
  struct Candidate {
    Link link;
    std::uint64_t rank;  // length, then chance, so that doors are not always in a corner
    int next;
  };
  std::vector<Candidate> candidates;
  // Each pair is listed under its smaller region, which keeps the lists short.
  std::vector<int> firstOf(regions.count(), -1);
  const auto consider = [&](Point a, const Run* runA, Point b, const Run* runB) {
    if (std::tie(regions.sizes[runA->region], runA->region) > std::tie(regions.sizes[runB->region], runB->region)) {
      std::swap(a, b);
      std::swap(runA, runB);
    }
    const Link link{{std::clamp(a.x, runA->left, runA->right - 1), runA->y},
                    {std::clamp(b.x, runB->left, runB->right - 1), runB->y},
                    runA->region,
                    runB->region};
    const auto rank = static_cast<std::uint64_t>(link.length()) << 48 | hashAt(tieKey, a.x, a.y) >> 16;
    int at = firstOf[link.fromRegion];
    while (at >= 0 && candidates[at].link.toRegion != link.toRegion) at = candidates[at].next;
    if (at < 0) {
      candidates.push_back({link, rank, firstOf[link.fromRegion]});
      firstOf[link.fromRegion] = static_cast<int>(candidates.size()) - 1;
    } else if (rank < candidates[at].rank) {
      candidates[at] = {link, rank, candidates[at].next};
    }
  };
  const Run* runs = regions.runs.data();
  for (int y = 0; y < bounds.height; ++y) {
    const std::uint64_t* row = nearest.row(y);
    const std::uint64_t* above = nearest.row(std::max(y - 1, 0));
    const Run* left = runs + static_cast<std::uint32_t>(row[0]);
    for (int x = 0; x < bounds.width; ++x) {
      const Run* here = runs + static_cast<std::uint32_t>(row[x]);
      const Run* up = runs + static_cast<std::uint32_t>(above[x]);
      if (here->region != left->region) consider({x, y}, here, {x - 1, y}, left);
      if (here->region != up->region) consider({x, y}, here, {x, y - 1}, up);
      left = here;
    }
  }
  std::vector<std::pair<std::uint64_t, int>> order;
  order.reserve(candidates.size());
  for (const Candidate& candidate : candidates) order.emplace_back(candidate.rank, static_cast<int>(order.size()));
  std::sort(order.begin(), order.end());
  std::vector<Link> links;
  links.reserve(order.size());
  for (const auto& [rank, index] : order) links.push_back(candidates[index].link);
  return links;
}

Link linkRuns(const Run& a, const Run& b) {
  const int shared = (std::max(a.left, b.left) + std::min(a.right, b.right) - 1) / 2;
  return {{std::clamp(shared, a.left, a.right - 1), a.y},
          {std::clamp(shared, b.left, b.right - 1), b.y},
          a.region,
          b.region};
}

/// Searches outwards from each run's row, and stops at rows too far away to win.
Link closestCells(const std::vector<Run>& from, const std::vector<Run>& to) {
  Link best = linkRuns(from.front(), to.front());
  for (const Run& a : from) {
    const auto tryRun = [&](const Run& b) {
      if (const Link link = linkRuns(a, b); link.length() < best.length()) best = link;
      return std::abs(a.y - b.y) < best.length();
    };
    const auto level = std::partition_point(to.begin(), to.end(), [&](const Run& b) { return b.y > a.y; });
    for (auto up = level; up != to.end() && tryRun(*up);) ++up;
    for (auto down = level; down != to.begin() && tryRun(*(down - 1));) --down;
  }
  return best;
}

}  // namespace

std::vector<Link> spanningLinks(const Regions& regions, Rect bounds, double loopShare, Rng rng) {
  if (regions.count() < 2) return {};
  std::vector<Link> links;
  std::vector<Link> spare;
  DisjointSets joined(regions.count());
  for (const Link& link : neighbourLinks(regions, bounds, rng.next())) {
    (joined.unite(link.fromRegion, link.toRegion) ? links : spare).push_back(link);
  }
  const auto loops = static_cast<std::size_t>(std::floor(loopShare * static_cast<double>(links.size()) + 0.5));
  spare.resize(std::min(spare.size(), links.size()));
  rng.shuffle(spare);
  for (std::size_t i = 0; i < std::min(loops, spare.size()); ++i) {
    links.push_back(spare[i]);
    links.back().isLoop = true;
  }
  return links;
}

std::vector<Link> chainLinks(const Regions& regions) {
  std::vector<std::vector<Run>> runsOf(regions.count());
  for (const Run& run : regions.runs) runsOf[run.region].push_back(run);
  std::vector<Link> links;
  for (int i = 0; i + 1 < regions.count(); ++i) links.push_back(closestCells(runsOf[i], runsOf[i + 1]));
  return links;
}

}  // namespace tw
