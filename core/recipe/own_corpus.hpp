// The parts of Corpus and Library that only a corpus with a palette needs. Starter modules leave them out.
#pragma once

#include "recipe/corpus.hpp"

namespace tw {

/// Starts the text of such a corpus.
inline constexpr std::string_view kOwnTilesPrefix = "own_";

std::string encodeOwnCorpus(const Corpus& corpus);
Corpus decodeOwnCorpus(std::string_view text);

/// The order of a library's examples.
template <class Cell>
bool comesFirst(const GridOf<Cell>& a, const GridOf<Cell>& b) {
  return a.width != b.width ? a.width < b.width : a.cells < b.cells;
}

/// Puts its entries in that order, and makes its levels from them, as decoding would.
void sortOwnLevels(Corpus& corpus);

}  // namespace tw
