#pragma once

#include "base/random.hpp"

namespace tw {

using Features = std::vector<double>;

/// A cluster number for each point, by k-means++. k is at most `mostClusters`, and is chosen by the distortion ratio
/// (Pham, Dimov and Nguyen 2005).
std::vector<int> clusterPoints(const std::vector<Features>& points, int mostClusters, Rng rng);

}  // namespace tw
