#include "footage/find_lattice.hpp"

#include <cmath>

#include "base/error.hpp"
#include "footage/find_pitch.hpp"

namespace tw {
namespace {

constexpr int kSmallestStatedPitch = 4;
constexpr int kColumnsTried = 110;
constexpr std::size_t kMostGroupsTried = 400;
/// What a line with no edge along it costs, as a share of the different tiles.
constexpr double kCostOfNoEdge = 0.3;
/// A picture a whole number of tiles long was probably cut along them, so its own border costs this much less.
constexpr double kCostAtBorder = 0.7;

[[noreturn]] void noGrid() {
  refuse({.param = "grid"},
         "no tile grid was found: nothing in the footage repeats at a steady spacing. It needs a game made of square "
         "tiles, seen flat on. If this is one, give its pixels a tile");
}

/// Edges inside tiles can be stronger than those between them, so each phase is tried. The true one cuts the picture
/// into the fewest different tiles.
double bestPhase(const Image& picture, Lattice lattice, double Lattice::*offset, const std::vector<double>& profile) {
  const PhaseStrengths strength = foldProfile(profile, lattice.pitch);
  const double strongest = *std::max_element(strength.begin(), strength.end()) + 1;
  const bool holdsWholeTiles = std::fabs(std::remainder(static_cast<double>(profile.size()), lattice.pitch)) < 1;
  double best = 0;
  double leastCost = 1e9;
  for (int phase = 0; phase < kPhases; ++phase) {
    lattice.*offset = (phase >= kPhases * 3 / 4 ? phase - kPhases : phase) * lattice.pitch / kPhases;
    const Recurring found = groupTiles(picture, lattice, kColumnsTried, kMostGroupsTried);
    const double cost = static_cast<double>(found.swatches.empty() ? kMostGroupsTried : found.swatches.size()) *
                        (1 + kCostOfNoEdge * (1 - strength[phase] / strongest)) *
                        (phase == 0 && holdsWholeTiles ? kCostAtBorder : 1);
    if (cost >= leastCost) continue;
    leastCost = cost;
    best = lattice.*offset;
  }
  return best;
}

Lattice placeLattice(const Image& picture, const EdgeProfiles& profiles, double pitch) {
  Lattice lattice = profiles.onStrongestEdges(pitch);
  lattice.top = bestPhase(picture, lattice, &Lattice::top, profiles.down);
  lattice.left = bestPhase(picture, lattice, &Lattice::left, profiles.across);
  return lattice;
}

}  // namespace

Lattice findLattice(const Image& picture) {
  const EdgeProfiles profiles(picture);
  const std::optional<double> pitch = findPitch(picture, profiles);
  if (!pitch) noGrid();
  const Lattice lattice = placeLattice(picture, profiles, *pitch);
  const Recurring found = groupTiles(picture, lattice, 2 * kColumnsTried, 2 * kMostGroupsTried);
  if (found.swatches.size() < 2 || static_cast<int>(found.swatches.size()) * 2 > found.groupOf.area()) noGrid();
  return lattice;
}

Lattice latticeOfPitch(const Image& picture, double pitch) {
  const int largest = std::min(picture.width, picture.height) / 2;
  if (std::isnan(pitch) || pitch < kSmallestStatedPitch || pitch > largest) {
    refuse({ErrorCode::BadValue, "grid"}, "the grid must be from ", kSmallestStatedPitch, " to ", largest,
           " pixels a tile for footage of ", picture.width, "×", picture.height);
  }
  return placeLattice(picture, EdgeProfiles(picture), pitch);
}

}  // namespace tw
