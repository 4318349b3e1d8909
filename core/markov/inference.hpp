// Asks the chain what a window of a level could hold, given all around it. Amirjan and Dorrigiv 2021 use Figaro's
// variable elimination, and this is our own code for it. A pass forwards sums over the fillings, remembering only the
// tiles that later cells can see. A pass back then gives each cell's odds, and the likeliest filling.
#pragma once

#include "markov/chain.hpp"
#include "recipe/edits.hpp"
#include "recipe/library.hpp"

namespace tw {

inline constexpr int kWidestWindow = 10;
inline constexpr int kTallestWindow = 5;

struct Inference {
  /// For each cell of the window, the probability of each tile.
  GridOf<Odds> marginals;
  /// The single most probable filling, and its probability.
  Grid likeliest;
  double likeliestShare = 0;
};

/// Exact inference by variable elimination. The window's cells are unknown, apart from pins; all other tiles are
/// evidence. Throws InputError if the window is too large, or if no filling is possible.
Inference inferWindow(const Chain& chain, const Grid& tiles, Rect window, const std::vector<Edit>& pins);

/// The chain that a markov recipe asks for, in codes to sample from, and in symbols to ask questions of.
std::shared_ptr<const ChainOf<char16_t>> chainOfCodesFor(const Settings& settings, Library& library);
std::shared_ptr<const Chain> chainFor(const Settings& settings, Library& library);

}  // namespace tw
