#pragma once

#include "markov/sampler.hpp"

namespace tw {

/// From the bottom up, the most probable row given the rows below and the pins. `alphabet` is needed only with pins.
CodeGrid likeliestLevel(Job& job, const CodeChain& chain, const std::u16string& alphabet,
                        const std::vector<Edit>& pins);

}  // namespace tw
