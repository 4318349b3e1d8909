// Recipes, links, generating and measuring.
#include <emscripten.h>
#include <malloc.h>

#include "analysis/overlays.hpp"
#include "common/links.hpp"
#include "formats/reports.hpp"
#include "generators/registry.hpp"
#include "recipe/codes.hpp"
#include "recipe/link.hpp"
#include "recipe/neural.hpp"

namespace tw::js {
namespace {

val catalogue() { return val(catalogueJson(generators(), true)); }

val makeLink(const std::string& id, int version, const std::string& seed, const val& values) {
  return linkFromJs(findVersion(version == 0 ? id : cat(id, '@', version), generators()), seed, values);
}

val parseLink(const std::string& link) { return linkToJs(checkLink(link, generators())); }

val needs(const std::string& link) {
  const Recipe recipe = recipeOf(link, generators());
  const std::string model = modelNameOf(*recipe.generator, recipe.settings);
  const std::string corpus = corpusNameOf(recipe.settings);
  const std::string name = corpus.starts_with("file:") ? corpus : model;
  return Object()("name", name)("missing", !name.empty() && !library().has(name));
}

/// Hands a JavaScript function a glimpse in each frame, for as long as it exists.
class Glimpses final : public Onlooker {
 public:
  explicit Glimpses(const val& show) : show_(show) { library().onlooker = show.isUndefined() ? nullptr : this; }
  Glimpses(const Glimpses&) = delete;
  Glimpses& operator=(const Glimpses&) = delete;
  ~Glimpses() { library().onlooker = nullptr; }

  bool wantsGlimpse() override { return emscripten_get_now() >= due_; }
  void glimpse(const Grid& tiles, Kind kind) override {
    val shown = toJs(tiles);
    shown.set("kind", toJs(nameOf(kind)));
    show_(shown);
    due_ = emscripten_get_now() + kFrameMs;
  }

 private:
  static constexpr double kFrameMs = 14;
  const val& show_;
  double due_ = emscripten_get_now() + kFrameMs;
};

val generateLevel(const std::string& link, const val& onGlimpse) {
  const Glimpses glimpses(onGlimpse);
  return toJs(generate(recipeOf(link, generators()), library()));
}

val traceLevel(const std::string& link) {
  Trace trace;
  generate(recipeOf(link, generators()), library(), &trace);
  return toJs(trace.steps());
}

val evaluateLevel(const val& given) {
  const Level level = levelFromJs(given);
  const Evaluation result = evaluate(level, rulesFromJs(given), likenessFor(level, library()).get());
  return Object()("completable", result.completable)("reason", result.reason)("rules", nameOf(result.rules))(
      "metrics", result.metrics)("route", result.route)(
      "inputs", bytesToJs({reinterpret_cast<const char*>(result.inputs.data()), result.inputs.size()}));
}

val overlay(const val& level, const std::string& name) {
  const Overlay result = overlayOf(levelFromJs(level), name);
  return Object()("style", result.style)("field", result.field)("legend", result.legend);
}

val addEdits(const std::string& text, const val& cells, int tile) {
  std::vector<Edit> edits = parseEdits(text);
  for (const val& cell : emscripten::vecFromJSArray<val>(cells))
    edits.push_back(editOf({cell["x"].as<int>(), cell["y"].as<int>()}, tile));
  return val(formatEdits(std::move(edits)));
}

val listEdits(const std::string& text) {
  std::vector<val> edits;
  for (const Edit& edit : parseEdits(text))
    edits.push_back(Object()("x", edit.cell.x)("y", edit.cell.y)("tile", textOfCodes(std::u16string(1, edit.code()))));
  return toJs(edits);
}

val heap() {
  const auto info = mallinfo();
  return Object()("used", static_cast<double>(info.uordblks))("peak", static_cast<double>(info.usmblks));
}

}  // namespace

RuleSet rulesFromJs(const val& level) {
  if (level["rules"].isString()) return ruleSetNamed(level["rules"].as<std::string>());
  return rulesFor({.link = level["link"].isString() ? level["link"].as<std::string>() : ""});
}

EMSCRIPTEN_BINDINGS(levels) {
  expose<addEdits>("addEdits");
  expose<listEdits>("listEdits");
  expose<heap>("heap");
  expose<catalogue>("catalogue");
  expose<makeLink>("makeLink");
  expose<parseLink>("parseLink");

  expose<needs>("needs");
  expose<generateLevel>("generate");
  expose<traceLevel>("trace");
  expose<evaluateLevel>("evaluate");
  expose<overlay>("overlay");
}

}  // namespace tw::js
