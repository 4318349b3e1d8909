// What a model file means: its metadata says which network the tensors make, and which tiles that network draws.
#pragma once

#include "base/tiles.hpp"
#include "nn/lstm.hpp"
#include "nn/network.hpp"

namespace tw {

/// A trained network, and how to read its output as tiles.
struct Model {
  std::string architecture;
  Kind kind = Kind::Dungeon;
  /// The tile that each output channel stands for.
  std::string alphabet;
  /// The architecture, "gan" or "lstm", says which of these two is set.
  Network network;
  Lstm lstm;
  /// Pushes on a GAN's latent channels that mean something, by name.
  std::map<std::string, std::vector<float>> directions;
  int weightCount = 0;
  /// JSON: what it was trained on, with losses and snapshots from the run. May be empty.
  std::string training;
  /// A conditional GAN's last input channels say how much of each of these to draw. An LSTM has cues for each.
  std::vector<std::string> styles;
  /// The height of a side-view level.
  int rows = kPlatformerRows;
  /// The id of the generator that it was trained for. Only a model of the kind `Any` needs to say.
  std::string generator;
  /// The tile that stands for the player's route in an LSTM's alphabet, or 0.
  char routeMark = 'x';

  int noiseChannels() const { return network.inputs() - static_cast<int>(styles.size()); }
};

/// Reads a safetensors file. Throws InputError, naming the fault.
Model readModel(std::string_view bytes);

}  // namespace tw
