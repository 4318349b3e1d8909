// A corpus with a palette, as text that needs no escaping in a link: own_KIND_PALETTE_LEVEL_LEVEL…
#include "recipe/own_corpus.hpp"

#include "recipe/palette_json.hpp"
#include "recipe/runs.hpp"

namespace tw {
namespace {

constexpr int kAlphabet = 26;

/// In a run, an entry is its digits in base 26, lowest first and that one a capital.
std::string lettersOfEntry(int entry) {
  std::string letters(1, static_cast<char>('A' + entry % kAlphabet));
  while ((entry /= kAlphabet) > 0) letters += static_cast<char>('a' + entry % kAlphabet);
  return letters;
}

int entryOfLetters(std::string_view letters, int entryCount) {
  int entry = 0;
  for (std::size_t i = letters.size(); i-- > 0 && entry < entryCount;)
    entry = entry * kAlphabet + letters[i] - (i == 0 ? 'A' : 'a');
  return entry < entryCount ? entry : -1;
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
  for (const Entries& level : corpus.entries) text += '_' + encodeRuns(level, lettersOfEntry);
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
    corpus.entries.push_back(decodeRuns<std::uint16_t>(parts[i], cellsLeft, [&](std::string_view letters) {
      return entryOfLetters(letters, static_cast<int>(corpus.palette->entries.size()));
    }));
    corpus.levels.push_back(corpus.palette->symbolsOf(corpus.entries.back()));
  }
  return corpus;
}

}  // namespace tw
