// A simulated player, for trying a director. Like a person it sees trouble coming, aims for the middle of the moments
// at which a jump would work, and presses a little early or late. So it dies where the timing is tight. It is our own
// model, and has not been compared with people.
#pragma once

#include "base/random.hpp"
#include "play/physics.hpp"

namespace tw {

class Bot {
 public:
  /// `shakiness` is the standard deviation of its timing, in frames.
  Bot(double shakiness, Rng rng) : shakiness_(shakiness), rng_(rng) {}

  int inputFor(const World& world, const Course& course);
  /// After a death.
  void forgetPlan() { plan_.clear(); }

 private:
  std::vector<std::uint8_t> decide(const World& world, const Course& course);
  int shaken(int frames);

  double shakiness_;
  Rng rng_;
  /// The inputs to come, last first.
  std::vector<std::uint8_t> plan_;
};

}  // namespace tw
