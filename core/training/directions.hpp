// The sliders Gaps, Enemies and Height push a platformer's noise. Which push does what is found with gradients again:
// not by the weights this time, but by the noise.
#pragma once

#include <map>

#include "backprop/module.hpp"

namespace tw {

using Directions = std::map<std::string, std::vector<double>>;

/// Unit pushes on the first `latents` channels of `input`, each of which moves mainly one feature of the generator's
/// levels. A feature whose tile is not in the alphabet has none.
Directions findDirections(Sequence& generator, const Batch& input, int latents, std::string_view alphabet);

}  // namespace tw
