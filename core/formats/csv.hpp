// Levels as CSV, in two layouts: a dataset with a line for each cell, and a matrix with a line for each row.
#pragma once

#include "formats/file.hpp"

namespace tw {

/// Kaltirimidou's dataset format: the size, a header, then "x,y,type" from the bottom left, with y running fastest.
std::string datasetCsv(const Level& level);

bool isDatasetCsv(const std::vector<Line>& lines);
/// `isNamedCsv` lets cells be symbols. Without it, only a table of numbers counts.
bool isMatrixCsv(const std::vector<Line>& lines, bool isNamedCsv);

// These read as release 1 did. `importFiles` keeps a file's own numbers, and guesses better.

Level readDatasetCsv(const std::vector<Line>& lines);
Level readMatrixCsv(const std::vector<Line>& lines);
/// 0 and 1 are wall and floor. Mostly 2 is MarioGAN's order. From 33 up, a number is an ASCII code.
Level levelOfNumbers(const GridOf<int>& numbers);

}  // namespace tw
