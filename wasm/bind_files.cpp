#include "convert.hpp"
#include "formats/export.hpp"

namespace tw::js {
namespace {

val exportFiles(const val& level, const std::string& format, const std::string& stem) {
  std::vector<val> files;
  for (const File& file : exportLevel(levelFromJs(level), format, stem))
    files.push_back(Object()("name", file.name)("bytes", bytesToJs(file.bytes)));
  return toJs(files);
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) { expose<exportFiles>("exportLevel"); }

}  // namespace tw::js
