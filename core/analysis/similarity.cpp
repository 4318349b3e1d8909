#include "analysis/similarity.hpp"

namespace tw {

double difference(const Grid& a, const Grid& b, Kind kind) {
  const int width = std::min(a.width, b.width);
  const int height = std::min(a.height, b.height);
  const bool wallsOnly = isTopDown(kind);
  int same = 0;
  for (int up = 1; up <= height; ++up) {
    const char* rowA = a.row(a.height - up);
    const char* rowB = b.row(b.height - up);
    for (int x = 0; x < width; ++x)
      same += static_cast<int>(wallsOnly ? (rowA[x] == kWall) == (rowB[x] == kWall) : rowA[x] == rowB[x]);
  }
  return 1 - static_cast<double>(same) / (a.area() + b.area() - width * height);
}

double novelty(const Grid& level, const std::vector<Grid>& corpus, Kind kind) {
  double nearest = 1;
  for (const Grid& known : corpus) nearest = std::min(nearest, difference(level, known, kind));
  return nearest;
}

double diversity(const std::vector<Grid>& levels, Kind kind) {
  double total = 0;
  double pairs = 0;
  for (std::size_t i = 0; i < levels.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j, ++pairs) total += difference(levels[i], levels[j], kind);
  }
  return pairs == 0 ? 0 : total / pairs;
}

}  // namespace tw
