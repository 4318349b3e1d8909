#pragma once

#include <bit>
#include <optional>
#include <queue>

#include "base/random.hpp"
#include "wfc/tile_patterns.hpp"

namespace tw {

/// The patterns still possible at each place, as bit sets, with a trail for undoing.
class Wave {
 public:
  /// `tieKey` breaks ties between cells of equal entropy.
  Wave(const TilePatterns& patterns, Point size, bool wraps, std::uint64_t tieKey);

  /// Keeps only the patterns that pass `test`. Call `propagate` afterwards.
  template <class Test>
  void restrict(int cell, Test test) {
    std::fill(allowed_.begin(), allowed_.end(), 0);
    forEachPattern(cell, [&](int pattern) {
      allowed_[pattern / 64] |= static_cast<std::uint64_t>(test(pattern)) << pattern % 64;
    });
    narrow(cell);
  }

  template <class Visit>
  void forEachPattern(int cell, Visit visit) const {
    for (int word = 0; word < words_; ++word) {
      for (std::uint64_t bits = bits_[cell * words_ + word]; bits != 0; bits &= bits - 1)
        visit(word * 64 + std::countr_zero(bits));
    }
  }

  /// Removes every pattern that no neighbour can overlap. False if that leaves some cell with none.
  bool propagate();
  /// The undecided cell of lowest entropy.
  std::optional<int> nextCell();
  int drawPattern(int cell, Rng& rng) const;
  bool isDecided(int cell) const { return ofCell_[cell].count == 1; }
  /// 0 once it is decided.
  double entropyOf(int cell) const;

  std::size_t mark() const { return trail_.size(); }
  void undoTo(std::size_t mark);
  /// The cell that the last failed propagation emptied.
  int contradiction() const { return contradiction_; }
  /// Steps of work so far, for budgets.
  std::int64_t work() const { return work_; }

 private:
  /// Intersects a cell with `allowed_`.
  void narrow(int cell);
  void remove(int cell, int word, std::uint64_t mask);
  /// Two ways to bring a neighbour in line with a cell: from what the cell still has, or from what it has lost.
  void keepFitting(int cell, int direction, int neighbour);
  void dropUnsupported(int cell, int direction, int neighbour);
  /// With few patterns, it is quicker to add up what each allows on all four sides than to sort them by edge.
  std::array<std::uint64_t, 16> allowedAround(int cell) const;
  void tally(int cell, int word, std::uint64_t bits, int sign);
  void touch(int cell);

  /// Whole numbers, so that undoing restores them exactly.
  struct Sums {
    std::int64_t weight = 0;
    std::int64_t weightedLog = 0;
    int count = 0;
  };
  struct Change {
    int index;
    std::uint64_t before;
  };
  struct Candidate {
    double entropy;
    int cell;
    int version;
    bool operator<(const Candidate& other) const {
      return entropy != other.entropy ? entropy > other.entropy : cell > other.cell;
    }
  };

  const TilePatterns& patterns_;
  Point size_;
  bool wraps_;
  std::uint64_t tieKey_;
  int words_;
  /// For each pattern, four words for each direction. Empty above 256 patterns.
  std::vector<std::array<std::uint64_t, 16>> fittingAround_;
  std::vector<Sums> ofPattern_;
  std::vector<Sums> ofCell_;
  std::vector<std::uint64_t> bits_;
  /// What each cell has lost that its neighbours have not heard of yet.
  std::vector<std::uint64_t> lost_;
  std::vector<std::uint64_t> news_;
  std::vector<std::uint64_t> allowed_;
  std::vector<std::uint64_t> unseen_;
  std::vector<Change> trail_;
  std::queue<int> pending_;
  std::vector<char> isPending_;
  /// Cells whose entropy has to be worked out again.
  std::vector<int> touched_;
  std::vector<char> isTouched_;
  std::vector<int> versions_;
  std::vector<char> isUndecided_;
  int undecided_ = 0;
  std::priority_queue<Candidate> candidates_;
  int contradiction_ = 0;
  bool failed_ = false;
  std::int64_t work_ = 0;
};

}  // namespace tw
