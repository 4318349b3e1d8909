#include <iostream>

#include "commands.hpp"
#include "formats/reports.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"
#include "search/rule_evolution.hpp"
#include "training/trainers.hpp"

namespace tw::cli {
namespace {

const std::vector<Generator>& catalogueFor(const Options& options) {
  return options.training ? trainers() : generators();
}

std::vector<const Generator*> chosen(const Options& options) {
  const std::vector<Generator>& catalogue = catalogueFor(options);
  if (options.id == evolutionLab().id) return {&evolutionLab()};
  if (options.id.starts_with(evolutionLab().id + "@"))
    return {&evolutionLab(options.id.substr(options.id.find('@') + 1))};
  if (!options.id.empty()) {
    const Generator& named = options.training ? findTrainer(options.id) : findVersion(options.id, catalogue);
    return options.everyVersion ? versionsOf(named.id, catalogue) : std::vector{&named};
  }
  std::vector<const Generator*> all;
  for (const Generator& generator : catalogue) {
    if (options.everyVersion || isNewest(generator, catalogue)) all.push_back(&generator);
  }
  return all;
}

void printRow(const char* label, const std::vector<std::string>& names) {
  if (!names.empty()) std::cout << "    " << label << ": " << join(names) << '\n';
}

void printSummary(const Generator& generator, const std::vector<Generator>& catalogue) {
  std::vector<std::string> others;
  for (const Generator* version : versionsOf(generator.id, catalogue)) {
    if (version != &generator) others.push_back(version->versionedId());
  }
  std::cout << generator.id << " (" << nameOf(generator.kind) << ", version " << generator.version << ')'
            << (others.empty() ? "" : ", also " + join(others)) << "\n    " << generator.summary << '\n';
}

void printDetails(const Generator& generator) {
  std::vector<std::string> stages;
  for (const Stage& stage : generator.stages) stages.push_back(stage.name);
  if (generator.generate != nullptr) printRow("stages", stages);
  std::vector<std::string> assets = generator.assets.weights;
  assets.insert(assets.end(), {generator.assets.corpus, generator.assets.samples});
  std::erase(assets, "");
  printRow("assets", assets);
  for (const Param& param : generator.params) {
    if (param.isFixed) continue;
    std::cout << "\n  " << param.name << ": " << param.allowed() << ", default " << quote(param.defaultValue)
              << "\n    " << param.help << (param.condition.empty() ? "" : cat(" Only with ", param.condition, '.'))
              << '\n';
  }
  for (const Preset& preset : generator.presets) std::cout << "\n  --preset " << quote(preset.name);
  std::cout << '\n';
}

}  // namespace

void listCommand(const Options& options) {
  if (options.json) {
    std::vector<std::string> entries;
    for (const Generator* generator : chosen(options))
      entries.push_back(declarationJson(*generator, catalogueFor(options)));
    std::cout << '[' << join(entries, ",") << "]\n";
    return;
  }
  for (const Generator* generator : chosen(options)) {
    printSummary(*generator, catalogueFor(options));
    if (!options.id.empty()) printDetails(*generator);
  }
}

}  // namespace tw::cli
