// A picture of tiles matches itself when shifted by a tile. It may match as well at a part or a multiple of one, so the
// best shift is only a start, which is then divided or multiplied as the seams say.
#pragma once

#include <optional>

#include "footage/edge_profile.hpp"

namespace tw {

/// The side of a tile in pixels, or nothing if the picture does not repeat.
std::optional<double> findPitch(const Image& picture, const EdgeProfiles& profiles);

}  // namespace tw
