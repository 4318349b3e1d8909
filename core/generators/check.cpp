// Mistakes in a declaration that would otherwise show only as an odd page, or as a broken link.
#include <set>
#include <stdexcept>

#include "generators/registry.hpp"
#include "recipe/builtin_files.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

template <class... Parts>
void require(bool holds, const Generator& generator, const Parts&... mistake) {
  if (!holds) throw std::logic_error(cat("the declaration of ", generator.versionedId(), ' ', mistake...));
}

bool offers(const Generator& generator, std::string_view name) {
  return std::any_of(generator.params.begin(), generator.params.end(),
                     [&](const Param& param) { return param.name == name && !param.isFixed; });
}

void checkNames(const Generator& generator) {
  std::set<std::string> tags{"done"};
  for (const CodeLine& line : generator.pseudocode) {
    require(tags.insert(line.tag).second, generator, "has two lines of pseudocode with the tag ", quote(line.tag),
            ", perhaps one from finishing; rename yours");
  }
  std::set<std::string> keys{"g", "v", "seed"};
  for (const Param& param : generator.params)
    require(keys.insert(param.name).second, generator, "would have the key ", quote(param.name), " twice in a link");
  std::set<std::string> stages;
  for (const Stage& stage : generator.stages)
    require(stages.insert(stage.name).second, generator, "has two stages named ", quote(stage.name));
  require(std::is_partitioned(generator.stages.begin(), generator.stages.end(),
                              [](const Stage& stage) { return !stage.isFinishing; }),
          generator, "lists a stage of its method after finishing; name the stage to add it after");
  require(generator.module != "whole" &&
              generator.module.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") == std::string::npos,
          generator, "must name its module with small letters, digits and hyphens, and not \"whole\"");
}

void checkCapabilities(const Generator& generator) {
  for (const Can capability : generator.capabilities) {
    const Contract& contract = contractOf(capability);
    for (const auto param : words(contract.params))
      require(offers(generator, param), generator, "claims ", quote(contract.name), " without the parameter ", param);
  }
  // The core itself reads these parameters, so their names can mean nothing else.
  for (const Can capability : {Can::Finish, Can::TakeEdits, Can::TakePins, Can::LearnFromCorpus, Can::RunModel}) {
    const char* param = contractOf(capability).params;
    require(generator.can(capability) || !offers(generator, param), generator, "has the parameter ", param,
            " without its capability");
  }
  require(!generator.can(Can::RunModel) ||
              (generator.model != nullptr && !generator.architecture.empty() && !generator.assets.weights.empty()),
          generator, "runs a model, so it needs `model`, `architecture` and weights");
}

void checkAssets(const Generator& generator) {
  for (const std::string& folder : {generator.assets.corpus, generator.assets.samples}) {
    const auto isInFolder = [&](const BuiltinFile& file) { return file.path.starts_with(folder + '/'); };
    require(folder.empty() || std::any_of(builtinFiles().begin(), builtinFiles().end(), isInFolder), generator,
            "names data/", folder, ", which holds no levels");
  }
  require(generator.kind != Kind::Platformer || !generator.assets.corpus.empty(), generator,
          "makes platformers, so its assets must name the corpus that they are measured against");
}

void checkSuperseded(const Generator& old, const Generator& newest) {
  require(old.module.empty(), old, "is superseded, so it must be in no starter module");
  for (const Param& param : old.params)
    require(param.isFixed || offers(newest, param.name), newest, "must take the earlier parameter ", param.name);
  for (const Preset& preset : old.presets) {
    const auto isKept = [&](const Preset& other) { return other.name == preset.name; };
    require(std::any_of(newest.presets.begin(), newest.presets.end(), isKept), newest, "must keep the earlier preset ",
            quote(preset.name));
  }
}

}  // namespace

void checkDeclarations(const std::vector<Generator>& all) {
  for (const Generator& generator : all) {
    checkNames(generator);
    checkCapabilities(generator);
    checkAssets(generator);
    const auto versions = versionsOf(generator.id, all);
    for (std::size_t i = 0; i < versions.size(); ++i) {
      require(versions[i]->version == static_cast<int>(i) + 1, generator,
              "needs each version from 1 up exactly once in core/generators/registry.cpp");
    }
    if (&generator != versions.back()) checkSuperseded(generator, *versions.back());
  }
}

}  // namespace tw
