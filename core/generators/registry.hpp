#pragma once

#include "recipe/generator.hpp"
#include "recipe/library.hpp"

namespace tw {

/// Every version of every generator.
const std::vector<Generator>& generators();

/// Runs the method, then finishing, then the user's edits. Throws InputError for settings that conflict.
Level generate(const Recipe& recipe, Library& library, Trace* trace = nullptr);

/// The corpus to measure a level against: its recipe's own, or for a platformer the built-in one. May be null.
std::shared_ptr<const Likeness> likenessFor(const Level& level, Library& library);

}  // namespace tw
