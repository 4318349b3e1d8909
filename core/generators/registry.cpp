#include "generators/registry.hpp"

namespace tw {

// One line for each generator, in the picker's order: the function in its file that declares it.
#define TW_GENERATORS(X)    \
  X(quadtreeGenerator)      \
  X(bspGenerator)           \
  X(agentGenerator)         \
  X(grammarGenerator)       \
  X(dungeonGanGenerator)    \
  X(caveGenerator)          \
  X(endlessCaveGenerator)   \
  X(patternsGenerator)      \
  X(ngramGenerator)         \
  X(markovGenerator)        \
  X(platformerGanGenerator) \
  X(lstmGenerator)          \
  X(shapesGenerator)        \
  X(wfcGenerator)

#define TW_DECLARE(name) Generator name();
TW_GENERATORS(TW_DECLARE)

const std::vector<Generator>& generators() {
#define TW_CALL(name) name(),
  static const std::vector<Generator> all{TW_GENERATORS(TW_CALL)};
  return all;
}

}  // namespace tw
