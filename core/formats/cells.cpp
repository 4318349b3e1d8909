#include "formats/cells.hpp"

#include <cmath>

#include "base/error.hpp"

namespace tw {

Cells cellsOf(std::string_view line, char separator) {
  if (std::count(line.begin(), line.end(), separator) > kLongestLevelSide + 100)
    refuse({ErrorCode::TooLarge}, "a row has more than ", kLongestLevelSide, " cells");
  Cells cells = separator == ' ' ? words(line) : split(line, separator);
  for (std::string_view& cell : cells) {
    cell = trim(cell);
    if (cell.starts_with("=\"")) cell.remove_prefix(1);
    if (cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\''))
      cell = trim(cell.substr(1, cell.size() - 2));
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

char separatorOf(std::string_view line) {
  const auto count = [&](char c) { return std::count(line.begin(), line.end(), c); };
  const char best =
      *std::max_element(kSeparators.begin(), kSeparators.end(), [&](char a, char b) { return count(a) < count(b); });
  return count(best) > 0 ? best : ' ';
}

std::optional<int> wholeIn(std::string_view cell) {
  if (const auto whole = parseInt(cell)) return whole;
  constexpr std::string_view kMinusSign = "−";
  std::string text = cell.starts_with(kMinusSign) ? cat('-', cell.substr(kMinusSign.size())) : std::string(cell);
  std::replace(text.begin(), text.end(), ',', '.');
  const auto number = parseNumber(text);
  return number && *number == std::floor(*number) && std::fabs(*number) < 1e9 ? std::optional(static_cast<int>(*number))
                                                                              : std::nullopt;
}

char matrixSeparator(const std::vector<Line>& lines) { return separatorOf(lines[lines.size() / 2].text); }

}  // namespace tw
