// Running a GAN's generator (Goodfellow and others 2014): noise goes in, a score for each tile comes out at each cell,
// and the best score wins.
#pragma once

#include "base/random.hpp"
#include "base/trace.hpp"
#include "nn/model.hpp"

namespace tw {

/// Standard normal noise. A cell's values depend on its place alone, so a larger level extends a smaller one.
Tensor latentNoise(Point size, int channels, Rng rng);
/// Moves from `latent` (0) to `other` (1), keeping the spread that the network was trained on.
void blendLatents(Tensor& latent, const Tensor& other, double share);
/// Runs a GAN's generator, and takes the best-scoring tile for each cell.
/// Its steps use the pseudocode tags latent, layer, odds and argmax.
Grid decodeLatent(const Model& model, const Tensor& latent, Point size, Trace* trace = nullptr);

}  // namespace tw
