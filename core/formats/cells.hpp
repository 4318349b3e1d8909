// The cells of a line of CSV, as spreadsheets write them.
#pragma once

#include <optional>

#include "formats/file.hpp"

namespace tw {

inline constexpr std::string_view kSeparators = ",;\t|";
/// A platformer's tiles by their numbers, in MarioGAN's order.
inline constexpr std::string_view kNumberedTiles = "XS-?QE<>[]oBb";

using Cells = std::vector<std::string_view>;

/// Without quotes and padding, and without the empty cells that spreadsheets leave at the end.
Cells cellsOf(std::string_view line, char separator);
/// A space if it has none of kSeparators.
char separatorOf(std::string_view line);
char matrixSeparator(const std::vector<Line>& lines);
/// Takes "3.0" and "3,0" too.
std::optional<int> wholeIn(std::string_view cell);

/// The types of a dataset CSV, from the top left.
GridOf<int> datasetNumbers(const std::vector<Line>& lines);

}  // namespace tw
