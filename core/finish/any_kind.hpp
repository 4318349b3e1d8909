// Both lists of finishing stages in one, with each stage limited to its own kind of level.
#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// For a generator whose examples decide its kind: finishes dungeons and platformers, and leaves other tiles alone.
Generator withFinishByKind(Generator generator);

}  // namespace tw
