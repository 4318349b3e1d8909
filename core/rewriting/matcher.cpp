#include "rewriting/matcher.hpp"

namespace tw {
namespace {

constexpr int kPoses = static_cast<int>(Symmetry::Turn);
/// A listed match takes memory, and later a draw, so it counts for this many looks at a cell.
constexpr int kEffortOfListing = 16;

/// The bits of `pose` say whether to mirror left and right, mirror top and bottom, and swap rows with columns.
Grid posed(const Grid& picture, int pose) {
  const bool swaps = (pose & 4) != 0;
  Grid result(swaps ? picture.height : picture.width, swaps ? picture.width : picture.height);
  for (int i = 0; i < picture.area(); ++i) {
    const Point from = picture.pointAt(i);
    const int x = (pose & 1) != 0 ? picture.width - 1 - from.x : from.x;
    const int y = (pose & 2) != 0 ? picture.height - 1 - from.y : from.y;
    result[swaps ? Point{y, x} : Point{x, y}] = picture.cells[i];
  }
  return result;
}

RuleMatch unpacked(int rule, int packed) { return {rule, packed % kPoses, packed / kPoses}; }

}  // namespace

RuleMatcher::RuleMatcher(const RuleProgram& program, const RuleBlock& block, Grid& tiles, std::int64_t& effort)
    : tiles_(tiles), effort_(effort) {
  for (const RewriteRule& rule : block.rules) {
    listings_.push_back({rule.chance, {}, {}, std::vector<std::uint8_t>(tiles.area())});
    for (int pose = 0; pose < static_cast<int>(rule.symmetry); ++pose)
      addPose(program, posed(rule.before, pose), posed(rule.after, pose));
  }
  Census census{};
  for (const char tile : tiles.cells) ++census[tile];
  for (int rule = 0; rule < static_cast<int>(listings_.size()); ++rule) {
    for (int pose = 0; pose < static_cast<int>(listings_[rule].poses.size()); ++pose)
      listEverywhere(rule, pose, census);
  }
}

/// Looks first at the cell that is least likely to fit, which rules out most places at once.
void RuleMatcher::listEverywhere(int rule, int pose, const Census& census) {
  const Pose& picture = listings_[rule].poses[pose];
  const auto cellsAccepted = [&](const Need& need) {
    int cells = 0;
    for (int symbol = 0; symbol < kSymbols; ++symbol) cells += need.accepted[symbol] ? census[symbol] : 0;
    return cells;
  };
  Need rarest{0, Symbols().set()};
  for (const Need& need : picture.needs) rarest = cellsAccepted(need) < cellsAccepted(rarest) ? need : rarest;
  const int columns = tiles_.width - picture.before.width + 1;
  for (int y = 0; y + picture.before.height <= tiles_.height && columns > 0 && effort_ > 0; ++y) {
    const char* row = tiles_.row(y) + rarest.offset;
    effort_ -= columns;
    for (int x = 0; x < columns; ++x) {
      if (rarest.accepted[row[x]]) listIfItFits(rule, pose, {x, y});
    }
  }
}

void RuleMatcher::addPose(const RuleProgram& program, Grid before, Grid after) {
  std::vector<Pose>& poses = listings_.back().poses;
  const auto isSame = [&](const Pose& other) { return other.before == before && other.after == after; };
  if (std::any_of(poses.begin(), poses.end(), isSame)) return;
  Pose pose{std::move(before), std::move(after)};
  for (int i = 0; i < pose.before.area(); ++i) {
    const Point cell = pose.before.pointAt(i);
    const char sought = pose.before.cells[i];
    const char written = pose.after.cells[i];
    const auto group = program.groups.find(sought);
    Symbols accepted;
    for (const char member : group == program.groups.end() ? std::string(1, sought) : group->second)
      accepted.set(member);
    const bool writes = written != kAnyTile && written != sought;
    if (sought != kAnyTile) pose.needs.push_back({tiles_.indexOf(cell), accepted});
    if (writes) pose.writes.push_back({tiles_.indexOf(cell), written});
    // Where any tile will do, a new one matters only if it gives the rule something to change.
    for (int symbol = ' '; symbol < kSymbols; ++symbol) {
      if (sought == kAnyTile ? writes && symbol != written : accepted[symbol])
        watchers_[symbol].push_back({static_cast<int>(listings_.size()) - 1, static_cast<int>(poses.size()), cell});
    }
  }
  poses.push_back(std::move(pose));
}

bool RuleMatcher::fits(const Pose& pose, int corner) const {
  const char* cells = tiles_.cells.data() + corner;
  for (const Need& need : pose.needs) {
    --effort_;
    if (!need.accepted[cells[need.offset]]) return false;
  }
  for (const Write& write : pose.writes) {
    --effort_;
    if (cells[write.offset] != write.tile) return true;
  }
  return false;
}

void RuleMatcher::listIfItFits(int rule, int pose, Point corner) {
  --effort_;
  Listing& listing = listings_[rule];
  const Grid& picture = listing.poses[pose].before;
  if (corner.x < 0 || corner.y < 0 || corner.x + picture.width > tiles_.width ||
      corner.y + picture.height > tiles_.height)
    return;
  const int index = tiles_.indexOf(corner);
  if ((listing.listedPoses[index] >> pose & 1) != 0 || !fits(listing.poses[pose], index)) return;
  listing.listedPoses[index] |= 1 << pose;
  listing.matches.push_back(index * kPoses + pose);
  effort_ -= kEffortOfListing;
}

void RuleMatcher::unlist(int rule, int place) {
  Listing& listing = listings_[rule];
  const RuleMatch match = unpacked(rule, listing.matches[place]);
  listing.listedPoses[match.corner] &= ~(1 << match.pose);
  listing.matches[place] = listing.matches.back();
  listing.matches.pop_back();
}

std::optional<RuleMatch> RuleMatcher::drawOne(int first, int end, Rng& rng) {
  std::array<double, kMostRewriteRules> weights;
  // Drawing again after a spoiled match leaves the odds among the true ones as they should be.
  for (;;) {
    bool isAnyListed = false;
    for (int rule = first; rule < end; ++rule) {
      weights[rule - first] = listings_[rule].chance * static_cast<double>(listings_[rule].matches.size());
      isAnyListed = isAnyListed || !listings_[rule].matches.empty();
    }
    effort_ -= end - first;
    if (!isAnyListed) return std::nullopt;
    const int rule =
        first + (end - first == 1 ? 0 : rng.weighted({weights.data(), static_cast<std::size_t>(end - first)}));
    const int place = rng.below(static_cast<int>(listings_[rule].matches.size()));
    const RuleMatch match = unpacked(rule, listings_[rule].matches[place]);
    if (holds(match)) return match;
    unlist(rule, place);
  }
}

std::vector<RuleMatch> RuleMatcher::collect(int first, int end) {
  std::vector<RuleMatch> found;
  for (int rule = first; rule < end; ++rule) {
    for (int place = static_cast<int>(listings_[rule].matches.size()) - 1; place >= 0; --place) {
      const RuleMatch match = unpacked(rule, listings_[rule].matches[place]);
      if (holds(match)) {
        found.push_back(match);
      } else {
        unlist(rule, place);
      }
    }
  }
  effort_ -= end - first + kEffortOfListing * static_cast<std::int64_t>(found.size());
  return found;
}

std::vector<RuleMatch> RuleMatcher::peek(int first, int end) const {
  const std::int64_t effort = effort_;
  std::vector<RuleMatch> found;
  for (int rule = first; rule < end; ++rule) {
    for (const int packed : listings_[rule].matches) {
      if (holds(unpacked(rule, packed))) found.push_back(unpacked(rule, packed));
    }
  }
  effort_ = effort;
  return found;
}

void RuleMatcher::rewrite(RuleMatch match) {
  changed_.clear();
  forEachChange(match, [&](int cell) { changed_.push_back(cell); });
  for (const Write& write : poseOf(match).writes) tiles_.cells[match.corner + write.offset] = write.tile;
  for (const int cell : changed_) {
    const Point at = tiles_.pointAt(cell);
    for (const Watcher& watcher : watchers_[tiles_.cells[cell]])
      listIfItFits(watcher.rule, watcher.pose, at - watcher.cell);
  }
}

Rect RuleMatcher::areaOf(RuleMatch match) const {
  const Point corner = tiles_.pointAt(match.corner);
  return {corner.x, corner.y, before(match).width, before(match).height};
}

}  // namespace tw
