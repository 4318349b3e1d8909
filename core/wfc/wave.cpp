#include "wfc/wave.hpp"

#include <cstring>
#include <utility>

#include "base/error.hpp"
#include "base/math.hpp"

namespace tw {
namespace {

constexpr double kMostWords = 2 << 20;
constexpr double kLogScale = 1 << 24;
/// Values of `isPending_`.
constexpr char kChanged = 1;
constexpr char kNeverChecked = 2;

}  // namespace

Wave::Wave(const TilePatterns& patterns, Point size, bool wraps, std::uint64_t tieKey)
    : patterns_(patterns),
      size_(size),
      wraps_(wraps),
      tieKey_(tieKey),
      words_((patterns.count() + 63) / 64),
      news_(words_),
      allowed_(words_),
      unseen_(words_),
      isPending_(size.x * size.y, kNeverChecked),
      isTouched_(isPending_.size()),
      versions_(isPending_.size()),
      isUndecided_(isPending_.size()) {
  if (1.0 * size.x * size.y * words_ > kMostWords)
    refuse({ErrorCode::TooLarge}, patterns.count(),
           " patterns are too many for this size; lower n, symmetry, width or height");
  Sums all;
  for (const double weight : patterns.weights) {
    const Sums& one = ofPattern_.emplace_back(Sums{
        static_cast<std::int64_t>(weight), static_cast<std::int64_t>(weight * portableLog(weight) * kLogScale), 1});
    all = {all.weight + one.weight, all.weightedLog + one.weightedLog, all.count + 1};
  }
  fittingAround_.resize(words_ <= 4 ? patterns.count() : 0);
  for (std::size_t i = 0; i < 4 * fittingAround_.size(); ++i) {
    for (const auto& bits : patterns.edges[i % 4][patterns.edgeOf[i % 4][i / 4]].fitting)
      fittingAround_[i / 4][i % 4 * 4 + bits.word] = bits.mask;
  }
  ofCell_.assign(isPending_.size(), all);
  bits_.assign(isPending_.size() * words_, ~0ULL);
  lost_.resize(bits_.size());
  for (int cell = 0; cell < size.x * size.y; ++cell) {
    bits_[(cell + 1) * words_ - 1] >>= words_ * 64 - patterns.count();
    pending_.push(cell);
    touch(cell);
  }
}

void Wave::touch(int cell) {
  if (isTouched_[cell] == 0) touched_.push_back(cell);
  isTouched_[cell] = 1;
}

void Wave::tally(int cell, int word, std::uint64_t bits, int sign) {
  Sums sum;
  for (; bits != 0; bits &= bits - 1) {
    const Sums& one = ofPattern_[word * 64 + std::countr_zero(bits)];
    sum = {sum.weight + one.weight, sum.weightedLog + one.weightedLog, sum.count + 1};
  }
  Sums& total = ofCell_[cell];
  total = {total.weight + sign * sum.weight, total.weightedLog + sign * sum.weightedLog,
           total.count + sign * sum.count};
  touch(cell);
}

void Wave::remove(int cell, int word, std::uint64_t mask) {
  const int index = cell * words_ + word;
  if ((mask &= bits_[index]) == 0) return;
  if (lost_[index] == 0) trail_.push_back({index, bits_[index]});
  bits_[index] ^= mask;
  lost_[index] |= mask;
  tally(cell, word, mask, -1);
  if (isPending_[cell] == 0) {
    pending_.push(cell);
    isPending_[cell] = kChanged;
  }
  if (ofCell_[cell].count > 0) return;
  contradiction_ = cell;
  failed_ = true;
}

void Wave::narrow(int cell) {
  for (int word = 0; word < words_; ++word) remove(cell, word, ~allowed_[word]);
}

// Patterns with the same edge allow the same neighbours, so both ways handle each edge once.
void Wave::keepFitting(int cell, int direction, int neighbour) {
  for (int word = 0; word < words_; ++word) {
    allowed_[word] = 0;
    unseen_[word] = bits_[cell * words_ + word];
  }
  for (int word = 0; word < words_; ++word) {
    for (; unseen_[word] != 0; ++work_) {
      const auto& edge =
          patterns_.edges[direction][patterns_.edgeOf[direction][word * 64 + std::countr_zero(unseen_[word])]];
      for (const auto& bits : edge.members) unseen_[bits.word] &= ~bits.mask;
      for (const auto& bits : edge.fitting) allowed_[bits.word] |= bits.mask;
    }
  }
  narrow(neighbour);
}

void Wave::dropUnsupported(int cell, int direction, int neighbour) {
  const std::uint64_t* left = &bits_[cell * words_];
  for (int word = 0; word < words_; ++word) {
    allowed_[word] = ~0ULL;
    unseen_[word] = news_[word];
  }
  for (int word = 0; word < words_; ++word) {
    for (; unseen_[word] != 0; ++work_) {
      const auto& edge =
          patterns_.edges[direction][patterns_.edgeOf[direction][word * 64 + std::countr_zero(unseen_[word])]];
      std::uint64_t supporters = 0;
      for (const auto& bits : edge.members) {
        unseen_[bits.word] &= ~bits.mask;
        supporters |= left[bits.word] & bits.mask;
      }
      if (supporters != 0) continue;
      for (const auto& bits : edge.fitting) allowed_[bits.word] &= ~bits.mask;
    }
  }
  narrow(neighbour);
}

std::array<std::uint64_t, 16> Wave::allowedAround(int cell) const {
  using Pair = std::uint64_t __attribute__((vector_size(16), aligned(8), may_alias));
  std::array<std::uint64_t, 16> around{};
  Pair sums[8] = {};
  forEachPattern(cell, [&](int pattern) {
    const auto* fitting = reinterpret_cast<const Pair*>(fittingAround_[pattern].data());
#pragma GCC unroll 8
    for (int i = 0; i < 8; ++i) sums[i] |= fitting[i];
  });
  std::memcpy(around.data(), sums, sizeof sums);
  return around;
}

bool Wave::propagate() {
  for (; !pending_.empty(); pending_.pop()) {
    const int cell = pending_.front();
    int lostCount = std::exchange(isPending_[cell], 0) == kNeverChecked ? kMostPatterns : 0;
    for (int word = 0; word < words_; ++word)
      lostCount += std::popcount(news_[word] = std::exchange(lost_[cell * words_ + word], 0));
    work_ += words_ + (fittingAround_.empty() ? 0 : ofCell_[cell].count);
    const auto around = fittingAround_.empty() || failed_ ? std::array<std::uint64_t, 16>{} : allowedAround(cell);
    const Point here{cell % size_.x, cell / size_.x};
    for (int direction = 0; direction < 4 && !failed_; ++direction) {
      Point next = here + kDirections[direction];
      if (wraps_) next = {(next.x + size_.x) % size_.x, (next.y + size_.y) % size_.y};
      if (!Rect{0, 0, size_.x, size_.y}.contains(next)) continue;
      if (!fittingAround_.empty()) {
        const int neighbour = next.y * size_.x + next.x;
        for (int word = 0; word < words_; ++word) {
          if ((bits_[neighbour * words_ + word] & ~around[direction * 4 + word]) != 0)
            remove(neighbour, word, ~around[direction * 4 + word]);
        }
      } else if (lostCount < ofCell_[cell].count && patterns_.n > 1) {  // a single tile fits several edges
        dropUnsupported(cell, direction, next.y * size_.x + next.x);
      } else {
        keepFitting(cell, direction, next.y * size_.x + next.x);
      }
    }
  }
  return !std::exchange(failed_, false);
}

double Wave::entropyOf(int cell) const {
  const Sums& sums = ofCell_[cell];
  const auto total = static_cast<double>(sums.weight);
  return sums.count < 2
             ? 0
             : std::max(portableLog(total) - static_cast<double>(sums.weightedLog) / kLogScale / total, 1e-9);
}

std::optional<int> Wave::nextCell() {
  for (const int cell : touched_) {
    isTouched_[cell] = 0;
    ++versions_[cell];
    const double entropy = entropyOf(cell);
    undecided_ += (entropy > 0 ? 1 : 0) - std::exchange(isUndecided_[cell], entropy > 0 ? 1 : 0);
    if (entropy > 0) candidates_.push({entropy + 1e-6 * Rng(tieKey_ + cell).unit(), cell, versions_[cell]});
  }
  touched_.clear();
  if (undecided_ == 0) return std::nullopt;  // without popping the many outdated candidates
  while (candidates_.top().version != versions_[candidates_.top().cell]) candidates_.pop();
  return candidates_.top().cell;
}

int Wave::drawPattern(int cell, Rng& rng) const {
  double left = static_cast<double>(ofCell_[cell].weight) * rng.unit();
  int chosen = 0;
  forEachPattern(cell, [&](int pattern) {
    chosen = left >= 0 ? pattern : chosen;
    left -= patterns_.weights[pattern];
  });
  return chosen;
}

void Wave::undoTo(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) {
    const auto [index, before] = trail_.back();
    tally(index / words_, index % words_, before ^ std::exchange(bits_[index], before), 1);
  }
}

}  // namespace tw
