#include "footage/find_lattice.hpp"

#include <cmath>

#include "base/error.hpp"
#include "footage/panorama.hpp"

namespace tw {
namespace {

constexpr int kSmallestPitch = 6;
constexpr int kLargestPitch = 128;
constexpr double kLeastRepetition = 0.15;
constexpr int kPhases = 16;
constexpr int kColumnsTried = 110;
constexpr std::size_t kMostGroupsTried = 400;

[[noreturn]] void noGrid() {
  refuse(
      "no tile grid was found: nothing in the footage repeats at a steady spacing. It needs a game made of square "
      "tiles, seen flat on");
}

/// The shortest shift at which the picture matches itself nearly as well as at any.
int roughPitch(const Image& picture) {
  const auto edges = sidewaysEdges(picture, 1);
  const int longest = std::min({kLargestPitch, picture.width / 4, picture.height / 3});
  std::vector<double> likeness(std::max(longest, 0) + 2);
  for (int shift = kSmallestPitch - 2; shift <= longest + 1; ++shift) likeness[shift] = likenessAt(edges, edges, shift);
  std::vector<double> peaks(likeness.size());
  for (int shift = kSmallestPitch; shift <= longest; ++shift) {
    const double beside = std::max(likeness[shift - 1], likeness[shift + 1]);
    // A pitch between two pixels splits its peak between them.
    if (likeness[shift] >= beside && likeness[shift] - likeness[shift - 2] > 0.05)
      peaks[shift] = likeness[shift] + std::max(beside, 0.0) / 4;
  }
  const double best = *std::max_element(peaks.begin(), peaks.end());
  if (best < kLeastRepetition) noGrid();
  return static_cast<int>(std::find_if(peaks.begin(), peaks.end(), [&](double peak) { return peak >= 0.97 * best; }) -
                          peaks.begin());
}

/// The contrast across each boundary between pixels, along one axis.
std::vector<double> profileOf(const Image& picture, Point axis) {
  std::vector<double> profile(axis.x != 0 ? picture.width : picture.height);
  for (int y = axis.y; y < picture.height; ++y) {
    for (int x = axis.x; x < picture.width; ++x)
      profile[axis.x != 0 ? x : y] += contrast(picture(x, y), picture(x - axis.x, y - axis.y));
  }
  return profile;
}

/// The mean of the profile at each phase of a tile.
std::array<double, kPhases> fold(const std::vector<double>& profile, double pitch) {
  std::array<double, kPhases> means{};
  const int tiles = static_cast<int>(static_cast<double>(profile.size() - 1) / pitch);
  for (int i = 0; i < tiles * kPhases; ++i) {
    const double at = i * pitch / kPhases;
    const auto whole = static_cast<std::size_t>(at);
    means[i % kPhases] += (profile[whole] + (profile[whole + 1] - profile[whole]) * (at - std::floor(at))) / tiles;
  }
  return means;
}

/// At the true pitch, the edges of all tiles fold onto each other.
double exactPitch(const std::vector<double>& profile, int rough) {
  double best = rough;
  double sharpest = 0;
  const int tries = std::clamp(static_cast<int>(profile.size()) / rough * 8, 100, 5000);
  for (int i = -tries; i <= tries; ++i) {
    const double pitch = rough + 0.8 * i / tries;
    double sum = 0;
    double squares = 0;
    for (const double mean : fold(profile, pitch)) {
      sum += mean;
      squares += mean * mean;
    }
    if (squares - sum * sum / kPhases <= sharpest) continue;
    sharpest = squares - sum * sum / kPhases;
    best = pitch;
  }
  return best;
}

/// Edges inside tiles can be stronger than those between them, so each strong phase is tried. The true one cuts the
/// picture into the fewest different tiles.
double bestPhase(const Image& picture, Lattice lattice, double Lattice::*offset,
                 const std::array<double, kPhases>& strength) {
  double best = 0;
  double leastCost = 1e9;
  const double strongest = *std::max_element(strength.begin(), strength.end()) + 1;
  for (int phase = 0; phase < kPhases; ++phase) {
    lattice.*offset = (phase >= kPhases * 3 / 4 ? phase - kPhases : phase) * lattice.pitch / kPhases;
    const Recurring found = groupTiles(picture, lattice, kColumnsTried, kMostGroupsTried);
    const double cost = static_cast<double>(found.swatches.empty() ? kMostGroupsTried : found.swatches.size()) *
                        (1.3 - 0.3 * strength[phase] / strongest);
    if (cost >= leastCost) continue;
    leastCost = cost;
    best = lattice.*offset;
  }
  return best;
}

Lattice placeLattice(const Image& picture, const std::vector<double>& across, int rough) {
  Lattice lattice{exactPitch(across, rough)};
  const auto columns = fold(across, lattice.pitch);
  const auto rows = fold(profileOf(picture, {0, 1}), lattice.pitch);
  lattice.left =
      static_cast<double>(std::max_element(columns.begin(), columns.end()) - columns.begin()) * lattice.pitch / kPhases;
  lattice.top = bestPhase(picture, lattice, &Lattice::top, rows);
  lattice.left = bestPhase(picture, lattice, &Lattice::left, columns);
  return lattice;
}

}  // namespace

Lattice findLattice(const Image& picture) {
  const auto across = profileOf(picture, {1, 0});
  const Lattice lattice = placeLattice(picture, across, roughPitch(picture));
  const Recurring found = groupTiles(picture, lattice, 2 * kColumnsTried, 2 * kMostGroupsTried);
  if (found.swatches.size() < 2 || static_cast<int>(found.swatches.size()) * 2 > found.groupOf.area()) noGrid();
  if (lattice.pitch * 8 > std::min(picture.width, picture.height)) return lattice;

  // Bricks and grass often repeat twice in a tile. Whole tiles are then fewer than their quarters, whereas doubling a
  // true pitch makes many combinations.
  const Lattice doubled = placeLattice(picture, across, static_cast<int>(std::lround(2 * lattice.pitch)));
  const std::size_t wholeTiles = groupTiles(picture, doubled, kColumnsTried, kMostGroupsTried).swatches.size();
  return wholeTiles > 0 && wholeTiles <= found.swatches.size() ? doubled : lattice;
}

}  // namespace tw
