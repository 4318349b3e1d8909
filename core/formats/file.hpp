// What every reader starts from: a file as bytes, the limits on its size, and its text in one encoding.
#pragma once

#include <string>
#include <vector>

#include "base/level.hpp"

namespace tw {

struct File {
  std::string name;
  std::string bytes;
};

// Limits on what is read, all well above real use. Readers check them before they allocate.
inline constexpr std::size_t kLargestFile = 64 << 20;
inline constexpr std::size_t kLargestTotal = 256 << 20;
inline constexpr int kLongestLevelSide = 16384;
inline constexpr int kMostLevelCells = 4 << 20;
inline constexpr int kMostTotalCells = 64 << 20;
inline constexpr std::size_t kMostFiles = 20'000;

/// Symbols for tiles that come with only a number.
inline constexpr std::string_view kPlainSymbols =
    "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()*+/:<=>?@[]^_{}~";

/// A grid of zeros. Throws InputError past the limits.
Grid blankLevel(double width, double height);

/// UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32 with any line ends.
std::string decodeText(std::string_view bytes);

struct Line {
  int number;
  std::string_view text;
};

/// The lines that are not blank, without trailing white space.
std::vector<Line> contentLines(std::string_view text);

}  // namespace tw
