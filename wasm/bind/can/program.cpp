#include "rewriting/program.hpp"

#include "common/convert.hpp"

namespace tw::js {
namespace {

val describeProgram(const std::string& text) {
  const RuleProgram program = parseProgram(text);
  std::vector<val> rules;
  for (const RuleBlock& block : program.blocks) {
    for (const RewriteRule& rule : block.rules) {
      rules.push_back(Object()("line", rule.line)("before", spelt(rule.before))("after", spelt(rule.after))(
          "prefix", rule.prefix)("suffix", rule.suffix));
    }
  }
  return Object()("kind", nameOf(program.kind))("rules", rules);
}

}  // namespace

EMSCRIPTEN_BINDINGS(program) { expose<describeProgram>("describeProgram"); }

}  // namespace tw::js
