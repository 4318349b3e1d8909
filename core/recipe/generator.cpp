#include "recipe/generator.hpp"

#include "base/error.hpp"

namespace tw {

const Contract& contractOf(Can capability) {
  static constexpr std::array<Contract, static_cast<int>(Can::RunProgram) + 1> kContracts{{
      {"finish", "finish"},
      {"edits", "edits"},
      {"pins", "pins"},
      {"stairs", "entrance exit"},
      {"endless", "x y width height chunk"},
      {"length", "width"},
      {"rule", "rule fill steps"},
      {"corpus", "corpus"},
      {"samples", "sample"},
      {"footage", ""},
      {"inference", ""},
      {"model", "model"},
      {"styles", "painted style"},
      {"latent", "latent"},
      {"latentMap", "map_x map_y"},
      {"rerolls", "rerolls"},
      {"program", "program"},
  }};
  return kContracts[static_cast<int>(capability)];
}

const char* nameOf(Idea idea) { return std::array{"construct", "grow", "search", "learn"}[static_cast<int>(idea)]; }

std::string Generator::versionedId() const { return cat(id, '@', version); }

bool Generator::can(Can capability) const {
  return std::find(capabilities.begin(), capabilities.end(), capability) != capabilities.end();
}

void Generator::add(std::initializer_list<Param> more) {
  for (const Param& param : more) params.push_back(param);
}

void Generator::explain(std::initializer_list<CodeLine> more) {
  for (const CodeLine& line : more) pseudocode.push_back(line);
}

Param finishParam() {
  return boolParam("finish", "Finish the level", true, "Turn off to see what the method alone made.");
}

Recipe::Recipe(const Generator& maker)
    : generator(&maker), settings(maker.params, {maker.versionedId(), maker.assets}) {}

void Recipe::setSeed(std::string_view text) { seed = textParam("seed", "", "", "").canonical(text); }

void Recipe::apply(const Preset& preset) {
  for (const auto assignment : split(preset.settings, '&')) {
    if (!assignment.empty()) settings.assign(assignment);
  }
}

void Recipe::applyPreset(std::string_view name) {
  std::vector<std::string> names;
  for (const Preset& preset : generator->presets) {
    if (lowercase(preset.name) == lowercase(name)) return apply(preset);
    names.push_back(preset.name);
  }
  refuse({ErrorCode::UnknownPreset}, "unknown preset ", quote(name), "; the presets are ", join(names));
}

Job::Job(const Recipe& recipe, Library& files, Trace* steps)
    : Settings(recipe.settings), generator(*recipe.generator), seed(recipe.seed), library(files), trace(steps) {
  level.kind = generator.kind;
}

void Job::notice(std::string text) { level.notices.push_back(std::move(text)); }

}  // namespace tw
