#include "finish/any_kind.hpp"

#include "finish/dungeon.hpp"
#include "finish/platformer.hpp"
#include "finish/stages.hpp"

namespace tw {
namespace {

std::vector<Stage> stagesByKind() {
  std::vector<Stage> stages = dungeonStages();
  for (Stage& stage : stages) stage.appliesTo = isTopDown;
  for (const Stage& stage : platformerStages()) stages.emplace_back(stage).appliesTo = isPlatformer;
  stages.back().appliesTo = nullptr;  // it names changed pins
  return stages;
}

}  // namespace

Generator withFinishByKind(Generator generator) { return withSharedFinishing<stagesByKind>(std::move(generator)); }

}  // namespace tw
