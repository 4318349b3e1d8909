#include "shapes/section_draft.hpp"

#include "base/tiles.hpp"

namespace tw {
namespace {

/// Growing ends after this many rounds, in all, in which no proposal fits.
constexpr int kMostMisses = 4;
/// The rows that a floating platform keeps free of ground, above and below.
constexpr int kJumpRows = 3;
/// How far a shape may lie from the row that it had in its source. Offsets add up, and would walk shapes into the sky.
constexpr int kMostRowsAdrift = 1;
/// Ground counts as this many backers, so that it is laid before what stands on it.
constexpr std::size_t kGroundBonus = 100;

}  // namespace

void PlacedShape::drawOn(Grid& tiles, Point origin) const {
  const Grid& own = piece->tiles;
  for (int i = 0; i < own.area(); ++i) {
    const Point cell = origin + corner() + own.pointAt(i);
    if (own.cells[i] != 0 && tiles.contains(cell)) tiles[cell] = own.cells[i];
  }
}

SectionDraft::SectionDraft(const ShapeModel& model, const Section& goal, bool wholeShapes)
    : model_(model),
      goal_(goal),
      wholeShapes_(wholeShapes),
      tiles_(kSectionWidth, goal.tiles.height, kSky),
      wanted_(goal.counts) {}

void SectionDraft::grow(int proposals, Rng& rng) {
  placeStartingShapes();
  int misses = 0;
  while (misses < kMostMisses && wantsMore()) {
    if (auto best = bestProposal(proposals, rng)) {
      add(std::move(*best));
    } else {
      ++misses;
    }
  }
}

/// The goal's first piece, and with whole shapes its frame, each just where the goal has it.
void SectionDraft::placeStartingShapes() {
  for (const int index : goal_.pieces) {
    const Piece& piece = model_.pieces[index];
    if (shapes_.empty() || (wholeShapes_ && isFrame(piece)))
      add({.piece = &piece, .anchor = piece.anchor, .isFromGoal = true});
  }
}

/// Of those that fit. The earliest wins a tie.
std::optional<PlacedShape> SectionDraft::bestProposal(int proposals, Rng& rng) const {
  std::optional<PlacedShape> best;
  for (int i = 0; i < proposals; ++i) {
    PlacedShape shape = propose(rng);
    if (!fits(shape)) continue;
    shape.backers = backersOf(shape);
    if (!best || scoreOf(shape) > scoreOf(*best)) best = std::move(shape);
  }
  return best;
}

/// Reasons by analogy: `source` is like a shape that is placed, so something like its neighbour may stand at the same
/// offset from that shape. The neighbour's look-alike is used only if it came from the same row.
PlacedShape SectionDraft::propose(Rng& rng) const {
  const PlacedShape& from = shapes_[rng.below(static_cast<int>(shapes_.size()))];
  const Piece& source = pieceInStyleOf(*from.piece, rng);
  const Piece& neighbour = model_.pieces[rng.pick(model_.sections[source.section].pieces)];
  const Point anchor = from.anchor + neighbour.anchor - source.anchor;
  const Piece& lookAlike = pieceInStyleOf(neighbour, rng);
  return {lookAlike.anchor.y == neighbour.anchor.y ? &lookAlike : &neighbour, anchor};
}

/// Every piece that a draft meets comes from the goal's cluster, so there is always one to draw: itself.
const Piece& SectionDraft::pieceInStyleOf(const Piece& piece, Rng& rng) const {
  return model_.pieces[rng.pick(model_.piecesOf[goal_.cluster][piece.style])];
}

bool SectionDraft::fits(const PlacedShape& shape) const {
  const Piece& piece = *shape.piece;
  const bool isHalfWanted = wanted_[piece.sprite] * 2 >= piece.size;  // or else the count is nearer without it
  if (!isHalfWanted) return false;
  const bool isAdrift = std::abs(shape.anchor.y - piece.anchor.y) > kMostRowsAdrift;
  if (wholeShapes_ && (isAdrift || isCrowded(shape))) return false;
  return hasRoomFor(shape);
}

/// Whether it is a floating platform less than a jump over or under another.
bool SectionDraft::isCrowded(const PlacedShape& shape) const {
  const Piece& piece = *shape.piece;
  if (!isGround(piece) || shape.anchor.y + 1 == tiles_.height) return false;
  const Point corner = shape.corner();
  const Rect around{corner.x - 1, corner.y - kJumpRows, piece.tiles.width + 2, piece.tiles.height + 2 * kJumpRows};
  return tiles_.window(around, kSky).count(kGround) > 0;
}

/// Each tile needs sky inside the section, with nothing solid just above. The shape must also stand on something if it
/// did in its source, and float if it floated.
bool SectionDraft::hasRoomFor(const PlacedShape& shape) const {
  const Piece& piece = *shape.piece;
  for (int i = 0; i < piece.tiles.area(); ++i) {
    if (piece.tiles.cells[i] == 0) continue;
    const Point cell = shape.corner() + piece.tiles.pointAt(i);
    if (tiles_.valueOr(cell, 0) != kSky) return false;
    if (isSolid(tiles_.valueOr(cell + Point{0, -1}, kSky))) return false;
    const bool isFoot = cell.y == shape.anchor.y && cell.y + 1 < tiles_.height;
    if (isFoot && piece.isSupported != isSolid(tiles_[cell + Point{0, 1}])) return false;
  }
  return true;
}

std::vector<Point> SectionDraft::backersOf(const PlacedShape& shape) const {
  std::vector<Point> backers;
  for (const PlacedShape& earlier : shapes_) {
    const std::uint64_t key =
        ShapeModel::relationKey(earlier.piece->style, shape.piece->style, shape.anchor - earlier.anchor);
    if (std::binary_search(model_.relations.begin(), model_.relations.end(), key)) backers.push_back(earlier.anchor);
  }
  return backers;
}

std::size_t SectionDraft::scoreOf(const PlacedShape& shape) const {
  return shape.backers.size() + (isGround(*shape.piece) ? kGroundBonus : 0);
}

bool SectionDraft::isGround(const Piece& piece) const { return model_.sprites[piece.sprite] == kGround; }

/// A roof, or ground at a section's edge, is part of something longer. It means nothing anywhere else.
bool SectionDraft::isFrame(const Piece& piece) const {
  const bool atEdge = piece.anchor.x == 0 || piece.anchor.x + piece.tiles.width == kSectionWidth;
  return piece.tiles.width == kSectionWidth || (isGround(piece) && atEdge);
}

bool SectionDraft::wantsMore() const { return *std::max_element(wanted_.begin(), wanted_.end()) > 0; }

void SectionDraft::add(PlacedShape shape) {
  shape.drawOn(tiles_, {});
  wanted_[shape.piece->sprite] -= shape.piece->size;
  shapes_.push_back(std::move(shape));
}

}  // namespace tw
