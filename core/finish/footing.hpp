// Finishing for players who look only a short way ahead: people, and agents in other engines.
#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// Columns of level ground with nothing on them, at the start and before the goal.
inline constexpr int kStartPad = 4;
inline constexpr int kGoalPad = 6;

/// Takes a generator with platformer finishing. It adds the stage "pads", and has "passage" give every ledge a landing.
Generator withSureFooting(Generator generator);
/// All that today's platformer generators share: the parameter `setting`, and finishing with sure footing.
Generator asPlatformer(Generator generator);
/// Undoes `withSureFooting`, for declaring an earlier version.
Generator withoutSureFooting(Generator generator);

}  // namespace tw
