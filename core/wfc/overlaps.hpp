// The one question that propagation asks: given the patterns that a cell still has, which can its neighbours not have?
// The plain answer comes first in overlaps.cpp, and then two tuned ones, for few patterns and for many.
#pragma once

#include <memory>
#include <span>

#include "wfc/tile_patterns.hpp"

namespace tw {

/// Up to here, a whole set of patterns fits in a few registers.
inline constexpr int kMostDensePatterns = 256;

/// A set has a bit for each pattern, in words of 64. `unfit` gets four sets, one for each of kDirections.
class Overlaps {
 public:
  virtual ~Overlaps() = default;

  /// All patterns that fit beside none of `kept`. Bits past the last pattern may be set too.
  virtual void findUnfit(const std::uint64_t* kept, std::uint64_t* unfit) const = 0;
  /// At least those of them that fitted beside one of `lost`. Only for patterns larger than 1×1.
  virtual void findUnfitAfter(std::span<const int> lost, const std::uint64_t* kept, std::uint64_t* unfit) const = 0;
};

/// `patterns` must outlive the result.
std::shared_ptr<const Overlaps> plainOverlaps(const TilePatterns& patterns);
std::shared_ptr<const Overlaps> tunedOverlaps(const TilePatterns& patterns);

}  // namespace tw
