// The levels that a run learns from: where they come from, and how they are fitted to its network.
#pragma once

#include "recipe/generator.hpp"
#include "recipe/library.hpp"

namespace tw {

struct Examples {
  /// The trainer's own kind, or `Any` for levels in another alphabet.
  Kind kind = Kind::Platformer;
  /// A side-view network makes a strip as tall as its examples. A top-down one makes any size.
  bool isStrip = true;
  std::vector<Grid> levels;
  /// For the model card.
  std::string origin;
  std::vector<std::string> notices;

  /// Its symbols, in ASCII order.
  std::string alphabet() const { return Corpus{kind, levels}.alphabet(); }
  /// The settings that its levels have, in the order of `kSceneNames`. None unless they are platformers.
  std::vector<std::string> settings() const;
};

/// The place of a level's setting among `settings`, or 0 if there are none.
int styleOf(const Grid& level, const std::vector<std::string>& settings);

/// The smallest example that is of any use.
Point smallestExample(bool isStrip);

/// Throws InputError, saying what is needed, if they are too few, too small or too plain.
Examples examplesFor(const Recipe& recipe, Library& library);

}  // namespace tw
