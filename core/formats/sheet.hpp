// A level as a spreadsheet: a cell for each tile, which holds a number, a symbol, a word or nothing.
#pragma once

#include "formats/file.hpp"
#include "formats/names.hpp"

namespace tw {

/// The name of a cell with nothing in it.
inline constexpr std::string_view kBlankName = "blank";

bool isSheet(const std::vector<Line>& lines, bool isNamedCsv);
/// Its source is Numbers if every cell is one, and otherwise Words.
NamedGrid readSheet(std::string_view text, std::vector<std::string>& notices);

/// The format `matrix`: the level's own numbers if it has some, or else ours.
std::string matrixCsv(const Level& level);

}  // namespace tw
