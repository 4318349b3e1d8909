// What the generators that run a trained model share: choosing and checking the model, and steering a GAN's noise.
#pragma once

#include "nn/model.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// Empty for the built-in model, "file:" and the fingerprint of the user's own, or "recipe:" and how to train one.
Param modelParam();
/// For `Generator::model`, in a version that has one file of weights.
std::string onlyWeights(const Settings& settings);

/// The name of the model that a recipe runs, or "".
std::string modelNameOf(const Generator& generator, const Settings& settings);
/// Throws InputError if the model is not of this architecture, or not for the generator's kind of level.
const Model& modelFor(const Generator& generator, const Settings& settings, Library& library,
                      std::string_view architecture);
/// The job's model. The level takes its kind, and is not finished if that is another alphabet.
const Model& modelToRun(Job& job);

/// The recipe with every parameter at its default, but for those that choose its model.
Recipe plainRecipeOfModel(Recipe recipe);

/// Declares variety, blend, other_seed, latent and model, and the pseudocode of a GAN.
Generator withLatentSpace(Generator generator);
/// Blends the other seed in, scales by the variety, and adds the result of a search.
void steerLatent(Tensor& latent, const Job& job);
/// A search pushes each channel in each of a few zones of the level. This is the number of zones across and down.
Point latentZones(Kind kind);

}  // namespace tw
