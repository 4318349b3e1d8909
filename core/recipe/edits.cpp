#include "recipe/edits.hpp"

#include <tuple>

#include "base/error.hpp"
#include "base/palette.hpp"

namespace tw {
namespace {

constexpr int kLargestSide = 2048;
constexpr std::size_t kMostEdits = 200'000;

}  // namespace

Edit editOf(Point cell, int code) {
  return code < kFirstOwnCode ? Edit{cell, static_cast<char>(code)} : Edit{cell, '?', static_cast<Code>(code)};
}

std::vector<Edit> parseEdits(std::string_view text) {
  std::vector<Edit> edits;
  if (text.empty()) return edits;
  for (const auto run : split(text, '_')) {
    std::vector<int> numbers;
    for (const auto part : split(run, '.')) numbers.push_back(parseInt(part).value_or(-1));
    const auto inRange = [](int number) { return number >= 0 && number <= kLargestSide; };
    const int code = numbers.back();
    const bool isCode = (code > ' ' && code <= '~') || (code >= kFirstOwnCode && code < kFirstOwnCode + kMostEntries);
    if (numbers.size() != 4 || !std::all_of(numbers.begin(), numbers.end() - 1, inRange) || !isCode) {
      refuse("drawn tiles are written x.y.length.code, with numbers up to ", kLargestSide, " and a tile's code, not ",
             quote(run));
    }
    for (int i = 0; i < numbers[2]; ++i) edits.push_back(editOf({numbers[0] + i, numbers[1]}, code));
    if (edits.size() > kMostEdits) refuse({ErrorCode::TooLarge}, "a link holds at most ", kMostEdits, " drawn tiles");
  }
  return edits;
}

std::string formatEdits(std::vector<Edit> edits) {
  std::vector<std::tuple<int, int, int>> order;
  order.reserve(edits.size());
  for (const Edit& edit : edits) order.emplace_back(edit.cell.y, edit.cell.x, static_cast<int>(order.size()));
  std::sort(order.begin(), order.end());
  std::vector<Edit> latest;
  for (const auto& [y, x, index] : order) {
    if (!latest.empty() && latest.back().cell == Point{x, y}) latest.pop_back();
    if (edits[index].tile != 0) latest.push_back(edits[index]);
  }
  std::vector<std::string> runs;
  for (std::size_t first = 0, end = 0; first < latest.size(); first = end) {
    const Edit& start = latest[first];
    Point next = start.cell;
    for (; end < latest.size() && latest[end].cell == next && latest[end].code() == start.code(); ++end) ++next.x;
    runs.push_back(cat(start.cell.x, '.', start.cell.y, '.', end - first, '.', static_cast<int>(start.code())));
  }
  return join(runs, "_");
}

int applyEdits(Grid& tiles, const std::vector<Edit>& edits) {
  int outside = 0;
  for (const Edit& edit : edits) {
    if (tiles.contains(edit.cell)) {
      tiles[edit.cell] = edit.tile;
    } else {
      ++outside;
    }
  }
  return outside;
}

Param pinsParam() {
  return textParam("pins", "Pins", "", "Tiles that the level is drawn around.")
      .editedWith("brush", 20'000, [](std::string_view text) { parseEdits(text); });
}

Param editsParam() {
  return textParam("edits", "Edits", "", "Tiles drawn over the finished level.")
      .editedWith("brush", 100'000, [](std::string_view text) { parseEdits(text); });
}

}  // namespace tw
