// Edges summed over whole columns and rows. Those of tiles pile up at a steady spacing, and the rest even out.
#pragma once

#include "footage/swatch.hpp"

namespace tw {

/// Places within a tile at which a grid's line is tried.
inline constexpr int kPhases = 16;
using PhaseStrengths = std::array<double, kPhases>;

/// The contrast across each boundary between pixels.
struct EdgeProfiles {
  explicit EdgeProfiles(const Image& picture);
  /// A first guess at where tiles of this size lie.
  Lattice onStrongestEdges(double pitch) const;

  std::vector<double> across;
  std::vector<double> down;
};

/// The mean of the profile at each phase of a tile.
PhaseStrengths foldProfile(const std::vector<double>& profile, double pitch);

}  // namespace tw
