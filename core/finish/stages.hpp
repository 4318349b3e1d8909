// What all kinds of finishing share: adding stages to a declaration, and telling the user what they changed.
#pragma once

#include "recipe/generator.hpp"

namespace tw {

/// Shows a step that boxes the tiles which differ from `before`.
void showChanged(const Grid& before, const Grid& tiles, Job& job, const char* line, const char* what);

/// Makes a change, and shows which tiles it touched.
template <class Change>
void showChange(Grid& tiles, Job& job, const char* line, const char* what, Change change) {
  const Grid before = job.trace != nullptr ? tiles : Grid();
  change();
  showChanged(before, tiles, job, line, what);
}

/// The last stage of a generator that takes pins: it names those that finishing did not keep.
void mentionChangedPins(Grid& tiles, Job& job);

/// Ends a declaration with its finishing stages, between the parameters `finish` and `edits`.
Generator withFinishing(Generator generator, const std::vector<Stage>& stages);

/// The same, with shared stages. Its `finish` also works when lent to a generator that lists no finishing of its own.
template <std::vector<Stage> (*Stages)()>
Generator withSharedFinishing(Generator generator) {
  generator = withFinishing(std::move(generator), Stages());
  generator.finish = [](Grid& tiles, Job& job) {
    if (job.generator.can(Can::Finish)) return runStages(job.generator.stages, true, tiles, job);
    runStages(Stages(), true, tiles, job);
  };
  return generator;
}

}  // namespace tw
