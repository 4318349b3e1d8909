// A version is a list of stages. These run such a list, and make one version's list from another's.
#include <stdexcept>

#include "recipe/generator.hpp"

namespace tw {
namespace {

template <class Named>
auto findNamed(std::vector<Named>& list, std::string_view name, const Generator& owner) {
  const auto found = std::find_if(list.begin(), list.end(), [&](const Named& item) { return item.name == name; });
  if (found == list.end()) throw std::logic_error(cat(owner.versionedId(), " has no stage or parameter ", quote(name)));
  return found;
}

bool hasLine(const Stage& stage, const CodeLine& line) {
  return std::any_of(stage.pseudocode.begin(), stage.pseudocode.end(),
                     [&](const CodeLine& own) { return std::string_view(own.tag) == line.tag; });
}

}  // namespace

Stage methodStage() {
  return {.name = "method",
          .run = [](Grid& tiles, Job& job) { tiles = job.generator.generate(job); },
          .isFinishing = false};
}

void runStages(const std::vector<Stage>& stages, bool finishing, Grid& tiles, Job& job) {
  for (const Stage& stage : stages) {
    if (stage.isFinishing == finishing && (stage.appliesTo == nullptr || stage.appliesTo(job.level.kind)))
      stage.run(tiles, job);
  }
}

void Generator::addStage(Stage stage, std::string_view after) {
  const auto place = after.empty() ? stages.end() : findNamed(stages, after, *this) + 1;
  const auto firstLaterLine = std::find_if(pseudocode.begin(), pseudocode.end(), [&](const CodeLine& line) {
    return std::any_of(place, stages.end(), [&](const Stage& later) { return hasLine(later, line); });
  });
  pseudocode.insert(firstLaterLine, stage.pseudocode.begin(), stage.pseudocode.end());
  for (const Param& param : stage.params) params.push_back(param);
  if (stage.isFinishing) finish = [](Grid& tiles, Job& job) { runStages(job.generator.stages, true, tiles, job); };
  stages.insert(place, std::move(stage));
}

Generator Generator::previousVersion() const {
  Generator previous = *this;
  --previous.version;
  previous.module.clear();
  return previous;
}

void Generator::swapStage(std::string_view stage, Stage::Run run) { findNamed(stages, stage, *this)->run = run; }

void Generator::dropStage(std::string_view stage) {
  const auto dropped = findNamed(stages, stage, *this);
  std::erase_if(pseudocode, [&](const CodeLine& line) { return hasLine(*dropped, line); });
  for (const Param& param : dropped->params) {
    fixParam(param.name, param.defaultValue);
    params.erase(findNamed(params, param.name, *this));
  }
  stages.erase(dropped);
}

void Generator::setDefault(std::string_view param, std::string_view value) {
  Param& changed = *findNamed(params, param, *this);
  changed.defaultValue = changed.canonical(value);
}

void Generator::fixParam(std::string_view param, std::string_view value) {
  setDefault(param, value);
  findNamed(params, param, *this)->isFixed = true;
  std::erase_if(presets, [&](const Preset& preset) {
    return cat('&', preset.settings).find(cat('&', param, '=')) != std::string::npos;
  });
}

}  // namespace tw
