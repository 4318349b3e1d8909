// A corpus with a palette, as text that needs no escaping in a link: own_KIND_PALETTE_LEVEL_LEVEL…
#include "recipe/own_corpus.hpp"

#include "recipe/palette_json.hpp"

namespace tw {
namespace {

constexpr int kAlphabet = 26;

/// A run is its entry in letters, lowest first and that one a capital, and then its length if that is above 1.
std::string runOfEntry(int entry, int length) {
  std::string run(1, static_cast<char>('A' + entry % kAlphabet));
  while ((entry /= kAlphabet) > 0) run += static_cast<char>('a' + entry % kAlphabet);
  return length > 1 ? cat(run, length) : run;
}

Entries decodeEntries(std::string_view text, int entryCount, int& cellsLeft) {
  const auto parts = split(text, '.');
  const auto require = [&](bool holds) {
    if (!holds) refuse("the example levels are damaged at ", quote(text));
  };
  require(parts.size() == 3);
  const Point size{parseInt(parts[0]).value_or(0), parseInt(parts[1]).value_or(0)};
  require(size.x > 0 && size.y > 0);
  if (1.0 * size.x * size.y > cellsLeft)
    refuse({ErrorCode::TooLarge}, "example levels have at most ", kMostCorpusCells, " tiles in all");
  cellsLeft -= size.x * size.y;
  Entries level(size.x, size.y);
  int filled = 0;
  for (std::string_view runs = parts[2]; !runs.empty();) {
    require(runs[0] >= 'A' && runs[0] <= 'Z');
    int entry = runs[0] - 'A';
    std::size_t at = 1;
    for (int unit = kAlphabet; at < runs.size() && runs[at] >= 'a' && runs[at] <= 'z'; unit *= kAlphabet) {
      require(unit < kMostEntries);
      entry += unit * (runs[at++] - 'a');
    }
    const std::size_t end = std::min(runs.find_first_not_of("0123456789", at), runs.size());
    const int length = end == at ? 1 : parseInt(runs.substr(at, end - at)).value_or(0);
    require(entry < entryCount && length > 0 && length <= level.area() - filled);
    std::fill_n(level.cells.begin() + filled, length, entry);
    filled += length;
    runs.remove_prefix(end);
  }
  require(filled == level.area());
  return level;
}

/// Base64 has two signs that a link would escape.
std::string swapSigns(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t i = 0; i < from.size(); ++i) std::replace(text.begin(), text.end(), from[i], to[i]);
  std::erase(text, '=');
  return text;
}

}  // namespace

std::string encodeOwnCorpus(const Corpus& corpus) {
  std::string text = cat(kOwnTilesPrefix, nameOf(corpus.kind), '_',
                         swapSigns(toBase64(dumpJson(paletteJson(*corpus.palette))), "+/", "-."));
  for (const Entries& level : corpus.entries) {
    text += cat('_', level.width, '.', level.height, '.');
    for (auto first = level.cells.begin(); first != level.cells.end();) {
      const auto end = std::find_if(first, level.cells.end(), [&](int entry) { return entry != *first; });
      text += runOfEntry(*first, static_cast<int>(end - first));
      first = end;
    }
  }
  return text;
}

void sortOwnLevels(Corpus& corpus) {
  std::sort(corpus.entries.begin(), corpus.entries.end(), comesFirst<std::uint16_t>);
  for (std::size_t i = 0; i < corpus.levels.size(); ++i)
    corpus.levels[i] = corpus.palette->symbolsOf(corpus.entries[i]);
}

Corpus decodeOwnCorpus(std::string_view text) {
  const auto parts = split(text.substr(kOwnTilesPrefix.size()), '_');
  if (parts.size() < 3) refuse("the example levels are cut off: ", quote(text));
  Corpus corpus{kindNamed(parts[0])};
  corpus.palette = readPalette(parseJson(fromBase64(swapSigns(std::string(parts[1]), "-.", "+/")), "the palette"));
  int cellsLeft = kMostCorpusCells;
  for (std::size_t i = 2; i < parts.size(); ++i) {
    corpus.entries.push_back(decodeEntries(parts[i], static_cast<int>(corpus.palette->entries.size()), cellsLeft));
    corpus.levels.push_back(corpus.palette->symbolsOf(corpus.entries.back()));
  }
  return corpus;
}

}  // namespace tw
