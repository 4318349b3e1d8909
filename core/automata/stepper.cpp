// One step of a cellular automaton (Johnson, Yannakakis and Togelius 2010), twice over. `stepPlainly` is the whole
// idea. The rest gets the same cells 128 at a time, by holding their counts sideways. For four cells:
//
//   counts       3 0 2 1
//   counter[0]   1 0 0 1     the ones of all four, in one word
//   counter[1]   1 0 1 0     their twos
//
// To add a neighbour to every count is then a few ANDs and XORs of whole words. Start reading at `Stepper::step`.
#include "automata/stepper.hpp"

#include <cstring>

namespace tw {

Bitboard stepPlainly(const Bitboard& board, const Rule& rule, int number) {
  Bitboard next(board.width, board.height());
  const Rect inner = Rect{0, 0, board.width, board.height()}.grown(-rule.radius());
  for (const Condition& condition : rule.phaseAt(number).conditions) {
    const std::vector<Point> neighbours = condition.neighbours();
    for (int y = inner.y; y < inner.bottom(); ++y) {
      for (int x = inner.x; x < inner.right(); ++x) {
        const bool isRock = board.at({x, y});
        int rock = condition.countsSelf && isRock ? 1 : 0;
        for (const Point offset : neighbours) rock += board.at(Point{x, y} + offset) ? 1 : 0;
        if (condition.appliesTo(isRock) && condition.holds(rock)) next.set({x, y}, true);
      }
    }
  }
  return next;
}

namespace {

/// One bit for each of 128 cells.
using Bits = std::uint64_t __attribute__((vector_size(16)));
constexpr int kWordsAtOnce = 2;
constexpr int kCellsInWord = 64;
/// Enough for the largest neighbourhood, of 81 cells.
constexpr int kCounterBits = 8;
constexpr int kTopOfCounter = 1 << (kCounterBits - 1);
/// Neighbours are added in groups of this many.
constexpr int kGroup = 8;

Bits load(const std::uint64_t* words) {
  Bits bits;
  std::memcpy(&bits, words, sizeof bits);
  return bits;
}

void store(std::uint64_t* words, Bits bits) { std::memcpy(words, &bits, sizeof bits); }

/// A full adder: adds `a` and `b` to the one-bit `sum`, and returns the carry.
Bits addTwo(Bits& sum, Bits a, Bits b) {
  const Bits half = a ^ b;
  const Bits carry = (a & b) | (half & sum);
  sum ^= half;
  return carry;
}

/// Adds eight neighbours, by Harley and Seal's carry-save tree. Two ones carry a two, two twos a four and two fours an
/// eight, so only that last carry has to ripple through the higher bits.
template <std::size_t Width>
void addGroup(std::array<Bits, Width>& counter, const std::uint64_t* words, const int* offsets) {
  const auto addFour = [&](const int* at) {
    const Bits firstTwo = addTwo(counter[0], load(words + at[0]), load(words + at[1]));
    const Bits secondTwo = addTwo(counter[0], load(words + at[2]), load(words + at[3]));
    return addTwo(counter[1], firstTwo, secondTwo);
  };
  const Bits firstFour = addFour(offsets);
  Bits carry = addTwo(counter[2], firstFour, addFour(offsets + 4));
#pragma GCC unroll 8
  for (std::size_t bit = 3; bit < Width; ++bit) carry = addTwo(counter[bit], carry, Bits{});
}

/// Makes rock in `out` wherever the test holds. Nothing is compared: for "5 or more", the counter starts 5 short of
/// its top bit, at 0111 1011, and that bit comes on at the fifth rock. With eight neighbours, bits 4 to 6 start as ones
/// and only pass the carry to the top, so they can be left out. Then a `Width` of 5 will do: 0 1011.
template <std::size_t Width>
void applyTest(const Stepper::Test& test, const std::uint64_t* planes, const std::uint64_t* self, std::uint64_t* out,
               int wordCount) {
  std::array<Bits, Width> ifFloor{};
  std::array<Bits, Width> flipIfRock{};
  for (std::size_t bit = 0; bit < Width; ++bit) {
    const std::size_t source = bit == Width - 1 ? kCounterBits - 1 : bit;
    ifFloor[bit] += test.startIfFloor[source];  // += puts a word in both halves
    flipIfRock[bit] += test.startIfFloor[source] ^ test.startIfRock[source];
  }
  const std::uint64_t invert = test.invert;
  const int* first = test.offsets.data();
  const int* last = first + test.offsets.size();
  for (int i = 0; i < wordCount; i += kWordsAtOnce) {
    const Bits rock = load(self + i);
    std::array<Bits, Width> counter;
#pragma GCC unroll 8
    for (std::size_t bit = 0; bit < Width; ++bit)
      counter[bit] = ifFloor[bit] ^ (rock & flipIfRock[bit]);  // each cell's own start, with no branch
    for (const int* group = first; group != last; group += kGroup) addGroup(counter, planes + i, group);
    store(out + i, load(out + i) | (counter.back() ^ invert));
  }
}

/// The usual rule, "5 or more of the 3×3", needs no counter and no shifted planes. Three cells of a row add up to a
/// one and a two. Then the three rows' ones are added, and their twos.
void applyMajority(const std::uint64_t* self, int stride, std::uint64_t* out, int wordCount) {
  const auto addRow = [](const std::uint64_t* words, Bits& one) {
    const Bits middle = load(words);
    const Bits right = (middle >> 1) | (load(words + 1) << (kCellsInWord - 1));
    const Bits left = (middle << 1) | (load(words - 1) >> (kCellsInWord - 1));
    one = middle;
    return addTwo(one, right, left);
  };
  for (int i = 0; i < wordCount; i += kWordsAtOnce) {
    Bits one;
    Bits oneAbove;
    Bits oneBelow;
    Bits two = addRow(self + i, one);
    const Bits twoAbove = addRow(self + i - stride, oneAbove);
    const Bits twoBelow = addRow(self + i + stride, oneBelow);
    const Bits carriedTwo = addTwo(one, oneAbove, oneBelow);
    const Bits four = addTwo(two, twoAbove, twoBelow);
    // The total is now 4 · four + 2 · two + 2 · carriedTwo + one. It is 5 or more with the four and anything
    // else, or with all the others.
    store(out + i, (four & (two | carriedTwo | one)) | (two & carriedTwo & one));
  }
}

bool isMajority(const Phase& phase) {
  const Condition& first = phase.conditions.front();
  return phase.conditions.size() == 1 && first.shape == Neighbourhood::Moore && first.radius == 1 && first.countsSelf &&
         !first.isLifeLike() && !first.holds(4) && first.holds(5);
}

/// Half of a Life-like rule: counts the eight neighbours exactly, and compares the four bits with each listed count.
void applyListedCounts(const Stepper::Test& test, const std::uint64_t* planes, const std::uint64_t* self,
                       std::uint64_t* out, int wordCount) {
  for (int i = 0; i < wordCount; i += kWordsAtOnce) {
    std::array<Bits, 4> counter{};
    for (int pair = 0; pair < kLifeNeighbours; pair += 2) {
      Bits carry = addTwo(counter[0], load(planes + test.offsets[pair] + i), load(planes + test.offsets[pair + 1] + i));
      for (int bit = 1; bit < 4; ++bit) carry = addTwo(counter[bit], carry, Bits{});
    }
    Bits listed{};
    for (int count = 0; count <= kLifeNeighbours; ++count) {
      if ((test.counts >> count & 1) == 0) continue;
      Bits equal = ~Bits{};
      for (int bit = 0; bit < 4; ++bit) equal &= (count >> bit & 1) != 0 ? counter[bit] : ~counter[bit];
      listed |= equal;
    }
    const Bits rock = load(self + i);
    store(out + i, load(out + i) | (listed & (test.applies == Applies::ToRock ? rock : ~rock)));
  }
}

/// A counter needs the bits of the largest count, and the top one. So 3×3 and 5×5 neighbourhoods get shorter ones.
auto routineFor(const Stepper::Test& test) {
  constexpr std::size_t kNeighboursIn3x3 = 8;
  constexpr std::size_t kNeighboursIn5x5 = 24;
  if (test.applies != Applies::ToAll) return &applyListedCounts;
  if (test.offsets.size() <= kNeighboursIn3x3) return &applyTest<4 + 1>;
  if (test.offsets.size() <= kNeighboursIn5x5) return &applyTest<5 + 1>;
  return &applyTest<kCounterBits>;
}

}  // namespace

Stepper::Stepper(const Rule& rule, const Bitboard& shape)
    : rule_(rule),
      radius_(rule.radius()),
      stride_(shape.words.width),
      guard_(radius_ * stride_ + kWordsAtOnce),
      planeSize_(shape.words.area() + 2 * guard_),
      planes_(resultStart() - guard_ + planeSize_) {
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
  // The last group is filled up with neighbours that are never rock.
  while (test.offsets.size() % kGroup != 0) test.offsets.push_back(zerosStart());
  // Any comparison changes its answer at one count. If it holds below that count, it is the opposite of reaching it.
  const bool holdsWithNone = condition.holds(0);
  int bound = 1;
  while (bound <= condition.size() && condition.holds(bound) == holdsWithNone) ++bound;
  test.invert = holdsWithNone ? ~0ULL : 0;
  const int start = kTopOfCounter - bound;
  for (int bit = 0; bit < kCounterBits; ++bit) {
    test.startIfFloor[bit] = (start >> bit & 1) != 0 ? ~0ULL : 0;
    test.startIfRock[bit] = ((start + (condition.countsSelf ? 1 : 0)) >> bit & 1) != 0 ? ~0ULL : 0;
  }
  return test;
}

// Rows are not kept apart: what moves out of one row's end lands at the next one's start. Only cells near the edge see
// it.
void Stepper::shiftIntoPlanes(int wordCount) {
  const std::uint64_t* self = planes_.data() + planeStart(0);
  for (int dx = 1; dx <= radius_; ++dx) {
    std::uint64_t* fromRight = planes_.data() + planeStart(dx);
    std::uint64_t* fromLeft = planes_.data() + planeStart(-dx);
    for (int i = 0; i < wordCount; i += kWordsAtOnce) {
      store(fromRight + i, load(self + i) >> dx | load(self + i + 1) << (kCellsInWord - dx));
      store(fromLeft + i, load(self + i) << dx | load(self + i - 1) >> (kCellsInWord - dx));
    }
  }
}

void Stepper::step(Bitboard& board, int number) {
  const Phase& phase = rule_.phaseAt(number);
  const int wordCount = board.words.area();
  std::uint64_t* self = planes_.data() + planeStart(0);
  std::uint64_t* result = planes_.data() + resultStart();
  std::copy_n(board.words.cells.data(), wordCount, self);
  if (isMajority(phase)) {
    applyMajority(self, stride_, result, wordCount);
  } else {
    shiftIntoPlanes(wordCount);
    std::fill_n(result, wordCount, 0);
    const auto phaseNumber = &phase - rule_.phases.data();
    for (const Test& test : testsOfPhase_[phaseNumber]) routineFor(test)(test, planes_.data(), self, result, wordCount);
  }
  std::copy_n(result, wordCount, board.words.cells.data());
}

}  // namespace tw
