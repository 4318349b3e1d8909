#include "wfc/overlaps.hpp"

#include <bit>

namespace tw {
namespace {

constexpr int kSides = 4;
constexpr int kSetWordBits = 64;

int wordsInSet(const TilePatterns& patterns) { return (patterns.count() + kSetWordBits - 1) / kSetWordBits; }

const TilePatterns::Edge& edgeOn(const TilePatterns& patterns, int side, int pattern) {
  return patterns.edges[side][patterns.edgeOf[side][pattern]];
}

template <class Visit>
void forEachInSet(const std::uint64_t* set, int words, Visit visit) {
  for (int word = 0; word < words; ++word) {
    for (std::uint64_t bits = set[word]; bits != 0; bits &= bits - 1)
      visit(word * kSetWordBits + std::countr_zero(bits));
  }
}

/// Everything is unfit, until some kept pattern says that it fits.
class PlainOverlaps : public Overlaps {
 public:
  explicit PlainOverlaps(const TilePatterns& patterns) : patterns_(patterns), words_(wordsInSet(patterns)) {}

  void findUnfit(const std::uint64_t* kept, std::uint64_t* unfit) const override {
    std::fill_n(unfit, kSides * words_, ~0ULL);
    forEachInSet(kept, words_, [&](int pattern) {
      for (int side = 0; side < kSides; ++side) {
        for (const auto [word, mask] : edgeOn(patterns_, side, pattern).fitting) unfit[side * words_ + word] &= ~mask;
      }
    });
  }

  void findUnfitAfter(std::span<const int> /*lost*/, const std::uint64_t* kept, std::uint64_t* unfit) const override {
    findUnfit(kept, unfit);
  }

 private:
  const TilePatterns& patterns_;
  int words_;
};

// The tuned ones rest on this. Patterns that show the same tiles to one side are siblings there, and the same
// neighbours fit them all. So those neighbours become unfit just when the last sibling is lost.

/// For few patterns: whole sets, with no branch. A vector holds the same 32 bits of a set for all four sides.
template <int Words>
class DenseOverlaps final : public Overlaps {
 public:
  explicit DenseOverlaps(const TilePatterns& patterns) : rows_(patterns.count()) {
    const auto put = [](Sets& sets, int side, const std::vector<TilePatterns::Bits>& set) {
      for (const auto [word, mask] : set) {
        sets[2 * word][side] = static_cast<std::uint32_t>(mask);
        sets[2 * word + 1][side] = static_cast<std::uint32_t>(mask >> kHalfBits);
      }
    };
    for (int pattern = 0; pattern < patterns.count(); ++pattern) {
      for (int side = 0; side < kSides; ++side) {
        put(rows_[pattern].siblings, side, edgeOn(patterns, side, pattern).members);
        put(rows_[pattern].fitting, side, edgeOn(patterns, side, pattern).fitting);
      }
    }
  }

  void findUnfit(const std::uint64_t* kept, std::uint64_t* unfit) const override {
    Sets fitting{};
    forEachInSet(kept, Words,
                 [&](int pattern) { forEachHalf([&](int half) { fitting[half] |= rows_[pattern].fitting[half]; }); });
    forEachHalf([&](int half) { fitting[half] = ~fitting[half]; });
    write(fitting, unfit);
  }

  void findUnfitAfter(std::span<const int> lost, const std::uint64_t* kept, std::uint64_t* unfit) const override {
    Sets keptOnAllSides;
    forEachHalf([&](int half) {
      keptOnAllSides[half] = Sides{} + static_cast<std::uint32_t>(kept[half / 2] >> half % 2 * kHalfBits);
    });
    Sets found{};
    for (const int pattern : lost) {
      const Row& row = rows_[pattern];
      Sides siblingsLeft{};
      forEachHalf([&](int half) { siblingsLeft |= row.siblings[half] & keptOnAllSides[half]; });
      const auto wasLast = reinterpret_cast<Sides>(siblingsLeft == 0);
      forEachHalf([&](int half) { found[half] |= row.fitting[half] & wasLast; });
    }
    write(found, unfit);
  }

 private:
  static constexpr int kHalfBits = 32;
  using Sides = std::uint32_t __attribute__((vector_size(16), aligned(4)));
  /// A set for each side, in halves of words.
  struct Sets {
    Sides halves[2 * Words];  // NOLINT(modernize-avoid-c-arrays): a template's argument would lose the alignment
    Sides& operator[](int half) { return halves[half]; }
    const Sides& operator[](int half) const { return halves[half]; }
  };
  struct Row {
    Sets siblings;
    Sets fitting;
  };

