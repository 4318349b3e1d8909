#include "base/grid.hpp"

namespace tw {

template struct GridOf<char>;
template struct GridOf<std::uint8_t>;
template struct GridOf<int>;
template struct GridOf<std::uint32_t>;
template struct GridOf<std::uint64_t>;

}  // namespace tw
