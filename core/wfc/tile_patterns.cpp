#include "wfc/tile_patterns.hpp"

#include <map>

#include "base/error.hpp"

namespace tw {
namespace {

/// Bit 0 of `variant` mirrors, bit 1 flips and bit 2 transposes.
Grid windowAt(const Grid& sample, Point corner, int n, int variant) {
  Grid window(n, n);
  for (int i = 0; i < window.area(); ++i) {
    Point p = window.pointAt(i);
    if ((variant & 1) != 0) p.x = n - 1 - p.x;
    if ((variant & 2) != 0) p.y = n - 1 - p.y;
    if ((variant & 4) != 0) p = {p.y, p.x};
    window.cells[i] = sample((corner.x + p.x) % sample.width, (corner.y + p.y) % sample.height);
  }
  return window;
}

/// The part of a window that its neighbour in this direction covers too.
std::string overlap(const Grid& window, Point direction) {
  return toText(window.window(Rect{direction.x, direction.y, window.width, window.height}.clippedTo(window.bounds())));
}

void addPattern(std::vector<TilePatterns::Bits>& set, int pattern) {
  if (set.empty() || set.back().word != pattern / 64) set.push_back({pattern / 64, 0});
  set.back().mask |= 1ULL << pattern % 64;
}

}  // namespace

TilePatterns::TilePatterns(const std::vector<Grid>& samples, Options options) : n(options.n) {
  std::map<std::string, int> known;
  for (const Grid& sample : samples) {
    const Rect corners{0, 0, sample.width - (options.wrapsSample ? 0 : n - 1),
                       sample.height - (options.wrapsSample ? 0 : n - 1)};
    for (int i = 0; corners.width > 0 && i < corners.area() * options.symmetry; ++i) {
      const Point corner{i / options.symmetry % corners.width, i / options.symmetry / corners.width};
      const int variant = i % options.symmetry;
      Grid window = windowAt(sample, corner, n, variant);
      const auto [entry, isNew] = known.emplace(std::string(window.cells.begin(), window.cells.end()), count());
      if (isNew) {
        if (count() == kMostPatterns)
          refuse({ErrorCode::TooLarge}, "the sample has more than ", kMostPatterns, " different ", n, "×", n,
                 " patterns; lower n or symmetry");
        windows.push_back(std::move(window));
        weights.push_back(0);
        seenAtBottom.push_back(0);
        seenAbove.push_back(0);
        weightsAtBottom.push_back(0);
      }
      ++weights[entry->second];
      const bool isBottom = corner.y + n == sample.height && variant < 2;
      (isBottom ? seenAtBottom : seenAbove)[entry->second] = 1;
      weightsAtBottom[entry->second] += isBottom ? 1 : 0;
    }
  }
  if (windows.empty()) refuse("the sample is smaller than one ", n, "×", n, " pattern; lower n, or draw a larger one");

  for (int d = 0; d < 4; ++d) {
    known.clear();
    for (int pattern = 0; pattern < count(); ++pattern) {
      edgeOf[d].push_back(
          known.emplace(overlap(windows[pattern], kDirections[d]), static_cast<int>(known.size())).first->second);
      edges[d].resize(known.size());
      addPattern(edges[d][edgeOf[d].back()].members, pattern);
    }
    for (int pattern = 0; pattern < count(); ++pattern) {
      const auto edge = known.find(overlap(windows[pattern], kDirections[d] * -1));
      if (edge != known.end()) addPattern(edges[d][edge->second].fitting, pattern);
    }
  }
}

}  // namespace tw
