#include "base/grid.hpp"

#include "base/error.hpp"

namespace tw {

std::size_t cellCount(int columns, int rows) {
  if (1.0 * columns * rows > kMostGridCells) {
    refuse({ErrorCode::TooLarge}, "a level of ", columns, "×", rows, " passes the limit of ", kMostGridCells,
           " tiles; make it or its examples smaller");
  }
  return static_cast<std::size_t>(columns) * rows;
}

std::string symbolsIn(const Grid& grid) {
  std::array<bool, 256> isUsed{};
  for (const char tile : grid.cells) isUsed[static_cast<unsigned char>(tile)] = true;
  std::string symbols;
  for (int code = 0; code < 256; ++code) {
    if (isUsed[code]) symbols += static_cast<char>(code);
  }
  return symbols;
}

template struct GridOf<char>;
template struct GridOf<std::uint8_t>;
template struct GridOf<int>;
template struct GridOf<std::uint32_t>;
template struct GridOf<std::uint64_t>;

}  // namespace tw
