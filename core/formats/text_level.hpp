#pragma once

#include "formats/file.hpp"

namespace tw {

/// Rows of symbols, top first. A title line is skipped, and a symbol outside ASCII gets a stand-in; notices say so.
Level readTextLevel(const std::vector<Line>& lines);
/// Judges by the symbols.
Kind guessKind(const Grid& tiles);
/// Whether a platformer uses the Mario AI Framework's symbols.
bool isMarioAiDialect(const Grid& tiles);
/// Rewrites those symbols as the Video Game Level Corpus's.
void translateMarioAi(Grid& tiles);

}  // namespace tw
