// The middle of a variational autoencoder (Kingma and Welling 2014). The encoder gives each latent a mean and a log
// variance, and pays for how far those are from plain noise. So plain noise, too, decodes to something like an example.
#pragma once

#include "backprop/functions.hpp"
#include "backprop/losses.hpp"

namespace tw {

/// The encoder's noise for some crops: latent = mean + chance · deviation.
class Encoding {
 public:
  Encoding(Batch encoded, Batch chance) : encoded_(std::move(encoded)), chance_(std::move(chance)) {}

  Batch latent() const {
    Batch latent = chance_;
    forEachLatent([&](int cell, int c, float mean, float logVariance) {
      latent.cell(cell)[c] = mean + chance_.cell(cell)[c] * quickExp(logVariance / 2);
    });
    return latent;
  }

  /// How far the noise is from plain random noise, for a crop. The gradient, by the encoder's output, is that of
  /// `weight` times this and of the loss that `byLatent` came from.
  Loss divergence(const Batch& byLatent, float weight) const {
    Loss loss{0, encoded_.zerosLike()};
    const float share = 1 / static_cast<float>(chance_.count);
    forEachLatent([&](int cell, int c, float mean, float logVariance) {
      const float deviation = quickExp(logVariance / 2);
      const float slope = byLatent.cell(cell)[c];
      loss.value += share * (mean * mean + deviation * deviation - 1 - logVariance) / 2;
      float* gradient = loss.gradient.cell(cell) + c;
      gradient[0] = slope + weight * share * mean;
      gradient[chance_.channels] =
          (slope * chance_.cell(cell)[c] * deviation + weight * share * (deviation * deviation - 1)) / 2;
    });
    return loss;
  }

 private:
  template <class Visit>
  void forEachLatent(Visit visit) const {
    for (int cell = 0; cell < chance_.cells(); ++cell) {
      const float* both = encoded_.cell(cell);
      for (int c = 0; c < chance_.channels; ++c) visit(cell, c, both[c], both[chance_.channels + c]);
    }
  }

  Batch encoded_;
  Batch chance_;
};

}  // namespace tw
