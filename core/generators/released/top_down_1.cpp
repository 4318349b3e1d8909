// Version 1 of the top-down generators. It takes no brief: finishing ignores pins and wrapping, a drawn entrance is a
// second one, and an unlucky seed is refused.
#include "finish/brief.hpp"
#include "finish/footing.hpp"

namespace tw {

Generator quadtreeGenerator();
Generator bspGenerator();
Generator agentGenerator();
Generator grammarGenerator();
Generator dungeonGanGenerator();
Generator caveGenerator();
Generator wfcGenerator();

namespace {

Generator withoutBrief(const Generator& second) {
  Generator old = second.previousVersion();
  std::erase(old.capabilities, Can::TakeBrief);
  old.rules = RuleSet::Classic;
  old.draw = nullptr;
  old.attempts = 1;
  for (const Param& param : briefParams()) old.fixParam(param.name, param.defaultValue);
  return old;
}

Generator withoutFitting(const Generator& second) {
  Generator old = withoutBrief(second);
  old.dropStage("fit");
  return old;
}

}  // namespace

Generator quadtreeVersion1() { return withoutFitting(quadtreeGenerator()); }
Generator bspVersion1() { return withoutFitting(bspGenerator()); }
Generator agentVersion1() { return withoutFitting(agentGenerator()); }
Generator grammarVersion1() { return withoutBrief(grammarGenerator()); }
Generator caveVersion1() { return withoutFitting(caveGenerator()); }

Generator wfcVersion1() {
  Generator old = withoutSureFooting(withoutFitting(wfcGenerator()));
  old.dropStage("clear stairs");
  old.fixParam("ground_first", "false");
  old.fixParam("weights", "");
  old.fixParam("balance", "false");
  std::find_if(old.params.begin(), old.params.end(), [](const Param& param) { return param.name == "n"; })->min = 2;
  return old;
}

Generator dungeonGanVersion1() {
  Generator old = withoutFitting(dungeonGanGenerator());
  old.summary = "A small neural network that has studied quadtree dungeons turns noise into new ones.";
  old.assets.weights = {"dungeon-gan-1", "dungeon-gan-dense-1"};
  std::erase(old.capabilities, Can::PaintStyles);
  old.fixParam("style", "halls");
  old.fixParam("other_style", "caves");
  old.fixParam("morph", "0");
  old.fixParam("painted", "");
  return old;
}

}  // namespace tw
