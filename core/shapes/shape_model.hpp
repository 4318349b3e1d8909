// The model of level sections of Guzdial and Riedl 2016, whose names for its parts are G, D, N and S. Examples are cut
// into sections, and those into shapes of one sprite. k-means groups sections by their counts of sprites, and shapes
// into styles by size and place. The model remembers the offsets seen between styles, but not how often.
//
// A sprite is a sort of tile, such as brick. A `Piece` is a shape as an example has it, and a `PlacedShape` is one put
// into a new section. The paper's "style" is both a cluster of shapes and the name of a score, here `displacement`.
#pragma once

#include <set>

#include "base/grid.hpp"

namespace tw {

inline constexpr int kSectionWidth = 16;

/// G: a connected group of one sprite. The parts of a pipe, or of a cannon, count as one sprite.
struct Piece {
  /// Other cells of its box are 0.
  Grid tiles;
  /// Its bottom left corner in its section. The differences between these are the offsets, D.
  Point anchor;
  int sprite = 0;
  int size = 0;
  /// Whether it stood on something, as a pipe or an enemy does.
  bool isSupported = false;
  int section = 0;
  /// S: its cluster among the pieces of its sprite.
  int style = 0;
};

struct Section {
  Grid tiles;
  /// N: the tiles of each sprite.
  std::vector<int> counts;
  std::vector<int> pieces;
  int cluster = 0;
};

struct ShapeModel {
  /// The levels are of one height. Throws InputError if they hold no shapes.
  /// With `wholeShapes`, a pipe that a section's edge cuts in two is left out.
  explicit ShapeModel(const std::vector<Grid>& levels, bool wholeShapes = false);

  /// Whether these tiles occur anywhere in the levels.
  bool isCopy(const Grid& section) const;
  /// The paper's style score: how far a tile lies, on average, from the same sprite in the nearest source section.
  double displacement(const Grid& section, int cluster) const;

  std::string sprites;
  std::vector<Section> sections;
  std::vector<Piece> pieces;
  /// The pieces of each style, in the sections of each cluster.
  std::vector<std::vector<std::vector<int>>> piecesOf;
  /// Each (style, other style, offset between them) that was seen, hashed and sorted.
  std::vector<std::uint64_t> relations;
  static std::uint64_t relationKey(int style, int otherStyle, Point offset);

 private:
  void addSection(const Grid& tiles);
  void findStyles();

  std::set<std::uint64_t> windows_;
};

}  // namespace tw
