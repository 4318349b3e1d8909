// The parameter `setting`. A window of a platformer does not say whether it is underground, so a model that learns from
// mixed examples drifts between them. A learner takes the examples of one setting, and a network is told which to draw.
#pragma once

#include <memory>

#include "analysis/scene.hpp"
#include "nn/model.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// Declares `setting` first, its two presets, and `mix`, which only a generator that takes a corpus offers.
Generator withSetting(Generator generator);
Scene sceneOf(const Settings& settings);

/// The examples of this scene, or of the commonest if it has none. Those underground are cut to their roofs.
Corpus examplesIn(const Corpus& corpus, Scene scene);
/// `Library::examplesFor`, and a notice of which of the user's examples that leaves out.
std::shared_ptr<const Corpus> examplesOfSetting(Job& job);

/// The place of the job's setting among the model's styles. -1, with a notice if that matters, if it has none.
int styleOfSetting(const Model& model, Job& job);

}  // namespace tw
