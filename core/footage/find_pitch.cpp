#include "footage/find_pitch.hpp"

#include <cmath>

#include "footage/panorama.hpp"
#include "footage/tile_multiple.hpp"

namespace tw {
namespace {

constexpr int kSmallestPitch = 6;
constexpr int kLargestPitch = 128;
constexpr int kFewestTilesAcross = 4;
constexpr double kLeastRepetition = 0.15;
/// A peak rises this much within two pixels. A smooth sky matches itself at every shift, and has none.
constexpr double kLeastRise = 0.05;
/// Shares of the highest peak: one as good, one nearly so, and one worth asking the seams about.
constexpr double kEqualPeak = 0.97;
constexpr double kStrongPeak = 0.85;
constexpr double kWeakPeak = 0.4;
/// In pixels: how far the pitch may be from a peak's whole shift, and a measured shift from the true one.
constexpr double kDoubtOfPeak = 0.8;
constexpr double kDoubtOfShift = 0.4;
/// Over more tiles than this, slips in the stitching would be measured too.
constexpr int kMostTilesShifted = 16;
/// A pitch is whole if rounding it moves the far end of the picture by less than this many pixels.
constexpr double kUnseenDrift = 1;

using Edges = GridOf<std::int16_t>;

/// For each shift, how well the picture matches itself, or 0 if that is no peak.
std::vector<double> repetitionPeaks(const Edges& edges) {
  const int longest = std::min({kLargestPitch, edges.width / kFewestTilesAcross, edges.height / 3});
  std::vector<double> likeness(std::max(longest, 0) + 2);
  for (int shift = kSmallestPitch - 2; shift <= longest + 1; ++shift) likeness[shift] = likenessAt(edges, edges, shift);
  std::vector<double> peaks(likeness.size());
  for (int shift = kSmallestPitch; shift <= longest; ++shift) {
    const double beside = std::max(likeness[shift - 1], likeness[shift + 1]);
    // A pitch between two pixels splits its peak between them.
    if (likeness[shift] >= beside && likeness[shift] - likeness[shift - 2] > kLeastRise)
      peaks[shift] = likeness[shift] + std::max(beside, 0.0) / 4;
  }
  return peaks;
}

struct Estimate {
  double pitch;
  double doubt;
};

/// A shift by twice as many tiles measures one of them twice as finely, for as long as the picture still matches.
Estimate measureOverManyTiles(const Edges& edges, double rough) {
  Estimate estimate{rough, kDoubtOfPeak};
  const auto likenessNear = [&](double shift) {
    return likenessAt(edges, edges, static_cast<int>(std::lround(shift)));
  };
  const double leastLikeness = likenessNear(rough) / 2;
  for (int tiles = 1; tiles <= kMostTilesShifted && tiles * rough * 3 <= edges.width; tiles *= 2) {
    const double expected = tiles * estimate.pitch;
    const double shift = findShift(edges, edges, static_cast<int>(std::lround(expected)), 1, expected);
    if (likenessNear(shift) < leastLikeness) break;
    estimate = {shift / tiles, kDoubtOfShift / tiles};
  }
  return estimate;
}

/// At the true pitch, the edges of all tiles fold onto each other, so the phases differ most.
double sharpnessOfFold(const std::vector<double>& profile, double pitch) {
  double sum = 0;
  double squares = 0;
  for (const double mean : foldProfile(profile, pitch)) {
    sum += mean;
    squares += mean * mean;
  }
  return squares - sum * sum / kPhases;
}

double exactPitch(const Edges& edges, const std::vector<double>& profile, double rough) {
  const Estimate estimate = measureOverManyTiles(edges, rough);
  const double columns = edges.width / estimate.pitch;
  const auto isWhole = [&](double pitch) { return std::fabs(pitch - std::round(pitch)) * columns < kUnseenDrift; };
  // A few strong edges can pull the fold aside in a bare level, so a whole measure is taken as it is.
  if (estimate.doubt < kDoubtOfShift && isWhole(estimate.pitch)) return std::round(estimate.pitch);
  // Each try moves the far end of the picture by a tenth of a pixel.
  const int tries = std::clamp(static_cast<int>(columns * estimate.doubt * 10), 10, 5000);
  double best = estimate.pitch;
  double sharpest = 0;
  for (int i = -tries; i <= tries; ++i) {
    const double pitch = estimate.pitch + estimate.doubt * i / tries;
    const double sharpness = sharpnessOfFold(profile, pitch);
    if (sharpness <= sharpest) continue;
    sharpest = sharpness;
    best = pitch;
  }
  return isWhole(best) ? std::round(best) : best;
}

}  // namespace

std::optional<double> findPitch(const Image& picture, const EdgeProfiles& profiles) {
  const Edges edges = sidewaysEdges(picture, 1);
  const std::vector<double> peaks = repetitionPeaks(edges);
  const double highest = *std::max_element(peaks.begin(), peaks.end());
  if (highest < kLeastRepetition) return std::nullopt;
  const auto shortest = std::find_if(peaks.begin(), peaks.end(), [&](double p) { return p >= kEqualPeak * highest; });
  double pitch = exactPitch(edges, profiles.across, static_cast<double>(shortest - peaks.begin()));

  const auto isSeveralTiles = [&](int parts) {
    if (std::lround(pitch / parts) < kSmallestPitch) return false;
    const auto whole = static_cast<std::size_t>(pitch / parts);
    const double peak = std::max(peaks[whole], peaks[whole + 1]) / highest;
    if (peak < kWeakPeak) return false;
    const Evidence larger = evidenceOfLargerTiles(picture, profiles.onStrongestEdges(pitch / parts), parts);
    // Art often repeats twice in a tile, and seldom more.
    if (larger == Evidence::Unclear) return peak >= (parts == 2 ? kEqualPeak : kStrongPeak);
    return larger == Evidence::Against;
  };
  for (const int parts : {7, 5, 4, 3, 2}) {
    while (isSeveralTiles(parts)) pitch = exactPitch(edges, profiles.across, pitch / parts);
  }

  const int largest = std::min(kLargestPitch, std::min(picture.width, picture.height) / kFewestTilesAcross);
  const auto isPartOfTile = [&](int parts) {
    return pitch * parts <= largest &&
           evidenceOfLargerTiles(picture, profiles.onStrongestEdges(pitch), parts) == Evidence::For;
  };
  for (const int parts : {2, 3}) {
    while (isPartOfTile(parts)) pitch = exactPitch(edges, profiles.across, pitch * parts);
  }
  return pitch;
}

}  // namespace tw
