// Grows one section from a shape model, after Guzdial and Riedl 2016. It takes a source section's sprite counts as its
// goal, and adds shapes until they are met. Each time it draws some proposals, and keeps the one that lies at a known
// offset from the most shapes so far, with ground before all else. The tests of what fits are our own.
#pragma once

#include <optional>

#include "base/random.hpp"
#include "shapes/shape_model.hpp"

namespace tw {

struct PlacedShape {
  const Piece* piece;
  /// Its bottom left corner in the section.
  Point anchor;
  /// The anchors of the earlier shapes whose offsets to this one were seen in the corpus.
  std::vector<Point> backers;
  /// It stands where the goal has it, and was not chosen among proposals.
  bool isFromGoal = false;

  Point corner() const { return anchor - Point{0, piece->tiles.height - 1}; }
  /// `origin` is where the section's corner lies in `tiles`. What falls outside is left out.
  void drawOn(Grid& tiles, Point origin) const;
};

/// `tiles` is always `shapes` drawn over sky, and no two shapes overlap. The model must outlive the draft.
class SectionDraft {
 public:
  /// With `wholeShapes`, the goal's roofs and edge ground stay in place, and other shapes keep near their own height.
  SectionDraft(const ShapeModel& model, const Section& goal, bool wholeShapes);

  /// Call it once. It tries `proposals` candidates for each shape, and may stop short of the goal if none fit.
  void grow(int proposals, Rng& rng);

  const Section& goal() const { return goal_; }
  const Grid& tiles() const { return tiles_; }
  /// In the order of placing.
  const std::vector<PlacedShape>& shapes() const { return shapes_; }

 private:
  void placeStartingShapes();
  std::optional<PlacedShape> bestProposal(int proposals, Rng& rng) const;
  PlacedShape propose(Rng& rng) const;
  const Piece& pieceInStyleOf(const Piece& piece, Rng& rng) const;
  bool fits(const PlacedShape& shape) const;
  bool isCrowded(const PlacedShape& shape) const;
  bool hasRoomFor(const PlacedShape& shape) const;
  std::vector<Point> backersOf(const PlacedShape& shape) const;
  std::size_t scoreOf(const PlacedShape& shape) const;
  bool isGround(const Piece& piece) const;
  bool isFrame(const Piece& piece) const;
  bool wantsMore() const;
  void add(PlacedShape shape);

  const ShapeModel& model_;
  const Section& goal_;
  bool wholeShapes_;
  Grid tiles_;
  /// For each sprite, the goal's count less the tiles placed. It is negative after an overshoot.
  std::vector<int> wanted_;
  std::vector<PlacedShape> shapes_;
};

}  // namespace tw
