// Reads the text of a cave rule. docs/caves.md has the syntax.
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
    if (atDigit() && !atLifeRule()) {
      const std::size_t start = at_;
      if (text_.find(':', at_) == std::string_view::npos) fail("<, <=, > or >= before the number");
      phase.steps = static_cast<int>(number(1, 99, true, "a number of steps"));
      if (!accept(":")) {
        at_ = start;
        fail("a number of steps and \":\"");
      }
    }
    if (atLifeRule()) {
      phase.conditions = lifeConditions();
      if (!atEnd() && text_[at_] != ';') fail("\";\" or the end after a rule such as B3/S23");
      return phase;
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

  /// B3/S23, S23/B3 or B3S23. The old spelling, 23/3, has no letters and puts survival first.
  std::vector<Condition> lifeConditions() {
    const bool bornFirst = accept("b");
    const bool hasLetters = bornFirst || accept("s");
    const Condition first = listedCounts(bornFirst ? Applies::ToFloor : Applies::ToRock);
    accept("/");
    if (hasLetters && !accept(bornFirst ? "s" : "b"))
      fail(bornFirst ? "\"/S\" and the counts with which rock survives"
                     : "\"/B\" and the counts with which rock is born");
    const Condition second = listedCounts(bornFirst ? Applies::ToRock : Applies::ToFloor);
    return {bornFirst ? first : second, bornFirst ? second : first};
  }

  Condition listedCounts(Applies applies) {
    atEnd();
    Condition condition{
        .shape = Neighbourhood::Moore, .radius = 1, .textAt = static_cast<int>(at_), .applies = applies};
    while (atDigit()) {
      const int count = text_[at_] - '0';
      if (count > kLifeNeighbours) fail("a count of neighbours from 0 to 8");
      if (condition.holds(count)) fail("each count only once");
      condition.counts |= 1U << count;
      condition.textLength = static_cast<int>(++at_) - condition.textAt;
    }
    return condition;
  }

  Condition countCondition() {
    Condition condition{.shape = Neighbourhood::Moore};
    if (accept("neumann")) {
      condition.shape = Neighbourhood::VonNeumann;
    } else if (!accept("moore")) {
      fail("\"moore\", \"neumann\", a ring's test such as <=0.5, or a rule such as B3/S23");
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

  bool atDigit() { return !atEnd() && text_[at_] >= '0' && text_[at_] <= '9'; }

  /// Only a Life-like rule starts with a lone B or S, or has a slash after its first number.
  bool atLifeRule() {
    if (atEnd()) return false;
    const std::size_t afterNumber = text_.find_first_not_of("0123456789 ", at_);
    if (afterNumber != std::string_view::npos && text_[afterNumber] == '/') return true;
    const std::string start = lowercase(text_.substr(at_, 2));
    const bool startsWord = start.size() == 2 && start[1] >= 'a' && start[1] <= 'z' && start != "bs" && start != "sb";
    return (start[0] == 'b' || start[0] == 's') && !startsWord;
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

Rule parseRule(std::string_view text) { return RuleParser(text).rule(); }

}  // namespace tw
