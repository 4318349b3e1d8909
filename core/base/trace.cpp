#include "base/trace.hpp"

#include "base/error.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

constexpr int kCellBudgetPerLine = 2'000'000;
constexpr int kMostDetailedSteps = 250;
/// A change keeps a cell's index in 24 bits.
constexpr int kMostTracedCells = 1 << 24;

/// Brings `shown` up to `now` and lists what changed.
template <class Cell>
std::vector<std::uint32_t> catchUp(GridOf<Cell>& shown, const GridOf<Cell>& now, Cell blank) {
  if (shown.cells.empty()) shown = GridOf<Cell>(now.width, now.height, blank);
  std::vector<std::uint32_t> changes;
  for (int i = 0; i < now.area(); ++i) {
    if (shown.cells[i] == now.cells[i]) continue;
    shown.cells[i] = now.cells[i];
    changes.push_back(static_cast<std::uint32_t>(i) << 8 | static_cast<std::uint8_t>(now.cells[i]));
  }
  return changes;
}

}  // namespace

void keepLikeliest(std::vector<Bar>& bars, std::size_t count) {
  std::vector<Bar> kept;
  while (!bars.empty()) {
    const auto best =
        std::max_element(bars.begin(), bars.end(), [](const Bar& a, const Bar& b) { return a.share < b.share; });
    if (kept.size() < count || best->chosen) kept.push_back(*best);
    bars.erase(best);
  }
  bars = std::move(kept);
}

void Step::mark(Shape shape, Rect area, Tone tone, std::string text) {
  marks.push_back({shape, area, tone, std::move(text), false});
}

void Step::keep(Shape shape, Rect area, Tone tone, std::string text) {
  marks.push_back({shape, area, tone, std::move(text), true});
}

void Step::tint(FieldStyle style, Field values) {
  fieldStyle = style;
  field = std::move(values);
}

void Trace::recordEntries(const Entries& entries) {
  entries_.cells.resize(entries.cells.size());
  for (int i = 0; i < entries.area(); ++i) {
    if (entries_.cells[i] == entries.cells[i]) continue;
    entries_.cells[i] = entries.cells[i];
    steps_.back().entryChanges.push_back(i);
    steps_.back().entryChanges.push_back(entries.cells[i]);
  }
}

bool Trace::wants(std::string_view line, int area) {
  auto found = tallies_.find(line);
  if (found == tallies_.end()) found = tallies_.emplace(line, Tally{}).first;
  Tally& tally = found->second;
  if (tally.runs++ < tally.nextRecorded) return false;
  const int detailed = std::clamp(kCellBudgetPerLine / std::max(area, 1), 1, kMostDetailedSteps);
  tally.nextRecorded = tally.runs + (tally.runs < detailed ? 0 : tally.runs * 4 / detailed);
  return true;
}

void Trace::record(Step step, const Grid& tiles) {
  if (tiles.area() > kMostTracedCells)
    refuse({ErrorCode::TooLarge}, "steps are recorded for levels of up to ", kMostTracedCells, " tiles");
  step.tileChanges = catchUp(tiles_, tiles, kUndecided);
  if (step.fieldStyle != FieldStyle::None) step.fieldChanges = catchUp<std::uint8_t>(field_, step.field, 0);
  step.field = {};
  steps_.push_back(std::move(step));
}

}  // namespace tw
