// The state of wave function collapse (Gumin 2016): for each place, the set of patterns that could still stand there.
// Choosing a pattern for one place rules out others at its neighbours, and so on outwards. That is arc consistency.
// Unlike the original, every removal is on a trail, so that a contradiction can be undone.
#pragma once

#include <bit>
#include <memory>
#include <optional>

#include "base/random.hpp"
#include "wfc/tile_patterns.hpp"

namespace tw {

class Overlaps;

/// Invariant: after a `propagate` that succeeds, every pattern of a cell can overlap some pattern of each neighbour.
/// It removes only what it must, so it ends in the same state in whatever order it visits the cells.
class Wave {
 public:
  /// `tieKey` breaks ties between cells of equal entropy.
  Wave(const TilePatterns& patterns, Point size, bool wraps, std::uint64_t tieKey);

  /// Keeps only the patterns that pass `test`. Call `propagate` afterwards.
  template <class Test>
  void restrict(int cell, Test test) {
    for (int word = 0; word < words_; ++word) {
      std::uint64_t failing = 0;
      for (std::uint64_t bits = bits_[cell * words_ + word]; bits != 0; bits &= bits - 1) {
        const int bit = std::countr_zero(bits);
        failing |= static_cast<std::uint64_t>(!test(word * kWordBits + bit)) << bit;
      }
      unfit_[word] = failing;
    }
    removeSet(cell, unfit_.data());
  }

  template <class Visit>
  void forEachPattern(int cell, Visit visit) const {
    for (int word = 0; word < words_; ++word) {
      for (std::uint64_t bits = bits_[cell * words_ + word]; bits != 0; bits &= bits - 1)
        visit(word * kWordBits + std::countr_zero(bits));
    }
  }

  /// Removes each pattern that, on some side, fits none of that neighbour's patterns. False if that leaves some cell
  /// with none. Then undo.
  bool propagate();
  /// The undecided cell of lowest entropy.
  std::optional<int> nextCell();
  int drawPattern(int cell, Rng& rng) const;
  bool isDecided(int cell) const { return cells_[cell].count == 1; }
  /// 0 once it is decided.
  double entropyOf(int cell) const;

  /// Take it after a `propagate` that succeeded.
  std::size_t mark() const { return trail_.size(); }
  void undoTo(std::size_t mark);
  /// The cell that the last failed propagation emptied.
  int contradiction() const { return contradiction_; }
  /// Steps of work so far, for budgets.
  std::int64_t work() const { return work_; }

 private:
  static constexpr int kWordBits = 64;

  /// Of a pattern, or summed over a set: w and w · log w. They are whole numbers, so undoing restores them exactly.
  struct Weights {
    std::int64_t plain = 0;
    std::int64_t timesLog = 0;
  };
  struct Cell {
    /// The sum and the number of its patterns. A lost pattern still counts until `takeLosses` gets to the cell.
    Weights weights;
    int count = 0;
    /// The propagation in which it was last put on the trail.
    int savedIn = -1;
    /// It is in `pending_`.
    bool isPending = true;
    /// Its neighbours have never heard of it.
    bool isNew = true;
    /// It is in `touched_`.
    bool isTouched = true;
    /// In the order of kDirections, or -1 past the edge.
    std::array<int, 4> neighbours{};
  };
  struct Saved {
    int cell;
    int count;
    Weights weights;
  };
  /// What backtracking needs: a stack of records, each of the same number of words. It grows by blocks, so nothing is
  /// ever moved.
  class Trail {
   public:
    explicit Trail(int recordWords) : recordWords_(recordWords) {}

    std::size_t size() const { return size_; }
    /// Returns the new record, to be filled in.
    std::uint64_t* push() {
      if (size_ == blocks_.size() * kRecordsInBlock) blocks_.emplace_back(kRecordsInBlock * recordWords_);
      return at(size_++);
    }
    /// The record is valid until the next `push`.
    const std::uint64_t* pop() { return at(--size_); }

   private:
    static constexpr std::size_t kRecordsInBlock = 256;

    std::uint64_t* at(std::size_t index) {
      return blocks_[index / kRecordsInBlock].data() + index % kRecordsInBlock * recordWords_;
    }

    std::size_t recordWords_;
    std::size_t size_ = 0;
    std::vector<std::vector<std::uint64_t>> blocks_;
  };
  struct Contender {
    /// The bits of its entropy. Positive doubles are in the same order as their bits, and those compare faster.
    std::uint64_t rank;
    int cell;
  };

  void openEveryCell(Point size, bool wraps, Weights all);
  void queueEveryCell();
  /// `Words` is `words_`, for loops that the compiler can unroll, or 0.
  template <int Words = 0>
  void remove(int cell, const std::uint64_t* unwanted);
  void removeSet(int cell, const std::uint64_t* unwanted);
  void findUnfit(int cell, int lostCount);
  template <int Words>
  int takeLosses(int cell);
  template <int Words>
  void tellNeighbours();
  double logOf(std::int64_t total) const;
  template <int Words>
  void save(int cell);
  void touch(int cell);
  std::uint64_t rankOf(int cell) const;
  void enter(Contender contender);

  const TilePatterns& patterns_;
  std::shared_ptr<const Overlaps> overlaps_;
  std::uint64_t tieKey_;
  /// In one set of patterns. Pattern p is bit p % 64 of word p / 64.
  int words_;
  std::vector<Weights> weightsOfPattern_;
  std::vector<Cell> cells_;
  /// A set for each cell: what it still has, and what it has lost that its neighbours have not heard of yet.
  std::vector<std::uint64_t> bits_;
  std::vector<std::uint64_t> lost_;
  /// Each cell as it was before its first change in a propagation: a `Saved`, and then its set.
  static constexpr int kSavedWords = sizeof(Saved) / sizeof(std::uint64_t);
  Trail trail_{kSavedWords + words_};
  /// The number of the present one. A mark is taken only between two, so a cell is saved once in each.
  int propagation_ = 0;
  /// A queue in a ring, whose size is a power of two above the number of cells. Its ends only count up.
  std::vector<int> pending_;
  std::size_t pendingFront_ = 0;
  std::size_t pendingBack_ = 0;
  /// Cells whose entropy has to be worked out again.
  std::vector<int> touched_;
  /// A knockout tournament for the lowest entropy. The second half holds the cells, and node i the winner of nodes 2i
  /// and 2i + 1. So node 1 is the lowest of all.
  std::vector<Contender> tournament_;
  /// Logarithms of small whole numbers, or 0 until they are first needed.
  mutable std::vector<double> logs_;
  // Room for one cell's work: its losses as a list, and a set for each neighbour to drop.
  std::vector<int> losses_;
  std::vector<std::uint64_t> unfit_;
  /// The four sets for a cell that still has every pattern.
  std::vector<std::uint64_t> neverFitting_;
  int contradiction_ = 0;
  bool hasFailed_ = false;
  std::int64_t work_ = 0;
};

}  // namespace tw
