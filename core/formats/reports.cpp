#include "formats/reports.hpp"

#include "base/json.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

Json valueJson(const Param& param, const std::string& text) {
  if (param.type == ParamType::Bool) return text == "true";
  if (param.type == ParamType::Int || param.type == ParamType::Float) return jsonNumber(parseNumber(text).value());
  return text;
}

Json describe(const std::vector<Param>& params) {
  Json list = Json::array();
  for (const Param& param : params) {
    if (param.isFixed) continue;
    const bool isNumber = param.type == ParamType::Int || param.type == ParamType::Float;
    Json& out = list.emplace_back();
    out["name"] = param.name;
    out["label"] = param.label;
    out["help"] = param.help;
    out["type"] = nameOf(param.type);
    out["default"] = valueJson(param, param.defaultValue);
    out["min"] = isNumber ? jsonNumber(param.min) : Json();
    out["max"] = isNumber ? jsonNumber(param.max) : Json();
    out["choices"] = param.choices;
    out["editor"] = param.editor;
    out["advanced"] = param.isAdvanced;
    out["condition"] = param.condition;
  }
  return list;
}

Json describeCapabilities(const Generator& generator) {
  Json out = Json::object();
  for (const Can capability : generator.capabilities) {
    const Contract& contract = contractOf(capability);
    Json& params = out[contract.name] = Json::array();
    for (const auto param : words(contract.params)) params.push_back(std::string(param));
  }
  return out;
}

Json describe(const Generator& generator, const std::vector<Generator>& all) {
  Json out;
  out["id"] = generator.id;
  out["version"] = generator.version;
  out["name"] = generator.name;
  out["kind"] = std::string(nameOf(generator.kind));
  out["summary"] = generator.summary;
  out["credit"] = generator.credit;
  out["params"] = describe(generator.params);
  out["module"] = generator.module.empty() ? "whole" : generator.module;
  out["capabilities"] = describeCapabilities(generator);
  out["architecture"] = generator.architecture;
  out["assets"]["corpus"] = generator.assets.corpus;
  out["assets"]["samples"] = generator.assets.samples;
  out["assets"]["weights"] = generator.assets.weights;
  for (const char* list : {"versions", "stages", "exampleKinds", "presets", "pseudocode"}) out[list] = Json::array();
  for (const Generator* version : versionsOf(generator.id, all)) out["versions"].push_back(version->version);
  for (const Stage& stage : generator.stages) out["stages"].push_back(stage.name);
  for (const Kind kind : generator.exampleKinds) {
    if (generator.can(Can::LearnFromCorpus)) out["exampleKinds"].push_back(std::string(nameOf(kind)));
  }
  for (const Preset& preset : generator.presets) {
    Recipe recipe(generator);
    recipe.apply(preset);
    Json& entry = out["presets"].emplace_back();
    entry["name"] = preset.name;
    entry["params"] = Json::object();
    for (const Param& param : generator.params) {
      const std::string& value = recipe.settings.text(param.name);
      if (value != param.defaultValue) entry["params"][param.name] = valueJson(param, value);
    }
  }
  for (const CodeLine& line : generator.pseudocode) {
    Json& entry = out["pseudocode"].emplace_back();
    entry["tag"] = line.tag;
    entry["stage"] = line.stage;
    entry["text"] = line.text;
  }
  return out;
}

}  // namespace

std::string catalogueJson(const std::vector<Generator>& generators, bool everyVersion) {
  Json list = Json::array();
  for (const Generator& generator : generators) {
    if (everyVersion || isNewest(generator, generators)) list.push_back(describe(generator, generators));
  }
  return dumpJson(list);
}

std::string declarationJson(const Generator& generator, const std::vector<Generator>& all) {
  return dumpJson(describe(generator, all));
}

std::string paramsJson(const std::vector<Param>& params) { return dumpJson(describe(params)); }

std::string evaluationJson(std::string_view file, std::string_view format, const Level& level,
                           const Evaluation& evaluation, bool withRoute) {
  Json out;
  out["file"] = std::string(file);
  out["format"] = std::string(format);
  out["kind"] = std::string(nameOf(level.kind));
  out["width"] = level.tiles.width;
  out["height"] = level.tiles.height;
  out["completable"] = evaluation.completable ? Json(*evaluation.completable) : Json();
  out["reason"] = evaluation.reason;
  if (withRoute) {
    out["inputs"] = evaluation.inputs;
    out["route"] = Json::array();
    for (const Point cell : evaluation.route) out["route"].push_back(std::vector{cell.x, cell.y});
  }
  for (const Metric& metric : evaluation.metrics)
    out[metric.id] = jsonNumber(parseNumber(formatNumber(metric.value, 4)).value());
  return dumpJson(out);
}

}  // namespace tw
