#include "markov/medoids.hpp"

#include <limits>
#include <map>

#include "base/random.hpp"

namespace tw {
namespace {

constexpr int kMedoidRounds = 3;
/// With more blocks than this, the medoids are found among an even sample of them.
constexpr std::size_t kMostBlocksClustered = 4000;

int differingCells(const CodeGrid& a, const CodeGrid& b) {
  int count = 0;
  for (int i = 0; i < a.area(); ++i) count += a.cells[i] != b.cells[i] ? 1 : 0;
  return count;
}

std::vector<int> nearestMedoids(const std::vector<CountedBlock>& blocks, const std::vector<CodeGrid>& medoids) {
  std::vector<int> nearest(blocks.size());
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    int least = std::numeric_limits<int>::max();
    for (int m = 0; m < static_cast<int>(medoids.size()); ++m) {
      const int distance = differingCells(blocks[b].tiles, medoids[m]);
      if (distance < least) nearest[b] = m;
      least = std::min(least, distance);
    }
  }
  return nearest;
}

/// As k-means++ starts: each is drawn by how common it is, and how far from those before it.
std::vector<CodeGrid> firstMedoids(const std::vector<CountedBlock>& blocks, int count) {
  Rng rng("", "medoids");
  std::vector<CodeGrid> medoids;
  std::vector<double> weights(blocks.size());
  for (std::size_t b = 0; b < blocks.size(); ++b) weights[b] = 1.0 * blocks[b].count * blocks[b].tiles.area();
  while (medoids.size() < std::min<std::size_t>(count, blocks.size())) {
    medoids.push_back(blocks[rng.weighted(weights)].tiles);
    for (std::size_t b = 0; b < blocks.size(); ++b)
      weights[b] = std::min(weights[b], 1.0 * blocks[b].count * differingCells(blocks[b].tiles, medoids.back()));
  }
  return medoids;
}

/// The member nearest to all the others is the one whose tiles most of them share.
void recentre(const std::vector<CountedBlock>& blocks, std::vector<CodeGrid>& medoids) {
  const std::vector<int> clusterOf = nearestMedoids(blocks, medoids);
  const int area = medoids.front().area();
  GridOf<std::map<Code, int>> votes(area, static_cast<int>(medoids.size()));
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    for (int i = 0; i < area; ++i) votes(i, clusterOf[b])[blocks[b].tiles.cells[i]] += blocks[b].count;
  }
  std::vector<int> best(medoids.size());
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    int shared = 0;
    for (int i = 0; i < area; ++i) shared += votes(i, clusterOf[b])[blocks[b].tiles.cells[i]];
    if (shared <= best[clusterOf[b]]) continue;
    best[clusterOf[b]] = shared;
    medoids[clusterOf[b]] = blocks[b].tiles;
  }
}

}  // namespace

BlockClusters clusterBlocks(const std::vector<CountedBlock>& blocks, int mostClusters) {
  std::vector<CountedBlock> sample;
  for (std::size_t b = 0; b < blocks.size(); b += 1 + blocks.size() / kMostBlocksClustered) sample.push_back(blocks[b]);
  std::vector<CodeGrid> medoids = firstMedoids(sample, mostClusters);
  for (int round = 0; round < kMedoidRounds; ++round) recentre(sample, medoids);
  return {medoids, nearestMedoids(blocks, medoids)};
}

}  // namespace tw
