#include "footage/edge_profile.hpp"

#include <cmath>

#include "footage/panorama.hpp"

namespace tw {

EdgeProfiles::EdgeProfiles(const Image& picture) : across(picture.width), down(picture.height) {
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      if (x > 0) across[x] += contrast(picture(x, y), picture(x - 1, y));
      if (y > 0) down[y] += contrast(picture(x, y), picture(x, y - 1));
    }
  }
}

Lattice EdgeProfiles::onStrongestEdges(double pitch) const {
  const auto strongest = [&](const std::vector<double>& profile) {
    const PhaseStrengths strength = foldProfile(profile, pitch);
    return static_cast<double>(std::max_element(strength.begin(), strength.end()) - strength.begin()) * pitch / kPhases;
  };
  return {pitch, strongest(across), strongest(down)};
}

PhaseStrengths foldProfile(const std::vector<double>& profile, double pitch) {
  PhaseStrengths means{};
  const int tiles = static_cast<int>(static_cast<double>(profile.size() - 1) / pitch);
  for (int i = 0; i < tiles * kPhases; ++i) {
    const double at = i * pitch / kPhases;
    const auto whole = static_cast<std::size_t>(at);
    means[i % kPhases] += (profile[whole] + (profile[whole + 1] - profile[whole]) * (at - std::floor(at))) / tiles;
  }
  return means;
}

}  // namespace tw
