#include "rhythm/group.hpp"

#include "base/tiles.hpp"
#include "patterns/catalogue.hpp"

namespace tw {
namespace {

/// The rows under an underground level's roof.
constexpr int kRowsUnderRoof = 11;
/// A rhythm is felt when its geometry comes again, so a beat often repeats the move before it.
constexpr double kEchoChance = 0.4;
constexpr ComponentShares kOnlyGaps{1};

bool fits(const RhythmMove& move, int columns, int floor, bool isAloft) {
  const int after = floor + move.rise;
  if (move.length > columns || floor + move.headroom > kRowsUnderRoof || after > kHighestFloor) return false;
  if (!isAloft) return after >= 1;
  // In the treetops the first moves leave the ground, and no later one goes back to it.
  return after >= std::min(kLowestBranch, floor + 1);
}

/// A component by its share, and then any of its moves. Null if none that is wanted fits.
template <class Fits>
const RhythmMove* pickMove(const ComponentShares& shares, Rng& rng, Fits isFitting) {
  std::array<std::vector<const RhythmMove*>, kComponentNames.size()> choices;
  ComponentShares odds{};
  for (const RhythmMove& move : rhythmMoves()) {
    if (!isFitting(move)) continue;
    const int component = static_cast<int>(move.component);
    choices[component].push_back(&move);
    odds[component] = shares[component];
  }
  const int component = rng.weighted(odds);
  return component < 0 ? nullptr : rng.pick(choices[component]);
}

}  // namespace

RhythmGroup proposeGroup(const Rhythm& rhythm, int floor, const GroupStyle& style, Rng& rng) {
  RhythmGroup group;
  const RhythmMove* last = nullptr;
  const bool hasCoins = rng.chance(style.coins);
  for (std::size_t i = 0; i < rhythm.beats.size(); ++i) {
    const int x = rhythm.beats[i];
    const int end = i + 1 < rhythm.beats.size() ? rhythm.beats[i + 1] : rhythm.end;
    const auto fitsBeat = [&](const RhythmMove& move) {
      return move.verb != JumpVerb::Run && fits(move, end - x, floor, style.isAloft);
    };
    const bool echoes = last != nullptr && fitsBeat(*last) && rng.chance(kEchoChance);
    if (!echoes) last = pickMove(style.isAloft && floor < kLowestBranch ? kOnlyGaps : style.shares, rng, fitsBeat);
    if (last == nullptr) last = &rhythmMoves().front();
    // Where nothing is in the way, only coins ask for the jump.
    const bool isClear = last->slices.find_first_not_of(kFlatSlice) == std::string_view::npos && last->rise <= 0;
    group.push_back({last, x, floor, end, isClear || (hasCoins && last->component != MoveComponent::Prizes)});
    floor += last->rise;

    const int landed = x + last->length;
    const RhythmMove* run = pickMove(style.shares, rng, [&](const RhythmMove& move) {
      return move.verb == JumpVerb::Run && fits(move, end - landed, floor, false);
    });
    if (run == nullptr) continue;
    group.back().end = landed + (end - landed - run->length) / 2;
    group.push_back({run, group.back().end, floor, end});
  }
  return group;
}

void drawMove(Grid& tiles, const PlacedMove& placed, bool isAloft) {
  const std::string_view names = placed.move->slices;
  for (int x = placed.x; x < placed.end; ++x) {
    const std::size_t i = x - placed.x;
    raiseSlice(tiles, x, i < names.size() ? names[i] : kFlatSlice, placed.floorAt(x), isAloft);
  }
  if (!placed.hasCoins) return;
  for (const Point offset : placed.move->flight) {
    const Point cell{placed.x + offset.x, tiles.height - 1 - placed.floor - offset.y};
    if (offset.y > placed.move->rise && tiles[cell] == kSky) tiles[cell] = kCoin;
  }
}

}  // namespace tw
