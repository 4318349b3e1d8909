#pragma once

#include "markov/columns.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// `search`, the numbers that it aims at, and its budget.
std::vector<Param> columnSearchParams();
/// A platformer from the chain, near the wanted numbers of gaps, enemies and coins. It reports what it reached.
CodeGrid searchColumns(Job& job, const ColumnChain& chain);

}  // namespace tw
