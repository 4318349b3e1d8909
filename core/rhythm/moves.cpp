#include "rhythm/moves.hpp"

#include "patterns/scenery.hpp"
#include "play/physics.hpp"

namespace tw {
namespace {

// A stage with room for any move.
constexpr int kStageColumns = 20;
constexpr int kStageRows = 16;
constexpr int kStageFloor = 4;
/// Finishing wants this many open rows over anything that can be stood on.
constexpr int kStandingRoom = 2;

/// An enemy wakes early and walks about 2.5 columns before the hero meets it, so it starts that far past the jump's
/// top. Gaps are no wider than finishing's cautious player takes.
std::vector<RhythmMove> grammarOfMoves() {
  using C = MoveComponent;
  using V = JumpVerb;
  return {
      {V::Hop, C::Prizes, "an arc of coins", "_"},
      {V::Hop, C::Prizes, "a block to hit", "__?"},
      {V::Hop, C::Prizes, "a block among bricks", "_r?r"},
      {V::Leap, C::Prizes, "a shelf of coins", "_____$$$"},

      {V::Hop, C::Gaps, "a gap", "__.."},
      {V::Hop, C::Gaps, "a gap and a rise", "__..", 1},
      {V::Hop, C::Gaps, "a gap and a drop", "__...", -1},
      {V::Jump, C::Gaps, "a gap and a long drop", "__.....", -2},
      {V::Jump, C::Gaps, "a wide gap", "__...."},
      {V::Jump, C::Gaps, "a wide gap and a rise", "__...", 1},
      {V::Jump, C::Gaps, "a gap and a high ledge", "__...", 2},
      {V::Jump, C::Gaps, "a wide gap and a drop", "__....", -1},
      {V::Leap, C::Gaps, "a gap between two walls", "__12..21"},

      {V::Hop, C::Enemies, "an enemy", "____e"},
      {V::Jump, C::Enemies, "two enemies", "_____ee"},
      {V::Leap, C::Enemies, "three enemies", "_____eee"},
      {V::Leap, C::Enemies, "a shelf over an enemy", "_____r?R"},

      {V::Hop, C::Steps, "a step up", "___", 1},
      {V::Hop, C::Steps, "a high step", "___", 2},
      {V::Hop, C::Steps, "a step down", "__", -1},
      {V::Hop, C::Steps, "a ledge", "__", -2},
      {V::Jump, C::Steps, "a stair", "__12", 3},
      {V::Jump, C::Steps, "a mound", "__121"},

      {V::Jump, C::Pipes, "a pipe", "___()"},
      {V::Leap, C::Pipes, "a tall pipe", "____{}"},

      {V::Run, C::Prizes, "coins", "_ooo"},
      {V::Run, C::Prizes, "blocks", "_r?r"},
      {V::Run, C::Prizes, "blocks", "_?_?"},
      {V::Run, C::Prizes, "blocks", "_r?r?r"},
      {V::Run, C::Prizes, "coins on a shelf", "_$$$$"},
      {V::Run, C::Prizes, "two shelves", "_r?hhr"},
  };
}

Grid stageFor(const RhythmMove& move) {
  Grid stage(kStageColumns, kStageRows);
  for (int x = 0; x < stage.width; ++x) {
    const bool isPast = x >= static_cast<int>(move.slices.size());
    raiseSlice(stage, x, isPast ? kFlatSlice : move.slices[x], kStageFloor + (isPast ? move.rise : 0), false);
  }
  return stage;
}

/// Plays the move at a run, as late as a frame can make it, and notes what it takes.
void rehearse(RhythmMove& move) {
  constexpr int kStandingRow = kStageRows - kStageFloor - 1;
  const Grid stage = stageFor(move);
  const auto firstSolid = std::find_if(stage.cells.begin(), stage.cells.end(), isSolid) - stage.cells.begin();
  move.headroom = kStandingRow + 1 - stage.pointAt(static_cast<int>(firstSolid)).y + kStandingRoom;
  move.length = static_cast<int>(move.slices.size());

  Course course(stage);
  course.enemies.clear();
  World hero({0, kStandingRow});
  const int takeOff = hero.x;
  hero.x += kRunSpeed;
  hero.vx = kRunSpeed;
  while (hero.outcome == Outcome::Playing && hero.vx > 0) {
    const int before = (hero.x - takeOff) / kTile;
    const bool wasInTheAir = hero.airborne > 0;
    advance(hero, course, kRight | (hero.frame < kFramesHeld[static_cast<int>(move.verb)] ? kJump : 0));
    if (!wasInTheAir) continue;
    const int column = (hero.x - takeOff) / kTile;
    if (column > before && hero.airborne > 0) move.flight.push_back({column, kStandingRow - hero.cell().y});
    move.length = std::max(move.length, before + 1);
    move.headroom = std::max(move.headroom, kStandingRow + 1 - (hero.y >> kTileShift));
  }
}

}  // namespace

const std::vector<RhythmMove>& rhythmMoves() {
  static const std::vector<RhythmMove> all = [] {
    std::vector<RhythmMove> moves = grammarOfMoves();
    for (RhythmMove& move : moves) rehearse(move);
    return moves;
  }();
  return all;
}

void raiseSlice(Grid& tiles, int x, char slice, int floor, bool isAloft) {
  tiles.fill({x, 0, 1, tiles.height}, kSky);
  drawSlice(tiles, x, slice, floor - 1);
  const int ground = tiles.height - floor;
  if (!isAloft && tiles(x, ground) == kGround) tiles.fill({x, ground, 1, floor}, kGround);
}

}  // namespace tw
