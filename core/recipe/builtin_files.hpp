// How the core reaches data/ without any I/O: the build compiles the files in.
#pragma once

#include <string_view>
#include <vector>

namespace tw {

struct BuiltinFile {
  /// Its path under data/.
  std::string_view path;
  std::string_view bytes;
};

/// The files compiled in, sorted by path. WebAssembly builds leave the models out, to be fetched on demand.
const std::vector<BuiltinFile>& builtinFiles();

}  // namespace tw
