#include "adapt/director.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace tw {
namespace {

struct Response {
  int step;
  const char* cause;
};

/// By Sign. What players say counts for more than one try does.
constexpr std::array<Response, 4> kResponses{
    {{5, "Cleared a stretch"}, {-10, "Died"}, {20, "Said it is too easy"}, {-20, "Said it is too hard"}}};

}  // namespace

void Director::note(Sign sign) {
  const auto [step, cause] = kResponses[static_cast<int>(sign)];
  const int before = difficulty();
  const int after = std::clamp(before + step, 0, kHardest);
  const std::string effect = after == before ? cat("it is already as ", step > 0 ? "hard" : "easy", " as it goes")
                                             : cat(step > 0 ? "up" : "down", " from ", before, " to ", after);
  turns_.push_back({sign, after, cat(cause, ": ", effect, '.')});
}

}  // namespace tw
