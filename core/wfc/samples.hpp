// Chooses the examples that wave function collapse takes its patterns from.
#pragma once

#include "recipe/library.hpp"

namespace tw {

/// The names of the built-in samples, parted by spaces.
inline constexpr const char* kSampleNames = "islands village halls grotto meadow";

/// One more, for a generator that has a built-in corpus too: all of that corpus.
inline constexpr const char* kPlatformerSample = "platformer";

/// For a generator whose assets name no samples.
inline constexpr const char* kUsualSamples = "samples-1";

/// The user's `corpus`, or without one the built-in `sample`.
std::shared_ptr<const Corpus> sampleFor(const Settings& settings, Library& library);

}  // namespace tw
