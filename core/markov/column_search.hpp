// Monte Carlo tree search over a column chain (Summerville, Philip and Mateas 2015). The chain proposes how to go on,
// and roll-outs to the end score the proposals. Our moves are stretches of columns, since most single columns leave no
// choice, and the search settles on the best level that it has seen, so it never loses that one.
#pragma once

#include "markov/columns.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// `search`, the numbers that it aims at, and its budget.
std::vector<Param> columnSearchParams();
/// A platformer from the chain, near the wanted numbers of gaps, enemies and coins. It reports what it reached.
CodeGrid searchColumns(Job& job, const ColumnChain& chain);

}  // namespace tw
