// Reads lists such as a legend's "1=#,0=.". It is declared in text.hpp.
#include "base/error.hpp"

namespace tw {

std::vector<Assignment> assignmentsIn(std::string_view text) {
  std::vector<Assignment> all;
  while (!(text = trim(text)).empty()) {
    const std::size_t equals = text.find('=', 1);
    const std::string_view rest = equals == std::string_view::npos ? "" : trim(text.substr(equals + 1));
    if (rest.empty()) refuse("expected TILE=VALUE, with commas between, not ", quote(text));
    const std::size_t comma = std::min(rest.find(',', 1), rest.size());
    all.push_back({trim(text.substr(0, equals)), trim(rest.substr(0, comma))});
    text = rest.substr(std::min(comma + 1, rest.size()));
  }
  return all;
}

}  // namespace tw
