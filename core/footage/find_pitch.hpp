#pragma once

#include <optional>

#include "footage/edge_profile.hpp"

namespace tw {

/// The side of a tile in pixels, or nothing if the picture does not repeat.
std::optional<double> findPitch(const Image& picture, const EdgeProfiles& profiles);

}  // namespace tw
