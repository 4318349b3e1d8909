// The one test of a sound pipe, which the metrics and finishing share.
#pragma once

#include "base/grid.hpp"

namespace tw {

/// A whole pipe is "<>" over any number of "[]", and never hangs over the sky.
bool isBrokenPipe(const Grid& tiles, Point cell);

}  // namespace tw
