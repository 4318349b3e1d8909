// A GAN learns from small windows of its examples, drawn at random.
#pragma once

#include "backprop/losses.hpp"
#include "training/examples.hpp"

namespace tw {

struct Crops {
  Choices tiles;
  /// The same, one-hot.
  Batch channels;
  /// For each crop.
  std::vector<int> styles;
};

struct Framing {
  Point crop;
  /// A network may make more than a crop. The crop then lies at the top left, and the commonest tile fills the rest.
  Point canvas;
  /// The tiles that one cell of noise stands for.
  Point cell;
};

class Cropper {
 public:
  /// `styles` are the settings to tell apart. `linesUp` puts pipes and rooms where the network's own cells begin.
  Cropper(const Examples& examples, Framing framing, const std::vector<std::string>& styles, bool linesUp);

  Crops draw(int count, Rng& rng) const;
  /// The crop in one image of a batch's choices.
  Grid gridOf(const Choices& tiles, int image) const;

 private:
  struct Source {
    Grid tiles;
    int style;
    /// The places that a crop can have, across and down.
    Point places;
  };

  void countPlaces();

  std::string alphabet_;
  std::array<std::uint8_t, 256> channelOf_{};
  char filler_;
  Framing framing_;
  Point step_{1, 1};
  std::vector<Source> sources_;
  /// The places in all sources up to and with each one.
  std::vector<int> totals_;
};

}  // namespace tw
