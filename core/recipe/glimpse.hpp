// For a method that takes longer than a frame: lets the page show the level as it grows.
#pragma once

#include "recipe/generator.hpp"
#include "recipe/library.hpp"

namespace tw {

/// Call it about once a millisecond. `tilesSoFar` is called only if someone is looking.
template <class Tiles>
void offerGlimpse(const Job& job, Tiles tilesSoFar) {
  Onlooker* onlooker = job.library.onlooker;
  if (onlooker != nullptr && !job.level.palette && onlooker->wantsGlimpse())
    onlooker->glimpse(tilesSoFar(), job.level.kind);
}

}  // namespace tw
