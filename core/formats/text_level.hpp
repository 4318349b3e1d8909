// Reads levels that are typed as rows of symbols. It forgives what editors and spreadsheets do to them, such as
// indents, quotes and trimmed spaces.
#pragma once

#include <map>

#include "formats/file.hpp"

namespace tw {

/// Rows of symbols, top first. A title line is skipped, and a symbol outside ASCII gets a stand-in; notices say so.
Level readTextLevel(const std::vector<Line>& lines);

struct TextMap {
  Level level;
  /// By the symbol that each stands in for.
  std::map<std::string, char> standIns;
};
/// The same, but the rows of a map that has a shape may differ in length, and the space around it is wall.
TextMap readTextMap(const std::vector<Line>& lines);
/// The same, for text that is just its rows, each ending in a newline.
TextMap readSymbolRows(std::string_view text);

/// Judges by the symbols.
Kind guessKind(const Grid& tiles);
/// Whether a platformer may well use the Mario AI Framework's symbols.
bool isMarioAiDialect(const Grid& tiles);
/// Rewrites those symbols as the Video Game Level Corpus's.
void translateMarioAi(Grid& tiles);

}  // namespace tw
