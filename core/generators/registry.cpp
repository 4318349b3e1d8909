#include "generators/registry.hpp"

#include <utility>

namespace tw {

// One line for each generator, in the picker's order: the function in its file that declares it.
#define TW_GENERATORS(X)    \
  X(quadtreeGenerator)      \
  X(bspGenerator)           \
  X(agentGenerator)         \
  X(grammarGenerator)       \
  X(rulesGenerator)         \
  X(dungeonGanGenerator)    \
  X(caveGenerator)          \
  X(endlessCaveGenerator)   \
  X(terrainGenerator)       \
  X(patternsGenerator)      \
  X(rhythmGenerator)        \
  X(ngramGenerator)         \
  X(markovGenerator)        \
  X(hierarchicalGenerator)  \
  X(mrfGenerator)           \
  X(platformerGanGenerator) \
  X(lstmGenerator)          \
  X(shapesGenerator)        \
  X(wfcGenerator)

// One line for each superseded version: the function in released/ that declares it.
#define TW_RELEASED(X)     \
  X(quadtreeVersion1)      \
  X(bspVersion1)           \
  X(agentVersion1)         \
  X(grammarVersion1)       \
  X(dungeonGanVersion1)    \
  X(caveVersion1)          \
  X(patternsVersion1)      \
  X(ngramVersion1)         \
  X(markovVersion1)        \
  X(platformerGanVersion1) \
  X(lstmVersion1)          \
  X(shapesVersion1)        \
  X(wfcVersion1)

#ifndef TW_TEST_GENERATORS
#define TW_TEST_GENERATORS(X)
#endif
#define TW_EVERY_VERSION(X) TW_GENERATORS(X) TW_RELEASED(X) TW_TEST_GENERATORS(X)

#define TW_DECLARE(name) Generator name();
TW_EVERY_VERSION(TW_DECLARE)

namespace {

#define TW_LIST(name) name,
constexpr std::array kDeclarations{TW_EVERY_VERSION(TW_LIST)};

void enrol(std::vector<Generator>& all, Generator (*declaration)()) {
  Generator& generator = all.emplace_back(declaration());
  const auto edition = std::make_shared<const Edition>(Edition{generator.versionedId(), generator.assets});
  for (Param& param : generator.params) param.edition = edition;
}

/// The places are known when compiling, so the linker leaves out all that only other generators use.
template <std::size_t... Places>
std::vector<Generator> declare(std::index_sequence<Places...> /*places*/) {
  std::vector<Generator> all;
  constexpr std::array kHeld{kDeclarations[Places]...};
  for (const auto declaration : kHeld) enrol(all, declaration);
  if constexpr (sizeof...(Places) == kDeclarations.size()) checkDeclarations(all);
  return all;
}

}  // namespace

const std::vector<Generator>& generators() {
#ifdef TW_STARTER_PLACES  // from scripts/modules.ts
  static const auto all = declare(std::index_sequence<TW_STARTER_PLACES>());
#else
  static const auto all = declare(std::make_index_sequence<kDeclarations.size()>());
#endif
  return all;
}

}  // namespace tw
