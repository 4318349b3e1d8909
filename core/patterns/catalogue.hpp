// The design patterns of Dahlskog and Togelius 2012, such as hordes, gaps and valleys, written over an alphabet of 24
// vertical slices. A level is then a string with a letter for each column, and a pattern is a small regular expression.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace tw {

struct Slice {
  char name;
  /// Its tiles from the bottom up. The rest is sky.
  std::string_view tiles;
};

const std::array<Slice, 24>& slices();
inline constexpr char kFlatSlice = '_';

enum class Family : std::uint8_t { Enemies, Gaps, Valleys, Stairs, Paths };
/// The names of the families' parameters.
inline constexpr std::array<const char*, 5> kFamilyNames{"enemies", "gaps", "valleys", "stairs", "paths"};
using FamilyWeights = std::array<double, 5>;

/// From `least` to `most` slices, each one of `choices`.
struct Stretch {
  std::string_view choices;
  int least = 1;
  int most = 1;
};

/// One description serves both to build a pattern and to recognise it.
struct Pattern {
  std::string_view name;
  Family family;
  /// From 0 to 1.
  double difficulty;
  std::vector<std::vector<Stretch>> forms;
};

const std::vector<Pattern>& patterns();

/// A pattern's place in a string of slices.
struct Occurrence {
  std::string name;
  int at = 0;
  int length = 0;
};

struct SliceLevel {
  std::string slices;
  std::vector<Occurrence> found;
};

}  // namespace tw
