#include "automata/stepper.hpp"

#include <cstring>

namespace tw {
namespace {

using Bits = std::uint64_t __attribute__((vector_size(16)));
constexpr int kTopOfCounter = 128;

Bits load(const std::uint64_t* words) {
  Bits bits;
  std::memcpy(&bits, words, sizeof bits);
  return bits;
}

void store(std::uint64_t* words, Bits bits) { std::memcpy(words, &bits, sizeof bits); }

/// Adds `a` and `b` to the one-bit `sum`, and returns the carry.
Bits addTwo(Bits& sum, Bits a, Bits b) {
  const Bits half = a ^ b;
  const Bits carry = (a & b) | (half & sum);
  sum ^= half;
  return carry;
}

/// Harley and Seal's carry-save count. `Planes` bits hold the count, and the last of them is the answer.
template <int Planes>
void applyTest(const Stepper::Test& test, const std::uint64_t* planes, const std::uint64_t* self, std::uint64_t* out,
               int count) {
  std::array<Bits, Planes> ifFloor{};
  std::array<Bits, Planes> flipIfRock{};
  for (int bit = 0; bit < Planes; ++bit) {
    const int source = bit == Planes - 1 ? 7 : bit;
    ifFloor[bit] += test.startIfFloor[source];
    flipIfRock[bit] += test.startIfFloor[source] ^ test.startIfRock[source];
  }
  const std::uint64_t invert = test.invert;
  const int* first = test.offsets.data();
  const int* last = first + test.offsets.size();
  for (int i = 0; i < count; i += 2) {
    const Bits rock = load(self + i);
    std::array<Bits, Planes> counter;
#pragma GCC unroll 8
    for (int bit = 0; bit < Planes; ++bit) counter[bit] = ifFloor[bit] ^ (rock & flipIfRock[bit]);
    for (const int* group = first; group != last; group += 8) {
      const auto addFour = [&](const int* at) {
        const Bits twosA = addTwo(counter[0], load(planes + at[0] + i), load(planes + at[1] + i));
        const Bits twosB = addTwo(counter[0], load(planes + at[2] + i), load(planes + at[3] + i));
        return addTwo(counter[1], twosA, twosB);
      };
      const Bits foursA = addFour(group);
      Bits carry = addTwo(counter[2], foursA, addFour(group + 4));
#pragma GCC unroll 8
      for (int bit = 3; bit < Planes; ++bit) {
        const Bits next = counter[bit] & carry;
        counter[bit] ^= carry;
        carry = next;
      }
    }
    store(out + i, load(out + i) | (counter[Planes - 1] ^ invert));
  }
}

/// Half of a Life-like rule: counts the eight neighbours exactly, and compares the four bits with each listed count.
void applyListedCounts(const Stepper::Test& test, const std::uint64_t* planes, const std::uint64_t* self,
                       std::uint64_t* out, int count) {
  for (int i = 0; i < count; i += 2) {
    std::array<Bits, 4> counter{};
    for (int pair = 0; pair < kLifeNeighbours; pair += 2) {
      Bits carry = addTwo(counter[0], load(planes + test.offsets[pair] + i), load(planes + test.offsets[pair + 1] + i));
      for (int bit = 1; bit < 4; ++bit) carry = addTwo(counter[bit], carry, Bits{});
    }
    Bits listed{};
    for (int rock = 0; rock <= kLifeNeighbours; ++rock) {
      if ((test.counts >> rock & 1) == 0) continue;
      Bits equal = ~Bits{};
      for (int bit = 0; bit < 4; ++bit) equal &= (rock >> bit & 1) != 0 ? counter[bit] : ~counter[bit];
      listed |= equal;
    }
    const Bits rock = load(self + i);
    store(out + i, load(out + i) | (listed & (test.applies == Applies::ToRock ? rock : ~rock)));
  }
}

}  // namespace

Stepper::Stepper(const Rule& rule, const Bitboard& shape)
    : rule_(rule),
      radius_(rule.radius()),
      stride_(shape.words.width),
      guard_(radius_ * stride_ + 2),
      planeSize_(shape.words.area() + 2 * guard_),
      planes_(static_cast<std::size_t>(2 * radius_ + 3) * planeSize_) {
  for (const Phase& phase : rule.phases) {
    auto& tests = testsOfPhase_.emplace_back();
    for (const Condition& condition : phase.conditions) tests.push_back(compile(condition));
  }
}

Stepper::Test Stepper::compile(const Condition& condition) const {
  Test test{};
  test.applies = condition.applies;
  test.counts = condition.counts;
  for (const Point offset : condition.neighbours()) test.offsets.push_back(planeStart(offset.x) + offset.y * stride_);
  while (test.offsets.size() % 8 != 0) test.offsets.push_back(planeStart(radius_ + 1));
  const bool holdsWithNone = condition.holds(0);
  int bound = 1;
  while (bound <= condition.size() && condition.holds(bound) == holdsWithNone) ++bound;
  test.invert = holdsWithNone ? ~0ULL : 0;
  const int start = kTopOfCounter - bound;
  for (int bit = 0; bit < 8; ++bit) {
    test.startIfFloor[bit] = (start >> bit & 1) != 0 ? ~0ULL : 0;
    test.startIfRock[bit] = ((start + (condition.countsSelf ? 1 : 0)) >> bit & 1) != 0 ? ~0ULL : 0;
  }
  return test;
}

void Stepper::step(Bitboard& board, int number) {
  const int count = board.words.area();
  std::uint64_t* planes = planes_.data();
  std::uint64_t* self = planes + planeStart(0);
  std::uint64_t* next = planes + planeStart(radius_ + 2);
  std::copy_n(board.words.cells.data(), count, self);
  for (int dx = 1; dx <= radius_; ++dx) {
    std::uint64_t* fromRight = planes + planeStart(dx);
    std::uint64_t* fromLeft = planes + planeStart(-dx);
    for (int i = 0; i < count; i += 2) {
      store(fromRight + i, load(self + i) >> dx | load(self + i + 1) << (64 - dx));
      store(fromLeft + i, load(self + i) << dx | load(self + i - 1) >> (64 - dx));
    }
  }
  std::fill_n(next, count, 0);
  for (const Test& test : testsOfPhase_[&rule_.phaseAt(number) - rule_.phases.data()]) {
    if (test.applies != Applies::ToAll) {
      applyListedCounts(test, planes, self, next, count);
      continue;
    }
    const std::size_t neighbours = test.offsets.size();
    (neighbours <= 8 ? applyTest<5> : neighbours <= 24 ? applyTest<6> : applyTest<8>)(test, planes, self, next, count);
  }
  std::copy_n(next, count, board.words.cells.data());
}

}  // namespace tw
