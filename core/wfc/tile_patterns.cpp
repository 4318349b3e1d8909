#include "wfc/tile_patterns.hpp"

#include <map>
#include <set>

#include "base/error.hpp"
#include "base/palette.hpp"

namespace tw {
namespace {

/// Bit 0 of `variant` mirrors, bit 1 flips and bit 2 transposes.
CodeGrid windowAt(const CodeGrid& sample, Point corner, int n, int variant) {
  CodeGrid window(n, n);
  for (int i = 0; i < window.area(); ++i) {
    Point p = window.pointAt(i);
    if ((variant & 1) != 0) p.x = n - 1 - p.x;
    if ((variant & 2) != 0) p.y = n - 1 - p.y;
    if ((variant & 4) != 0) p = {p.y, p.x};
    window.cells[i] = sample((corner.x + p.x) % sample.width, (corner.y + p.y) % sample.height);
  }
  return window;
}

std::u16string keyOf(const CodeGrid& window) { return {window.cells.begin(), window.cells.end()}; }

/// The part of a window that its neighbour in this direction covers too.
std::u16string overlap(const CodeGrid& window, Point direction) {
  return keyOf(window.window(Rect{direction.x, direction.y, window.width, window.height}.clippedTo(window.bounds())));
}

void addPattern(std::vector<TilePatterns::Bits>& set, int pattern) {
  if (set.empty() || set.back().word != pattern / 64) set.push_back({pattern / 64, 0});
  set.back().mask |= 1ULL << pattern % 64;
}

/// Single tiles do not overlap. One may stand beside another wherever the samples have that pair.
void joinByPairs(TilePatterns& patterns, const std::vector<CodeGrid>& samples, TilePatterns::Options options) {
  std::vector<int> patternOf(kFirstOwnCode + kMostEntries);
  for (int pattern = 0; pattern < patterns.count(); ++pattern) patternOf[patterns.codes[pattern].cells[0]] = pattern;
  std::set<std::array<int, 3>> pairs;
  for (const CodeGrid& sample : samples) {
    for (int i = 0; i < 4 * sample.area(); ++i) {
      const Point next = sample.pointAt(i / 4) + kDirections[i % 4];
      if (!options.wrapsSample && !sample.contains(next)) continue;
      const Code neighbour = sample((next.x + sample.width) % sample.width, (next.y + sample.height) % sample.height);
      for (int d = 0; d < 4; ++d) {
        const bool isMirrored = d % 2 == i % 2 && options.symmetry > (d % 2 == 0 ? 1 : 2);
        if (d == i % 4 || isMirrored || options.symmetry == 8)
          pairs.insert({d, patternOf[sample.cells[i / 4]], patternOf[neighbour]});
      }
    }
  }
  for (int d = 0; d < 4; ++d) {
    for (int pattern = 0; pattern < patterns.count(); ++pattern) {
      patterns.edgeOf[d].push_back(pattern);
      addPattern(patterns.edges[d].emplace_back().members, pattern);
    }
  }
  for (const auto& [d, pattern, neighbour] : pairs) addPattern(patterns.edges[d][pattern].fitting, neighbour);
}

std::vector<CodeGrid> inCodes(const std::vector<Grid>& samples) {
  std::vector<CodeGrid> all(samples.size());
  std::transform(samples.begin(), samples.end(), all.begin(), [](const Grid& sample) { return codesOf(sample); });
  return all;
}

}  // namespace

TilePatterns::TilePatterns(const std::vector<Grid>& samples, Options options)
    : TilePatterns(inCodes(samples), options) {
  for (const CodeGrid& window : codes) windows.push_back(symbolsOf(window, nullptr));
}

TilePatterns::TilePatterns(const std::vector<CodeGrid>& samples, Options options) : n(options.n) {
  std::map<std::u16string, int> known;
  for (const CodeGrid& sample : samples) {
    const Rect corners{0, 0, sample.width - (options.wrapsSample ? 0 : n - 1),
                       sample.height - (options.wrapsSample ? 0 : n - 1)};
    for (int i = 0; corners.width > 0 && i < corners.area() * options.symmetry; ++i) {
      const Point corner{i / options.symmetry % corners.width, i / options.symmetry / corners.width};
      const int variant = i % options.symmetry;
      CodeGrid window = windowAt(sample, corner, n, variant);
      const auto [entry, isNew] = known.emplace(keyOf(window), count());
      if (isNew) {
        if (count() == kMostPatterns)
          refuse({ErrorCode::TooLarge}, "the sample has more than ", kMostPatterns, " different ", n, "×", n,
                 " patterns; lower n or symmetry");
        codes.push_back(std::move(window));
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
  if (codes.empty()) refuse("the sample is smaller than one ", n, "×", n, " pattern; lower n, or draw a larger one");

  if (n == 1) {
    joinByPairs(*this, samples, options);
    return;
  }
  for (int d = 0; d < 4; ++d) {
    known.clear();
    for (int pattern = 0; pattern < count(); ++pattern) {
      edgeOf[d].push_back(
          known.emplace(overlap(codes[pattern], kDirections[d]), static_cast<int>(known.size())).first->second);
      edges[d].resize(known.size());
      addPattern(edges[d][edgeOf[d].back()].members, pattern);
    }
    for (int pattern = 0; pattern < count(); ++pattern) {
      const auto edge = known.find(overlap(codes[pattern], kDirections[d] * -1));
      if (edge != known.end()) addPattern(edges[d][edge->second].fitting, pattern);
    }
  }
}

}  // namespace tw
