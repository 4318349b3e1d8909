#include "shapes/kmeans.hpp"

#include <algorithm>

namespace tw {
namespace {

constexpr int kRounds = 8;

struct Clustering {
  std::vector<int> clusterOf;
  double distortion = 0;
};

/// Returns each point's squared distance from its nearest centre.
std::vector<double> assign(const std::vector<Features>& points, const std::vector<Features>& centres,
                           Clustering& result) {
  std::vector<double> distances(points.size(), 1e300);
  result = {std::vector<int>(points.size())};
  for (std::size_t p = 0; p < points.size(); ++p) {
    for (std::size_t c = 0; c < centres.size(); ++c) {
      double distance = 0;
      for (std::size_t i = 0; i < centres[c].size(); ++i)
        distance += (points[p][i] - centres[c][i]) * (points[p][i] - centres[c][i]);
      if (distance >= distances[p]) continue;
      distances[p] = distance;
      result.clusterOf[p] = static_cast<int>(c);
    }
    result.distortion += distances[p];
  }
  return distances;
}

Clustering kMeans(const std::vector<Features>& points, int k, Rng& rng) {
  Clustering result;
  std::vector<Features> centres{rng.pick(points)};
  while (static_cast<int>(centres.size()) < k)
    centres.push_back(points[std::max(0, rng.weighted(assign(points, centres, result)))]);
  for (int round = 0; round < kRounds; ++round) {
    assign(points, centres, result);
    std::vector<int> members(k);
    for (std::size_t p = 0; p < points.size(); ++p) {
      Features& centre = centres[result.clusterOf[p]];
      const int count = ++members[result.clusterOf[p]];
      for (std::size_t i = 0; i < centre.size(); ++i) centre[i] += (points[p][i] - centre[i]) / count;
    }
  }
  return result;
}

}  // namespace

std::vector<int> clusterPoints(const std::vector<Features>& points, int mostClusters, Rng rng) {
  Clustering best = kMeans(points, 1, rng);
  double bestRatio = 1;
  double previous = best.distortion;
  // The paper's α: how much one more cluster would shrink the distortion of evenly spread points.
  double expectedShrink = 1 - 0.75 / static_cast<double>(points.front().size());
  for (int k = 2; k <= mostClusters && previous > 1e-9; ++k) {
    const Clustering next = kMeans(points, k, rng);
    const double ratio = next.distortion / (expectedShrink * previous);
    if (ratio < bestRatio) {
      bestRatio = ratio;
      best = next;
    }
    previous = next.distortion;
    expectedShrink += (1 - expectedShrink) / 6;
  }
  return best.clusterOf;
}

}  // namespace tw
