// The most probable level, row by row. Amirjan and Dorrigiv 2021 ask for the most probable value of one tile after
// another, and look ahead for unseen contexts. We solve a whole row at once, so a poor tile may pay for a good row.
#pragma once

#include "markov/sampler.hpp"

namespace tw {

/// From the bottom up, the most probable row given the rows below and the pins. `alphabet` is needed only with pins.
CodeGrid likeliestLevel(Job& job, const CodeChain& chain, const std::u16string& alphabet,
                        const std::vector<Edit>& pins);

}  // namespace tw