  template <class Visit>
  static void forEachHalf(Visit visit) {
#pragma GCC unroll 8
    for (int half = 0; half < 2 * Words; ++half) visit(half);
  }

  static void write(const Sets& sets, std::uint64_t* unfit) {
#pragma GCC unroll 4
    for (int word = 0; word < Words; ++word) {
#pragma GCC unroll 4
      for (int side = 0; side < kSides; ++side)
        unfit[side * Words + word] = sets[2 * word][side] | std::uint64_t{sets[2 * word + 1][side]} << kHalfBits;
    }
  }

  std::vector<Row> rows_;
};

/// For many patterns, where each has few siblings and few neighbours. Those nearly always lie in two words of a set,
/// which are handled with no branch.
class SparseOverlaps final : public PlainOverlaps {
 public:
  explicit SparseOverlaps(const TilePatterns& patterns)
      : PlainOverlaps(patterns), patterns_(patterns), words_(wordsInSet(patterns)), sides_(patterns.count()) {
    for (int pattern = 0; pattern < patterns.count(); ++pattern) {
      for (int side = 0; side < kSides; ++side) {
        const TilePatterns::Edge& edge = edgeOn(patterns, side, pattern);
        sides_[pattern][side] = {FirstWords(edge.members), FirstWords(edge.fitting)};
      }
    }
  }

  void findUnfitAfter(std::span<const int> lost, const std::uint64_t* kept, std::uint64_t* unfit) const override {
    const int words = words_;
    std::fill_n(unfit, kSides * words, 0);
    for (const int pattern : lost) {
#pragma GCC unroll 4
      for (int side = 0; side < kSides; ++side) {
        const auto& [siblings, fitting] = sides_[pattern][side];
        std::uint64_t* found = unfit + side * words;
        const std::uint64_t left =
            (kept[siblings.words[0]] & siblings.masks[0]) | (kept[siblings.words[1]] & siblings.masks[1]);
        if ((static_cast<int>(left == 0) & (siblings.hasMore | fitting.hasMore)) != 0) {
          checkWholeEdge(edgeOn(patterns_, side, pattern), kept, found);
          continue;
        }
        const std::uint64_t wasLast = -static_cast<std::uint64_t>(left == 0);
        found[fitting.words[0]] |= fitting.masks[0] & wasLast;
        found[fitting.words[1]] |= fitting.masks[1] & wasLast;
      }
    }
  }

 private:
  struct FirstWords {
    std::array<std::uint64_t, 2> masks{};
    std::array<std::uint16_t, 2> words{};
    int hasMore = 0;

    FirstWords() = default;
    explicit FirstWords(const std::vector<TilePatterns::Bits>& set) : hasMore(set.size() > masks.size() ? 1 : 0) {
      for (std::size_t i = 0; i < std::min(set.size(), masks.size()); ++i) {
        masks[i] = set[i].mask;
        words[i] = static_cast<std::uint16_t>(set[i].word);
      }
    }
  };
  struct Side {
    FirstWords siblings;
    FirstWords fitting;
  };

  static void checkWholeEdge(const TilePatterns::Edge& edge, const std::uint64_t* kept, std::uint64_t* found) {
    for (const auto [word, mask] : edge.members) {
      if ((kept[word] & mask) != 0) return;
    }
    for (const auto [word, mask] : edge.fitting) found[word] |= mask;
  }

  const TilePatterns& patterns_;
  int words_;
  std::vector<std::array<Side, kSides>> sides_;
};

template <int Words = 1>
std::shared_ptr<const Overlaps> denseOrSparse(const TilePatterns& patterns) {
  if constexpr (Words * kSetWordBits > kMostDensePatterns) {
    return std::make_shared<SparseOverlaps>(patterns);
  } else {
    if (wordsInSet(patterns) == Words) return std::make_shared<DenseOverlaps<Words>>(patterns);
    return denseOrSparse<Words + 1>(patterns);
  }
}

}  // namespace

std::shared_ptr<const Overlaps> plainOverlaps(const TilePatterns& patterns) {
  return std::make_shared<PlainOverlaps>(patterns);
}

std::shared_ptr<const Overlaps> tunedOverlaps(const TilePatterns& patterns) { return denseOrSparse(patterns); }

}  // namespace tw
