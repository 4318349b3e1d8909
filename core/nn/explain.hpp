// The steps that show a GAN at work: noise in, each layer, the odds of each tile.
#pragma once

#include "base/trace.hpp"
#include "nn/model.hpp"

namespace tw {

void explainNoise(Step& step, const Model& model, const Tensor& latent);
void explainLayer(Step& step, const Model& model, const Layer& layer, const Tensor& output);
/// `cells` is the size of the latent.
void explainOdds(Step& step, const Model& model, const Tensor& scores, Point cells);

/// The cells of an input of size `cells` that one cell of the output depends on: its receptive field.
Rect sourceOf(const Network& network, Point cells, Point output);

}  // namespace tw
