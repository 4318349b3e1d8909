#include "finish/any_kind.hpp"

#include "finish/dungeon.hpp"
#include "finish/platformer.hpp"

namespace tw {

Generator withFinishByKind(Generator generator) {
  static const Generator dungeon = withDungeonFinish({});
  static const Generator platformer = withPlatformerFinish({});
  generator = withDungeonFinish(std::move(generator));
  for (const CodeLine& line : platformer.pseudocode) generator.explain({line});
  generator.finish = [](Grid& tiles, Job& job) {
    if (job.level.kind != Kind::Any) (isTopDown(job.level.kind) ? dungeon : platformer).finish(tiles, job);
  };
  return generator;
}

}  // namespace tw
