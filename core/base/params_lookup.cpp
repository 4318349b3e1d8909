// Finding a parameter by its name, which happens hundreds of times for a level. It is apart from the rest so that
// WebAssembly can have it compiled for speed.
#include "base/params.hpp"

namespace tw {

const Param* Settings::find(std::string_view name) const {
  for (const Param& param : *params_) {
    if (param.name == name) return &param;
  }
  return nullptr;
}

}  // namespace tw
