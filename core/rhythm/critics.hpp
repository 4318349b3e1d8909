// The grammar knows only what can be played. Two critics know what the designer wants, and judge its proposals.
#pragma once

#include "rhythm/group.hpp"

namespace tw {

/// The wanted height of the ground in each column: "hills", "flat", "peak" or "rising". It starts and ends low.
std::vector<int> wantedLine(std::string_view shape, int width, int lowest, Rng rng);

/// The line critic: how many rows the ground lies from the line, on average.
double rowsOffLine(const RhythmGroup& moves, const std::vector<int>& line);

/// For each component, `counts` and the number of these beats that have it.
ComponentShares countComponents(const RhythmGroup& moves, ComponentShares counts = {});
/// The component critic: how many beats would have to change their component to give the wanted shares.
double beatsAstray(const ComponentShares& counts, const ComponentShares& shares);

}  // namespace tw
