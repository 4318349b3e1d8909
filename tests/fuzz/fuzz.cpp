#include <cstdlib>

#include "targets.hpp"

/// FUZZ_TARGET is links, projects, rules, grammars, levels, maps or models.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  tw::fuzzOne(std::getenv("FUZZ_TARGET"), std::string(data, data + size));
  return 0;
}
