// Textbook k-means: give each point to its nearest centre, move each centre to the mean of its points, and repeat, here
// for a fixed number of rounds. Each k is tried in turn, and the one wins whose distortion falls most against what
// evenly spread points would give (Pham, Dimov and Nguyen 2005).
#pragma once

#include "base/random.hpp"

namespace tw {

using Features = std::vector<double>;

/// A cluster number for each point, by k-means++. k is at most `mostClusters`, and is chosen by the distortion ratio
/// (Pham, Dimov and Nguyen 2005).
std::vector<int> clusterPoints(const std::vector<Features>& points, int mostClusters, Rng rng);

}  // namespace tw
