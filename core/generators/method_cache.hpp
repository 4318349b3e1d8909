// Keeps what the method made last, so that a slider of finishing, or a brush stroke, does not run it again. Nobody has
// to declare what a method depends on: we note which settings it read, and it is pure.
#pragma once

#include "recipe/generator.hpp"
#include "recipe/library.hpp"

namespace tw {

/// Runs the stages before finishing, or takes their result from the job's library.
Grid runMethodOnce(Job& job);

}  // namespace tw
