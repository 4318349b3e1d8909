// Declarations as JSON. Every starter module needs this, and most need no other JSON, so it is written as plain text:
// the JSON library would add a twentieth to the first download.
#include <map>

#include "formats/reports.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

/// Members by name, each already written as JSON.
using WrittenMembers = std::map<std::string, std::string, std::less<>>;

std::string textJson(std::string_view text) {
  constexpr std::string_view kHexDigits = "0123456789abcdef";
  std::string out = "\"";
  for (const char c : text) {
    if (c == '\n') {
      out += "\\n";
    } else if (static_cast<unsigned char>(c) < ' ') {
      out += cat("\\u00", kHexDigits[c / 16], kHexDigits[c % 16]);
    } else {
      out += c == '"' || c == '\\' ? cat('\\', c) : cat(c);
    }
  }
  return out + '"';
}

std::string listJson(const std::vector<std::string>& written) { return cat('[', join(written, ","), ']'); }

std::string textsJson(std::vector<std::string> texts) {
  for (std::string& text : texts) text = textJson(text);
  return listJson(texts);
}

std::string objectJson(const WrittenMembers& members) {
  std::vector<std::string> written;
  for (const auto& [name, value] : members) written.push_back(cat(textJson(name), ':', value));
  return cat('{', join(written, ","), '}');
}

/// A number or a flag is spelt in a link just as in JSON.
std::string valueJson(const Param& param, const std::string& text) {
  return param.type == ParamType::Choice || param.type == ParamType::Text ? textJson(text) : text;
}

std::string paramJson(const Param& param) {
  const bool isNumber = param.type == ParamType::Int || param.type == ParamType::Float;
  WrittenMembers out;
  out["name"] = textJson(param.name);
  out["label"] = textJson(param.label);
  out["help"] = textJson(param.help);
  out["type"] = textJson(nameOf(param.type));
  out["default"] = valueJson(param, param.defaultValue);
  out["min"] = isNumber ? cat(param.min) : "null";
  out["max"] = isNumber ? cat(param.max) : "null";
  out["choices"] = textsJson(param.choices);
  out["editor"] = textJson(param.editor);
  out["advanced"] = param.isAdvanced ? "true" : "false";
  out["condition"] = textJson(param.condition);
  return objectJson(out);
}

std::string capabilitiesJson(const Generator& generator) {
  WrittenMembers out;
  for (const Can capability : generator.capabilities) {
    const Contract& contract = contractOf(capability);
    std::vector<std::string> params;
    for (const auto param : words(contract.params)) params.emplace_back(param);
    out[contract.name] = textsJson(params);
  }
  return objectJson(out);
}

std::string assetsJson(const Assets& assets) {
  return cat(R"({"corpus":)", textJson(assets.corpus), R"(,"samples":)", textJson(assets.samples), R"(,"weights":)",
             textsJson(assets.weights), '}');
}

std::string presetJson(const Generator& generator, const Preset& preset) {
  Recipe recipe(generator);
  recipe.apply(preset);
  WrittenMembers changed;
  for (const Param& param : generator.params) {
    const std::string& value = recipe.settings.text(param.name);
    if (value != param.defaultValue) changed[param.name] = valueJson(param, value);
  }
  return cat(R"({"name":)", textJson(preset.name), R"(,"params":)", objectJson(changed), '}');
}

std::string codeLineJson(const CodeLine& line) {
  return cat(R"({"stage":)", textJson(line.stage), R"(,"tag":)", textJson(line.tag), R"(,"text":)", textJson(line.text),
             '}');
}

template <class Items, class Write>
std::string eachJson(const Items& items, Write write) {
  std::vector<std::string> written;
  written.reserve(items.size());
  for (const auto& item : items) written.push_back(write(item));
  return listJson(written);
}

}  // namespace

std::string paramsJson(const std::vector<Param>& params) {
  std::vector<std::string> written;
  for (const Param& param : params) {
    if (!param.isFixed) written.push_back(paramJson(param));
  }
  return listJson(written);
}

std::string declarationJson(const Generator& generator, const std::vector<Generator>& all) {
  WrittenMembers out;
  out["id"] = textJson(generator.id);
  out["version"] = cat(generator.version);
  out["name"] = textJson(generator.name);
  out["kind"] = textJson(nameOf(generator.kind));
  out["summary"] = textJson(generator.summary);
  out["idea"] = textJson(nameOf(generator.idea));
  out["use"] = textJson(generator.use);
  out["rules"] = textJson(nameOf(generator.rules));
  out["credit"] = textJson(generator.credit);
  out["params"] = paramsJson(generator.params);
  out["module"] = textJson(generator.module.empty() ? "whole" : generator.module);
  out["capabilities"] = capabilitiesJson(generator);
  out["architecture"] = textJson(generator.architecture);
  out["assets"] = assetsJson(generator.assets);
  out["versions"] = eachJson(versionsOf(generator.id, all), [](const Generator* one) { return cat(one->version); });
  out["stages"] = eachJson(generator.stages, [](const Stage& stage) { return textJson(stage.name); });
  out["exampleKinds"] = generator.can(Can::LearnFromCorpus)
                            ? eachJson(generator.exampleKinds, [](Kind kind) { return textJson(nameOf(kind)); })
                            : "[]";
  out["presets"] = eachJson(generator.presets, [&](const Preset& preset) { return presetJson(generator, preset); });
  out["pseudocode"] = eachJson(generator.pseudocode, codeLineJson);
  return objectJson(out);
}

std::string catalogueJson(const std::vector<Generator>& generators, bool everyVersion) {
  std::vector<std::string> written;
  for (const Generator& generator : generators) {
    if (everyVersion || isNewest(generator, generators)) written.push_back(declarationJson(generator, generators));
  }
  return listJson(written);
}

}  // namespace tw
