// Runs in links, and the level that comes next.
#include "common/convert.hpp"
#include "generators/stretches.hpp"
#include "play/recording.hpp"
#include "recipe/link.hpp"

namespace tw::js {
namespace {

std::vector<std::uint8_t> inputsFromJs(const val& array) {
  const std::string bytes = bytesFromJs(array);
  return {bytes.begin(), bytes.end()};
}

val pack(const val& inputs) { return val(packRun(inputsFromJs(inputs))); }

val unpack(const std::string& text) {
  const std::vector<std::uint8_t> inputs = unpackRun(text);
  return bytesToJs({reinterpret_cast<const char*>(inputs.data()), inputs.size()});
}

val judge(const val& level, const val& inputs) {
  const RunResult result = judgeRun(levelFromJs(level), rulesFromJs(level), inputsFromJs(inputs));
  return Object()("won", result.isWon)("time", result.time)("coins", result.coins)("deaths", result.deaths);
}

val nextLink(const std::string& link) { return val(linkTo(nextLevel(recipeOf(link, generators())))); }

}  // namespace

EMSCRIPTEN_BINDINGS(runs) {
  expose<pack>("packRun");
  expose<unpack>("unpackRun");
  expose<judge>("judgeRun");
  expose<nextLink>("nextLink");
}

}  // namespace tw::js
