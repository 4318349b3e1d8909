#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// Every version of every generator.
const std::vector<Generator>& generators();

/// Runs the method, then finishing, then the user's edits. Throws InputError for settings that conflict.
Level generate(const Recipe& recipe, Library& library, Trace* trace = nullptr);

}  // namespace tw
