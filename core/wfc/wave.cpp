// Propagation for wave function collapse (Gumin 2016). Said plainly, it is this loop:
//
//   while some cell has lost patterns that its neighbours have not heard of:   tellNeighbours
//     work out which patterns no longer fit beside it                          findUnfit, and overlaps.cpp
//     take those from each neighbour, which has then lost patterns too         remove
//
// Start at `tellNeighbours`. `Words` only tells the compiler the value of `words_`, and the pragmas change no result.
// After that loop come two things that a search also needs: undoing, and finding the cell of lowest entropy.
#include "wfc/wave.hpp"

#include <cstring>
#include <utility>

#include "base/error.hpp"
#include "base/math.hpp"
#include "wfc/overlaps.hpp"

namespace tw {
namespace {

/// 16 MB of bits.
constexpr int kMostWords = 2 << 20;
/// w · log w is kept in whole multiples of one over this.
constexpr double kLogScale = 1 << 24;
/// An undecided cell's entropy is never less, whatever the rounding.
constexpr double kLeastEntropy = 1e-9;
/// Far less than any real difference of entropy.
constexpr double kTieNoise = 1e-6;
/// Above the rank of any entropy.
constexpr std::uint64_t kOutOfTournament = 1ULL << 63;
constexpr std::int64_t kMostLogsKept = 1 << 16;

std::array<int, 4> neighboursOf(Point place, Point size, bool wraps) {
  std::array<int, 4> neighbours{};
  for (int direction = 0; direction < 4; ++direction) {
    Point next = place + kDirections[direction];
    if (wraps) next = {(next.x + size.x) % size.x, (next.y + size.y) % size.y};
    neighbours[direction] = Rect{0, 0, size.x, size.y}.contains(next) ? next.y * size.x + next.x : -1;
  }
  return neighbours;
}

}  // namespace

Wave::Wave(const TilePatterns& patterns, Point size, bool wraps, std::uint64_t tieKey)
    : patterns_(patterns), tieKey_(tieKey), words_((patterns.count() + kWordBits - 1) / kWordBits) {
  if (1.0 * size.x * size.y * words_ > kMostWords)
    refuse({ErrorCode::TooLarge}, patterns.count(),
           " patterns are too many for this size; lower n, symmetry, width or height");
  overlaps_ = tunedOverlaps(patterns);
  Weights all;
  for (const double weight : patterns.weights) {
    const Weights one{static_cast<std::int64_t>(weight),
                      static_cast<std::int64_t>(weight * portableLog(weight) * kLogScale)};
    weightsOfPattern_.push_back(one);
    all = {all.plain + one.plain, all.timesLog + one.timesLog};
  }
  openEveryCell(size, wraps, all);
  queueEveryCell();
  logs_.resize(std::min(all.plain + 1, kMostLogsKept));
  losses_.resize(patterns.count());
  unfit_.resize(kDirections.size() * words_);
  neverFitting_.resize(unfit_.size());
  overlaps_->findUnfit(bits_.data(), neverFitting_.data());
}

void Wave::openEveryCell(Point size, bool wraps, Weights all) {
  const int count = size.x * size.y;
  const int spareBits = words_ * kWordBits - patterns_.count();
  cells_.assign(count, {all, patterns_.count()});
  bits_.assign(cells_.size() * words_, ~0ULL);
  lost_.resize(bits_.size());
  for (int cell = 0; cell < count; ++cell) {
    bits_[(cell + 1) * words_ - 1] >>= spareBits;  // the last word has bits past the last pattern
    cells_[cell].neighbours = neighboursOf({cell % size.x, cell / size.x}, size, wraps);
  }
}

/// Even a cell with every pattern may rule some out next door: those that fit beside nothing.
void Wave::queueEveryCell() {
  std::size_t powerOfTwo = 1;
  while (powerOfTwo < cells_.size()) powerOfTwo *= 2;
  tournament_.assign(2 * powerOfTwo, {kOutOfTournament, 0});
  pending_.resize(2 * powerOfTwo);
  for (int cell = 0; cell < static_cast<int>(cells_.size()); ++cell) {
    touched_.push_back(cell);
    pending_[pendingBack_++] = cell;
  }
}

/// If the cell has any of `unwanted`: queues it, saves it for undoing, and takes those away. An empty cell is a
/// contradiction.
template <int Words>
[[gnu::always_inline]] inline void Wave::remove(int cell, const std::uint64_t* unwanted) {
  const int words = Words > 0 ? Words : words_;
  std::uint64_t* bits = &bits_[cell * words];
  std::uint64_t* lost = &lost_[cell * words];
  // One test for the whole set: a processor cannot guess which words change, and a wrong guess costs more than the
  // work.
  std::uint64_t any = 0;
#pragma GCC unroll 4
  for (int word = 0; word < words; ++word) any |= bits[word] & unwanted[word];
  if (any == 0) return;

  Cell& state = cells_[cell];
  if (!std::exchange(state.isPending, true)) pending_[pendingBack_++ & (pending_.size() - 1)] = cell;
  if (state.savedIn != propagation_) save<Words>(cell);
  std::uint64_t left = 0;
#pragma GCC unroll 4
  for (int word = 0; word < words; ++word) {
    const std::uint64_t before = bits[word];
    const std::uint64_t kept = before & ~unwanted[word];
    lost[word] |= before ^ kept;
    bits[word] = kept;
    left |= kept;
  }
  if (left != 0) return;
  contradiction_ = cell;
  hasFailed_ = true;
}

void Wave::removeSet(int cell, const std::uint64_t* unwanted) { remove(cell, unwanted); }

/// Moves the cell's losses out of its sums, and into `losses_`. Returns how many they are.
template <int Words>
inline int Wave::takeLosses(int cell) {
  const int words = Words > 0 ? Words : words_;
  Weights weights = cells_[cell].weights;
  const Weights* weightsOfPattern = weightsOfPattern_.data();
  std::uint64_t* lost = &lost_[cell * words];
  int* next = losses_.data();
  for (int word = 0; word < words; ++word) {
    for (std::uint64_t bits = std::exchange(lost[word], 0); bits != 0; bits &= bits - 1) {
      const int pattern = word * kWordBits + std::countr_zero(bits);
      weights.plain -= weightsOfPattern[pattern].plain;
      weights.timesLog -= weightsOfPattern[pattern].timesLog;
      *next++ = pattern;
    }
  }
  const auto count = static_cast<int>(next - losses_.data());
  cells_[cell].weights = weights;
  cells_[cell].count -= count;
  touch(cell);
  return count;
}

/// Fills `unfit_` with what each neighbour must drop. If the cell has lost fewer patterns than it keeps, it is enough
/// to check again what the lost ones supported. That shortcut goes by shared overlaps, and 1×1 patterns have none.
inline void Wave::findUnfit(int cell, int lostCount) {
  const bool isNew = std::exchange(cells_[cell].isNew, false);
  const std::uint64_t* kept = &bits_[cell * words_];
  if (lostCount >= cells_[cell].count || patterns_.n == 1) {
    overlaps_->findUnfit(kept, unfit_.data());
    return;
  }
  overlaps_->findUnfitAfter({losses_.data(), static_cast<std::size_t>(lostCount)}, kept, unfit_.data());
  if (!isNew) return;
  // No loss rules out what never fitted at all, so the neighbours hear of that the first time.
  for (std::size_t i = 0; i < unfit_.size(); ++i) unfit_[i] |= neverFitting_[i];
}

template <int Words>
void Wave::tellNeighbours() {
  const int words = Words > 0 ? Words : words_;
  const bool hasFewPatterns = patterns_.count() <= kMostDensePatterns;
  while (pendingFront_ != pendingBack_) {
    const int cell = pending_[pendingFront_++ & (pending_.size() - 1)];
    Cell& state = cells_[cell];
    state.isPending = false;
    const int lostCount = takeLosses<Words>(cell);
    // A rough cost: the set's words, and the patterns looked at. Links depend on it: it decides when a run gives up.
    work_ += words + (hasFewPatterns ? state.count : std::min(state.count, lostCount));
    if (hasFailed_) continue;  // the rest of the queue is only emptied
    findUnfit(cell, lostCount);
#pragma GCC unroll 4
    for (int side = 0; side < 4; ++side) {
      if (state.neighbours[side] >= 0 && !hasFailed_) remove<Words>(state.neighbours[side], &unfit_[side * words]);
    }
  }
}

bool Wave::propagate() {
  // All cases do the same. With a short set's length known, the compiler can keep it in registers.
  switch (words_) {
    case 1:
      tellNeighbours<1>();
      break;
    case 2:
      tellNeighbours<2>();
      break;
    case 3:
      tellNeighbours<3>();
      break;
    case 4:
      tellNeighbours<4>();
      break;
    default:
      tellNeighbours<0>();
  }
  ++propagation_;
  return !std::exchange(hasFailed_, false);
}

template <int Words>
inline void Wave::save(int cell) {
  const int words = Words > 0 ? Words : words_;
  Cell& state = cells_[cell];
  state.savedIn = propagation_;
  const Saved saved{cell, state.count, state.weights};
  std::uint64_t* record = trail_.push();
  std::memcpy(record, &saved, sizeof saved);
  std::memcpy(record + kSavedWords, &bits_[cell * words], words * sizeof *record);
}

void Wave::undoTo(std::size_t mark) {
  while (trail_.size() > mark) {
    const std::uint64_t* record = trail_.pop();
    Saved saved{};
    std::memcpy(static_cast<void*>(&saved), record, sizeof saved);
    cells_[saved.cell].count = saved.count;
    cells_[saved.cell].weights = saved.weights;
    std::copy_n(record + kSavedWords, words_, &bits_[saved.cell * words_]);
    touch(saved.cell);
  }
}

inline void Wave::touch(int cell) {
  if (!std::exchange(cells_[cell].isTouched, true)) touched_.push_back(cell);
}

/// The same totals come up again and again, so the logarithms of small ones are kept.
inline double Wave::logOf(std::int64_t total) const {
  if (total >= static_cast<std::int64_t>(logs_.size())) return portableLog(static_cast<double>(total));
  if (logs_[total] == 0) logs_[total] = portableLog(static_cast<double>(total));
  return logs_[total];
}

// Shannon's entropy, −Σ p log p with p = w / W, is log W − Σ (w log w) / W. So two sums are all that it takes.
double Wave::entropyOf(int cell) const {
  if (cells_[cell].count < 2) return 0;
  const auto [total, timesLog] = cells_[cell].weights;
  return std::max(logOf(total) - static_cast<double>(timesLog) / kLogScale / static_cast<double>(total), kLeastEntropy);
}

/// Plays its matches again, from its own place upwards, until one ends as it did before. A tie goes to the earlier
/// cell.
void Wave::enter(Contender contender) {
  Contender* places = tournament_.data();
  std::size_t node = tournament_.size() / 2 + contender.cell;
  while (node > 0 && (places[node].rank != contender.rank || places[node].cell != contender.cell)) {
    places[node] = contender;
    const Contender rival = places[node ^ 1];  // the sibling
    const bool rivalIsEarlier = node % 2 == 1;
    const bool rivalWins = rival.rank < contender.rank + (rivalIsEarlier ? 1 : 0);
    // `if (rivalWins) contender = rival`, with no branch, since a processor cannot guess who wins.
    contender.cell ^= (contender.cell ^ rival.cell) & -static_cast<int>(rivalWins);
    contender.rank = std::min(contender.rank, rival.rank);
    node /= 2;
  }
}

std::uint64_t Wave::rankOf(int cell) const {
  if (cells_[cell].count < 2) return kOutOfTournament;
  const double entropy = entropyOf(cell) + kTieNoise * Rng(tieKey_ + cell).unit();
  std::uint64_t rank = 0;
  std::memcpy(&rank, &entropy, sizeof rank);
  return rank;
}

std::optional<int> Wave::nextCell() {
  for (const int cell : touched_) {
    cells_[cell].isTouched = false;
    enter({rankOf(cell), cell});
  }
  touched_.clear();
  const Contender lowest = tournament_[1];
  return lowest.rank == kOutOfTournament ? std::nullopt : std::optional(lowest.cell);
}

/// A roulette wheel: the weights lie end to end, and the last pattern that begins before the random point is chosen.
int Wave::drawPattern(int cell, Rng& rng) const {
  double left = static_cast<double>(cells_[cell].weights.plain) * rng.unit();
  int chosen = 0;
  forEachPattern(cell, [&](int pattern) {
    chosen = left >= 0 ? pattern : chosen;
    left -= patterns_.weights[pattern];
  });
  return chosen;
}

}  // namespace tw
