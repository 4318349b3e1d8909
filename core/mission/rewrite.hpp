// Grows a mission by graph rewriting (Dormans and Bakkes 2011): pick a symbol, put one of its rules in its place, and
// repeat. Ours keeps a budget. It knows the least that each rule can come to, so it winds down in time to stay within
// the limits on rooms and keys, if the grammar allows.
#pragma once

#include <functional>

#include "base/random.hpp"
#include "mission/grammar.hpp"

namespace tw {

/// A tree of tasks. The entrance is first, and every task comes after its parent.
using Mission = std::vector<Task>;

/// Called after each rewrite, with the place where the production's tasks now start.
using RewriteObserver = std::function<void(const Mission&, const Symbol&, const Production&, int at)>;

/// Rewrites the start symbol until only rooms remain. Rules that would pass `limit` are passed over while there is
/// another. Throws InputError if the rewriting does not end, or its result is no mission.
Mission rewriteMission(const Grammar& grammar, Cost limit, Rng rng, const RewriteObserver& observe);

}  // namespace tw
