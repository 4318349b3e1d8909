#include "finish/stages.hpp"

#include "recipe/codes.hpp"

namespace tw {

void showChanged(const Grid& before, const Grid& tiles, Job& job, const char* line, const char* what) {
  constexpr int kMostMarks = 300;
  job.show(line, tiles, [&](Step& step) {
    int changed = 0;
    for (int i = 0; i < tiles.area(); ++i) {
      if (before.cells[i] != tiles.cells[i] && changed++ < kMostMarks) step.mark(Shape::Box, cellAt(tiles.pointAt(i)));
    }
    step.say(what, ": ", countOf(changed, "tile"), " changed.");
  });
}

void mentionChangedPins(Grid& tiles, Job& job) {
  constexpr std::size_t kMostNamed = 5;
  std::vector<std::string> cells;
  for (const Edit& pin : drawnTiles(job, "pins")) {
    if (tiles.valueOr(pin.cell, pin.tile) != pin.tile) cells.push_back(cat(pin.cell.x, ", ", pin.cell.y));
  }
  if (cells.empty()) return;
  const std::string more = cells.size() > kMostNamed ? cat(", and ", cells.size() - kMostNamed, " more,") : "";
  cells.resize(std::min(cells.size(), kMostNamed));
  job.notice(cat("Finishing had to change the pin", cells.size() > 1 ? "s" : "", " at ", join(cells, "; "), more,
                 " to keep the level sound."));
}

Generator withFinishing(Generator generator, const std::vector<Stage>& stages) {
  std::erase_if(generator.stages, [](const Stage& stage) { return stage.isFinishing; });
  generator.add({finishParam()});
  for (const Stage& stage : stages) generator.addStage(stage);
  generator.add({editsParam()});
  for (const Can capability : {Can::Finish, Can::TakeEdits}) generator.capabilities.push_back(capability);
  return generator;
}

}  // namespace tw
