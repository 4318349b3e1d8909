#include "automata/automaton.hpp"

namespace tw {
namespace {

/// Wrong cells spread inwards by one radius a step, so an endless window needs a halo that deep.
int marginOf(const CaveSetup& setup) { return setup.rule.radius() * (setup.edge == Edge::Endless ? setup.steps : 1); }

}  // namespace

Bitboard Automaton::startingNoise(const CaveSetup& setup, Rect window) {
  return noiseField(setup.key, setup.fill, window.grown(marginOf(setup)));
}

Automaton::Automaton(const CaveSetup& setup, Rect window)
    : edge_(setup.edge),
      steps_(setup.steps),
      inner_{marginOf(setup), marginOf(setup), window.width, window.height},
      start_(startingNoise(setup, window)),
      board_(start_),
      inside_(start_.width, start_.height()),
      stepper_(setup.rule, start_) {
  for (int x = inner_.x; x < inner_.right(); ++x) inside_.set({x, inner_.y}, true);
  for (int y = inner_.y + 1; y < inner_.bottom(); ++y)
    std::copy_n(inside_.words.row(inner_.y), inside_.words.width, inside_.words.row(y));
  restoreMargin();
}

void Automaton::restart(const Bitboard& noise) {
  start_ = board_ = noise;
  generation_ = 0;
  restoreMargin();
}

void Automaton::step() {
  stepper_.step(board_, generation_++);
  restoreMargin();
}

Automaton& Automaton::run() {
  while (generation_ < steps_) step();
  return *this;
}

void Automaton::restoreMargin() {
  if (edge_ == Edge::Endless) return;
  auto& words = board_.words;
  if (edge_ == Edge::Wrap) {
    for (int y = inner_.y; y < inner_.bottom(); ++y) {
      for (int x = 0; x < inner_.x; ++x) {
        board_.set({x, y}, board_.at({x + inner_.width, y}));
        board_.set({inner_.right() + x, y}, board_.at({inner_.x + x, y}));
      }
    }
    for (int y = 0; y < inner_.y; ++y) {
      std::copy_n(words.row(y + inner_.height), words.width, words.row(y));
      std::copy_n(words.row(inner_.y + y), words.width, words.row(inner_.bottom() + y));
    }
    return;
  }
  const std::uint64_t solid = edge_ == Edge::Rock ? ~0ULL : 0;
  const int count = words.area();
  const std::uint64_t* inside = inside_.words.cells.data();
  const std::uint64_t* start = start_.words.cells.data();
  std::uint64_t* cells = words.cells.data();
  for (int i = 0; i < count; ++i) cells[i] = (cells[i] & inside[i]) | ((start[i] | solid) & ~inside[i]);
}

}  // namespace tw
