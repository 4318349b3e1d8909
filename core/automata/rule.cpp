#include "automata/rule.hpp"

#include "base/text.hpp"

namespace tw {

std::vector<Point> Condition::neighbours() const {
  std::vector<Point> offsets;
  for (int dy = -radius; dy <= radius; ++dy) {
    for (int dx = -radius; dx <= radius; ++dx) {
      const int distance =
          shape == Neighbourhood::VonNeumann ? std::abs(dx) + std::abs(dy) : std::max(std::abs(dx), std::abs(dy));
      if (distance > 0 && (shape == Neighbourhood::Ring ? distance == radius : distance <= radius))
        offsets.push_back({dx, dy});
    }
  }
  return offsets;
}

int Condition::size() const {
  const int perRadius = shape == Neighbourhood::Ring ? 8 : (shape == Neighbourhood::Moore ? 4 : 2) * (radius + 1);
  return perRadius * radius + (countsSelf ? 1 : 0);
}

bool Condition::holds(int rockCount) const {
  if (isLifeLike()) return (counts >> rockCount & 1) != 0;
  const double amount = shape == Neighbourhood::Ring ? static_cast<double>(rockCount) / size() : rockCount;
  return std::array{amount < threshold, amount <= threshold, (amount > threshold), amount >= threshold}[comparison];
}

std::string Condition::name() const {
  if (isLifeLike()) return applies == Applies::ToFloor ? "Born" : "Survives";
  if (shape == Neighbourhood::Ring) return radius == 0 ? "The cell" : cat("Ring ", radius);
  return cat(shape == Neighbourhood::Moore ? "Moore " : "Von Neumann ", radius);
}

std::string Condition::demand() const {
  if (!isLifeLike()) return cat(kComparisons[comparison], threshold);
  std::vector<std::string> listed;
  for (int rock = 0; rock <= kLifeNeighbours; ++rock) {
    if (holds(rock)) listed.push_back(cat(rock));
  }
  if (listed.empty()) return "never";
  const std::string last = listed.back();
  listed.pop_back();
  return cat("needs ", join(listed), listed.empty() ? "" : " or ", last);
}

const Phase& Rule::phaseAt(int step) const {
  for (const Phase& phase : phases) {
    if ((step -= phase.steps) < 0) return phase;
  }
  return phases.back();
}

int Rule::radius() const {
  int largest = 0;
  for (const Phase& phase : phases) {
    for (const Condition& condition : phase.conditions) largest = std::max(largest, condition.radius);
  }
  return largest;
}

}  // namespace tw
