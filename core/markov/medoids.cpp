#include "markov/medoids.hpp"

#include <limits>

#include "base/random.hpp"

namespace tw {
namespace {

constexpr int kMedoidRounds = 3;
/// With more blocks than this, the medoids are found among an even sample of them.
constexpr std::size_t kMostBlocksClustered = 4000;

/// For each block.
using Distances = std::vector<std::uint16_t>;

/// Column b is block b, and row i has cell i of them all. So one pass along a row compares many blocks at once.
CodeGrid sideBySide(const std::vector<CountedBlock>& blocks) {
  CodeGrid cells(static_cast<int>(blocks.size()), blocks.front().tiles.area());
  for (int b = 0; b < cells.width; ++b) {
    for (int i = 0; i < cells.height; ++i) cells(b, i) = blocks[b].tiles.cells[i];
  }
  return cells;
}

Distances distancesTo(const CodeGrid& medoid, const CodeGrid& cells) {
  const int count = cells.width;
  Distances distances(count);
  for (int i = 0; i < cells.height; ++i) {
    const Code* row = cells.row(i);
    const Code own = medoid.cells[i];
    for (int b = 0; b < count; ++b) distances[b] += row[b] != own ? 1 : 0;
  }
  return distances;
}

/// The earlier medoid wins a tie.
std::vector<int> nearestMedoids(const CodeGrid& cells, const std::vector<CodeGrid>& medoids) {
  const int count = cells.width;
  std::vector<int> nearest(count);
  Distances least(count, std::numeric_limits<std::uint16_t>::max());
  for (int m = 0; m < static_cast<int>(medoids.size()); ++m) {
    const Distances distances = distancesTo(medoids[m], cells);
    for (int b = 0; b < count; ++b) {
      nearest[b] = distances[b] < least[b] ? m : nearest[b];
      least[b] = std::min(least[b], distances[b]);
    }
  }
  return nearest;
}

/// As k-means++ starts: each is drawn by how common it is, and how far from those before it.
std::vector<CodeGrid> firstMedoids(const std::vector<CountedBlock>& blocks, const CodeGrid& cells, int count) {
  Rng rng("", "medoids");
  std::vector<CodeGrid> medoids;
  std::vector<double> weights(blocks.size());
  for (std::size_t b = 0; b < blocks.size(); ++b) weights[b] = 1.0 * blocks[b].count * blocks[b].tiles.area();
  while (medoids.size() < std::min<std::size_t>(count, blocks.size())) {
    medoids.push_back(blocks[rng.weighted(weights)].tiles);
    const Distances distances = distancesTo(medoids.back(), cells);
    for (std::size_t b = 0; b < blocks.size(); ++b)
      weights[b] = std::min(weights[b], 1.0 * blocks[b].count * distances[b]);
  }
  return medoids;
}

/// The member nearest to all the others is the one whose tiles most of them share. `votes` has a 0 for each code,
/// before and after.
int mostTypical(const std::vector<int>& members, const std::vector<CountedBlock>& blocks, const CodeGrid& cells,
                std::vector<int>& votes) {
  std::vector<int> shared(members.size());
  for (int i = 0; i < cells.height; ++i) {
    const Code* row = cells.row(i);
    for (const int b : members) votes[row[b]] += blocks[b].count;
    for (std::size_t k = 0; k < members.size(); ++k) shared[k] += votes[row[members[k]]];
    for (const int b : members) votes[row[b]] = 0;
  }
  return members[std::max_element(shared.begin(), shared.end()) - shared.begin()];
}

/// No cluster is empty, since each medoid is nearest to itself.
void recentre(const std::vector<CountedBlock>& blocks, const CodeGrid& cells, std::vector<CodeGrid>& medoids) {
  const std::vector<int> clusterOf = nearestMedoids(cells, medoids);
  std::vector<std::vector<int>> members(medoids.size());
  for (int b = 0; b < cells.width; ++b) members[clusterOf[b]].push_back(b);
  std::vector<int> votes(*std::max_element(cells.cells.begin(), cells.cells.end()) + 1);
  for (std::size_t m = 0; m < medoids.size(); ++m)
    medoids[m] = blocks[mostTypical(members[m], blocks, cells, votes)].tiles;
}

}  // namespace

BlockClusters clusterBlocks(const std::vector<CountedBlock>& blocks, int mostClusters) {
  std::vector<CountedBlock> sample;
  for (std::size_t b = 0; b < blocks.size(); b += 1 + blocks.size() / kMostBlocksClustered) sample.push_back(blocks[b]);
  const CodeGrid cells = sideBySide(sample);
  std::vector<CodeGrid> medoids = firstMedoids(sample, cells, mostClusters);
  for (int round = 0; round < kMedoidRounds; ++round) recentre(sample, cells, medoids);
  return {medoids, nearestMedoids(sideBySide(blocks), medoids)};
}

}  // namespace tw
