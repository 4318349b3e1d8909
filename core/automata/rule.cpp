#include "automata/rule.hpp"

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostParts = 8;

class RuleParser {
 public:
  explicit RuleParser(std::string_view text) : text_(text) {}

  Rule rule() {
    Rule rule;
    do {
      if (rule.phases.size() == kMostParts) fail("the end, as a rule has at most 8 phases");
      rule.phases.push_back(phase());
    } while (accept(";") && !atEnd());
    if (!atEnd()) fail("\"or\", \";\" or the end");
    return rule;
  }

 private:
  Phase phase() {
    Phase phase;
    if (!atEnd() && text_[at_] >= '0' && text_[at_] <= '9') {
      const std::size_t start = at_;
      if (text_.find(':', at_) == std::string_view::npos) fail("<, <=, > or >= before the number");
      phase.steps = static_cast<int>(number(1, 99, true, "a number of steps"));
      if (!accept(":")) {
        at_ = start;
        fail("a number of steps and \":\"");
      }
    }
    if (atComparison()) {
      do {
        const int ring = static_cast<int>(phase.conditions.size());
        if (ring > kLargestRadius) fail("the end, as ring 4 is the last");
        phase.conditions.push_back(test({.radius = ring, .countsSelf = ring == 0}));
        accept(",");
      } while (!atEnd() && text_[at_] != ';');
      return phase;
    }
    do {
      if (phase.conditions.size() == kMostParts) fail("the end, as a phase has at most 8 conditions");
      phase.conditions.push_back(countCondition());
    } while (accept("or"));
    return phase;
  }

  Condition countCondition() {
    Condition condition{.shape = Neighbourhood::Moore};
    if (accept("neumann")) {
      condition.shape = Neighbourhood::VonNeumann;
    } else if (!accept("moore")) {
      fail("\"moore\", \"neumann\", or a ring's test such as <=0.5");
    }
    condition.radius = static_cast<int>(number(1, kLargestRadius, true, "a radius"));
    condition.countsSelf = !accept("noself");
    return test(condition);
  }

  Condition test(Condition condition) {
    if (!atComparison()) fail("<, <=, > or >=");
    condition.textAt = static_cast<int>(at_);
    if (accept("≤") || accept("<=")) {
      condition.comparison = 1;
    } else if (accept("≥") || accept(">=")) {
      condition.comparison = 3;
    } else {
      condition.comparison = text_[at_++] == '<' ? 0 : 2;
    }
    const bool isShare = condition.shape == Neighbourhood::Ring;
    condition.threshold = isShare ? number(0, 1, false, "a share") : number(0, condition.size(), true, "a count");
    condition.textLength = static_cast<int>(at_) - condition.textAt;
    return condition;
  }

  double number(int min, int max, bool whole, const char* what) {
    atEnd();
    const std::size_t end = std::min(text_.find_first_not_of("0123456789.", at_), text_.size());
    const auto value = parseNumber(text_.substr(at_, end - at_));
    if (!value || *value < min || *value > max || (whole && *value != static_cast<int>(*value)))
      fail(cat(what, " from ", min, " to ", max));
    at_ = end;
    return *value;
  }

  /// Skips white space first.
  bool atEnd() {
    at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
    return at_ == text_.size();
  }

  bool atComparison() {
    return !atEnd() && (text_[at_] == '<' || text_[at_] == '>' || text_.substr(at_).starts_with("≤") ||
                        text_.substr(at_).starts_with("≥"));
  }

  bool accept(std::string_view word) {
    if (atEnd() || lowercase(text_.substr(at_, word.size())) != word) return false;
    at_ += word.size();
    return true;
  }

  [[noreturn]] void fail(std::string_view expected) {
    const bool ended = atEnd();
    const auto characters =
        std::count_if(text_.begin(), text_.begin() + at_, [](char byte) { return (byte & 0xC0) != 0x80; });
    refuse("the rule needs ", expected, " at character ", characters + 1,
           ended ? ", where it ends" : ", where it says " + quote(text_.substr(at_)));
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace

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
  const double amount = shape == Neighbourhood::Ring ? static_cast<double>(rockCount) / size() : rockCount;
  return std::array{amount < threshold, amount <= threshold, (amount > threshold), amount >= threshold}[comparison];
}

std::string Condition::name() const {
  if (shape == Neighbourhood::Ring) return radius == 0 ? "The cell" : cat("Ring ", radius);
  return cat(shape == Neighbourhood::Moore ? "Moore " : "Von Neumann ", radius);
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

Rule parseRule(std::string_view text) { return RuleParser(text).rule(); }

}  // namespace tw
