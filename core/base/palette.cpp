#include "base/palette.hpp"

#include "base/error.hpp"

namespace tw {

int Palette::usualEntry(char symbol) const {
  const auto found =
      std::find_if(entries.begin(), entries.end(), [&](const Entry& entry) { return entry.symbol == symbol; });
  return found == entries.end() ? -1 : static_cast<int>(found - entries.begin());
}

int Palette::entryShown(int entry, char symbol) const {
  const int usual = entries[entry].symbol == symbol ? entry : usualEntry(symbol);
  return usual < 0 ? entry : usual;
}

Grid Palette::symbolsOf(const Entries& cells) const {
  return mapped<char>(cells, [&](int entry) { return entries[entry].symbol; });
}

Grid symbolsOf(const CodeGrid& codes, const Palette* palette) {
  return mapped<char>(codes, [&](Code code) { return symbolOf(code, palette); });
}

CodeGrid codesOf(const Grid& symbols) {
  return mapped<Code>(symbols, [](char symbol) { return symbol & 127; });
}

CodeGrid codesOf(const Entries& entries) {
  return mapped<Code>(entries, [](int entry) { return entry + kFirstOwnCode; });
}

void attachPalette(Level& level, std::shared_ptr<const Palette> palette, std::vector<std::uint16_t> entries) {
  if (entries.size() != level.tiles.cells.size()) return;
  const std::size_t highest = *std::max_element(entries.begin(), entries.end());
  if (highest >= palette->entries.size()) refuse("the level's palette has no entry ", highest);
  level.palette = std::move(palette);
  level.entries.width = level.tiles.width;
  level.entries.height = level.tiles.height;
  level.entries.cells = std::move(entries);
}

Entries entriesShown(const Level& level) {
  Entries shown = level.entries;
  for (int i = 0; i < shown.area(); ++i)
    shown.cells[i] = level.palette->entryShown(shown.cells[i], level.tiles.cells[i]);
  return shown;
}

}  // namespace tw
