#include "finish/stages.hpp"

#include "recipe/edits.hpp"

namespace tw {

Generator withFinishing(Generator generator, const std::vector<Stage>& stages) {
  std::erase_if(generator.stages, [](const Stage& stage) { return stage.isFinishing; });
  generator.add({finishParam()});
  for (const Stage& stage : stages) generator.addStage(stage);
  generator.add({editsParam()});
  for (const Can capability : {Can::Finish, Can::TakeEdits}) generator.capabilities.push_back(capability);
  return generator;
}

}  // namespace tw
