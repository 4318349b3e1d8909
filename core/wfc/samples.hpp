#pragma once

#include "recipe/library.hpp"

namespace tw {

/// The names of the built-in samples, parted by spaces.
inline constexpr const char* kSampleNames = "islands village halls grotto meadow";

/// The user's `corpus`, or without one the built-in `sample`.
std::shared_ptr<const Corpus> sampleFor(const Settings& settings, Library& library);

}  // namespace tw
