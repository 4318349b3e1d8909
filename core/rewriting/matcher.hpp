// Knows where a block's rules match, without searching the level again after each step. A rewrite can only make new
// matches that cover a cell which it changed, so only those places are tested. The idea is from Gumin's MarkovJunior.
#pragma once

#include <bitset>

#include "base/random.hpp"
#include "rewriting/program.hpp"

namespace tw {

struct RuleMatch {
  /// Its place in the block.
  int rule = 0;
  /// Which of the rule's turns and mirror images.
  int pose = 0;
  /// The index of the cell under the picture's top left.
  int corner = 0;
};

/// Invariant: every true match is listed, once. A listed match may have been spoiled since, and goes when it is drawn.
/// A rule matches only where it would change something, so a block that has nothing left to do ends.
class RuleMatcher {
 public:
  /// `effort` is counted down by each cell that is looked at. If it runs out, the lists are left incomplete.
  RuleMatcher(const RuleProgram& program, const RuleBlock& block, Grid& tiles, std::int64_t& effort);

  /// One true match of the rules from `first` up to `end`, each as likely as its rule's chance.
  std::optional<RuleMatch> drawOne(int first, int end, Rng& rng);
  /// Their true matches. Spoiled ones leave the lists.
  std::vector<RuleMatch> collect(int first, int end);
  /// The same, but nothing changes, so that showing a step cannot alter the run.
  std::vector<RuleMatch> peek(int first, int end) const;
  bool holds(RuleMatch match) const { return fits(poseOf(match), match.corner); }
  void rewrite(RuleMatch match);

  Rect areaOf(RuleMatch match) const;
  const Grid& before(RuleMatch match) const { return poseOf(match).before; }
  const Grid& after(RuleMatch match) const { return poseOf(match).after; }

  /// Visits the index of each cell that the match would change.
  template <class Visit>
  void forEachChange(RuleMatch match, Visit visit) const {
    for (const Write& write : poseOf(match).writes) {
      if (tiles_.cells[match.corner + write.offset] != write.tile) visit(match.corner + write.offset);
    }
  }

 private:
  static constexpr int kSymbols = 128;
  using Symbols = std::bitset<kSymbols>;

  /// How many cells hold each symbol.
  using Census = std::array<int, kSymbols>;

  // Offsets are added to the corner's index.
  struct Need {
    int offset;
    Symbols accepted;
  };
  struct Write {
    int offset;
    char tile;
  };
  struct Pose {
    Grid before;
    Grid after;
    std::vector<Need> needs;
    std::vector<Write> writes;
  };
  struct Listing {
    double chance;
    std::vector<Pose> poses;
    /// Each is corner * 8 + pose.
    std::vector<int> matches;
    /// For each corner, a bit for each pose that is in `matches`.
    std::vector<std::uint8_t> listedPoses;
  };
  /// A cell of a pose where some symbol helps it to match.
  struct Watcher {
    int rule;
    int pose;
    Point cell;
  };

  void addPose(const RuleProgram& program, Grid before, Grid after);
  const Pose& poseOf(RuleMatch match) const { return listings_[match.rule].poses[match.pose]; }
  bool fits(const Pose& pose, int corner) const;
  void listEverywhere(int rule, int pose, const Census& census);
  void listIfItFits(int rule, int pose, Point corner);
  void unlist(int rule, int place);

  Grid& tiles_;
  std::int64_t& effort_;
  std::vector<Listing> listings_;
  /// By symbol.
  std::array<std::vector<Watcher>, kSymbols> watchers_;
  std::vector<int> changed_;
};

}  // namespace tw
