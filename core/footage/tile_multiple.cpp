#include "footage/tile_multiple.hpp"

#include <map>
#include <set>

namespace tw {
namespace {

constexpr int kColumnsCompared = 400;
constexpr std::size_t kMostKindsCompared = 1500;
/// Compression splits one tile into several groups. Cells nearer than this make no seam.
constexpr float kFaintestSeam = 24 * 24;
/// Scenery is often laid out at even steps, so seams are up to half in step even between whole tiles.
constexpr double kUsualSeamShare = 0.5;
/// A few lines keep in step by luck, so each share starts as if this many usual ones had been seen.
constexpr double kLinesAssumed = 7;

/// Scores are the two shares added. Whole levels score under 0.5 cut into tiles, and about 1.1 cut into halves.
struct Bars {
  double againstBelow;
  double forFrom;
};
/// A side-scroller shows about 14 rows. That settles a bare level, whose score says little either way.
constexpr double kFewRows = 7.5;
constexpr double kManyRows = 22;
constexpr Bars kUsualBars{0.4, 0.88};
constexpr Bars kBarsIfLargerLeavesFewRows{0.8, 1};
constexpr Bars kBarsIfCellsMakeManyRows{0.4, 0.7};

/// How well lines of the lattice keep to one place within larger tiles.
class Agreement {
 public:
  explicit Agreement(int parts) : parts_(parts) {}

  /// Lines that should agree with each other. The first only sets the place, so it says nothing.
  void add(const std::set<int>& lines) {
    if (lines.size() < 2) return;
    const auto count = static_cast<double>(lines.size());
    std::vector<double> atPlace(parts_);
    for (const int line : lines) ++atPlace[line % parts_];
    for (const double here : atPlace) inStep_ += here * (here - 1) / count;
    compared_ += count - 1;
  }

  /// 0 for no better than chance, and 1 for all in step.
  double share() const { return compared_ > 0 ? (inStep_ / compared_ * parts_ - 1) / (parts_ - 1) : 0; }
  double compared() const { return compared_; }

 private:
  int parts_;
  double inStep_ = 0;
  double compared_ = 0;
};

double temperedShare(const Agreement& agreement, double linesSeen, double usualShare) {
  return (agreement.share() * linesSeen + usualShare * kLinesAssumed) / (linesSeen + kLinesAssumed);
}

bool isSeam(const Recurring& found, Point a, Point b) {
  return distanceBetween(found.swatches[found.groupOf[a]], found.swatches[found.groupOf[b]]) >= kFaintestSeam;
}

double shareOfSeamsInStep(const Recurring& found, int parts) {
  // A kind of seam is the groups to its left and right, and its row within the larger tile.
  std::map<std::array<int, 3>, std::set<int>> columnsOfKind;
  for (int y = 0; y < found.groupOf.height; ++y) {
    for (int x = 1; x < found.groupOf.width; ++x) {
      if (isSeam(found, {x - 1, y}, {x, y}))
        columnsOfKind[{found.groupOf(x - 1, y), found.groupOf(x, y), y % parts}].insert(x);
    }
  }
  Agreement agreement(parts);
  std::set<int> columnsSeen;  // a pipe's side is several kinds of seam, but one piece of evidence
  for (const auto& [kind, columns] : columnsOfKind) {
    agreement.add(columns);
    columnsSeen.insert(std::next(columns.begin()), columns.end());
  }
  return temperedShare(agreement, static_cast<double>(columnsSeen.size()), kUsualSeamShare);
}

/// The flat groups that fill most of some row.
std::set<int> skyGroups(const Recurring& found) {
  std::set<int> sky;
  for (int y = 0; y < found.groupOf.height; ++y) {
    std::map<int, int> counts;
    for (int x = 0; x < found.groupOf.width; ++x) ++counts[found.groupOf(x, y)];
    for (const auto& [group, count] : counts) {
      if (count * 2 > found.groupOf.width && isFlat(found.swatches[group])) sky.insert(group);
    }
  }
  return sky;
}

/// Outlines against the sky count even where no two things are alike, as in a small picture.
double shareOfOutlinesInStep(const Recurring& found, int parts) {
  const std::set<int> sky = skyGroups(found);
  const auto isSky = [&](Point cell) { return sky.contains(found.groupOf[cell]); };
  Agreement agreement(parts);
  for (const Point axis : {Point{1, 0}, Point{0, 1}}) {
    std::map<int, int> lengthOnLine;
    std::set<int> lines;
    for (int i = 0; i < found.groupOf.area(); ++i) {
      const Point cell = found.groupOf.pointAt(i);
      const Point before = cell - axis;
      if (!found.groupOf.contains(before) || isSky(before) == isSky(cell) || !isSeam(found, before, cell)) continue;
      const int line = axis.x != 0 ? cell.x : cell.y;
      if (++lengthOnLine[line] == parts) lines.insert(line);  // as long as a larger tile's side
    }
    agreement.add(lines);
  }
  return temperedShare(agreement, agreement.compared(), 0);
}

}  // namespace

Evidence evidenceOfLargerTiles(const Image& picture, const Lattice& lattice, int parts) {
  const Recurring found = groupTiles(picture, lattice, kColumnsCompared, kMostKindsCompared);
  const double score = shareOfSeamsInStep(found, parts) + shareOfOutlinesInStep(found, parts);
  const double rows = picture.height / lattice.pitch;
  const Bars bars = rows / parts < kFewRows ? kBarsIfLargerLeavesFewRows
                    : rows > kManyRows      ? kBarsIfCellsMakeManyRows
                                            : kUsualBars;
  if (score >= bars.forFrom) return Evidence::For;
  return score < bars.againstBelow ? Evidence::Against : Evidence::Unclear;
}

}  // namespace tw
