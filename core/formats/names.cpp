#include "formats/names.hpp"

#include <numeric>

#include "base/error.hpp"

namespace tw {

std::uint16_t Names::numberOf(const std::string& name) {
  const auto [known, isNew] = numbers_.emplace(name, static_cast<int>(names_.size()));
  if (isNew && names_.size() == kMostEntries)
    refuse({ErrorCode::TooLarge}, "there are more than ", kMostEntries, " different tiles, which is the limit");
  if (isNew) names_.push_back(name);
  return known->second;
}

NamedGrid namedNumbers(const GridOf<int>& numbers) {
  return namedGrid(Palette::Source::Numbers, numbers, [](int number) { return cat(number); });
}

Palette sharePalette(const std::vector<NamedGrid*>& grids) {
  Names names;
  std::vector<int> counts;
  for (NamedGrid* grid : grids) {
    std::vector<std::uint16_t> shared;
    for (const std::string& name : grid->names) shared.push_back(names.numberOf(name));
    counts.resize(names.all().size());
    for (std::uint16_t& cell : grid->cells.cells) ++counts[cell = shared[cell]];
  }
  // Names break ties, so that the order of the files does not matter.
  std::vector<int> order(counts.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) {
    return counts[a] != counts[b] ? counts[a] > counts[b] : names.all()[a] < names.all()[b];
  });
  Palette palette{.source = grids.front()->source};
  std::vector<std::uint16_t> rank(order.size());
  for (const int number : order) {
    rank[number] = palette.entries.size();
    palette.entries.push_back({names.all()[number]});
  }
  for (NamedGrid* grid : grids) {
    for (std::uint16_t& cell : grid->cells.cells) cell = rank[cell];
  }
  return palette;
}

}  // namespace tw
