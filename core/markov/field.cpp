#include "markov/field.hpp"

#include "base/error.hpp"
#include "base/math.hpp"
#include "base/random.hpp"
#include "markov/chain.hpp"

namespace tw {
namespace {

/// Two tiles that never touch in the examples count as if they had touched this often.
constexpr double kUnseenPairCount = 0.02;
/// What an unseen cross costs beyond the mean of its four pairs, in nats.
constexpr double kUnseenCrossSurprise = 1;
constexpr double kLeastCountBytes = 24;

TileCross withoutTile(TileCross cross) {
  cross.tile = 0;
  return cross;
}

TileCross withOneSide(const TileCross& cross, std::size_t side) {
  TileCross pair{cross.tile, {}, cross.row};
  pair.around[side] = cross.around[side];
  return pair;
}

}  // namespace

std::uint64_t TileCross::hash() const {
  std::uint64_t neighbours = 0;
  for (const Code code : around) neighbours = neighbours << 16 | code;
  return hashAt(neighbours, tile, row);
}

RandomField::RandomField(const std::vector<CodeGrid>& levels, Options options)
    : options_(options), height_(levels.front().height), tiles_(options.tablePerRow ? height_ : 1) {
  for (const CodeGrid& level : levels) {
    for (int i = 0; i < level.area(); ++i) {
      requireMemory(static_cast<double>(counts_.size()) * kLeastCountBytes, "a field of these examples");
      TileCross cross = crossAt(level, level.pointAt(i));
      tiles_[cross.row] += cross.tile;
      for (int image = 0; image < (options.turns ? 8 : 1); ++image) {
        count(cross);
        std::rotate(cross.around.begin(), cross.around.begin() + 1, cross.around.end());
        if (image == 3) std::swap(cross.around[0], cross.around[2]);
      }
    }
  }
}

TileCross RandomField::crossAt(const CodeGrid& tiles, Point cell) const {
  TileCross cross{tiles[cell], {}, keepsRows() ? cell.y : 0};
  for (std::size_t side = 0; side < kDirections.size(); ++side)
    cross.around[side] = tiles.valueOr(cell + kDirections[side], kOutside);
  return cross;
}

void RandomField::count(const TileCross& cross) {
  ++counts_[cross.hash()];
  ++counts_[withoutTile(cross).hash()];
  for (std::size_t side = 0; side < kDirections.size(); ++side) {
    ++counts_[withOneSide(cross, side).hash()];
    ++counts_[withoutTile(withOneSide(cross, side)).hash()];
  }
}

int RandomField::timesSeen(const TileCross& cross) const {
  const auto found = counts_.find(cross.hash());
  return found == counts_.end() ? 0 : found->second;
}

double RandomField::surprise(const TileCross& cross) const {
  if (const double seen = timesSeen(cross); seen > 0)
    return std::max(0.0, portableLog(timesSeen(withoutTile(cross)) / seen));
  // Nearly every cross of noise is unseen. If they all cost the same, no swap would lead towards the examples.
  double chance = 1;
  for (std::size_t side = 0; side < kDirections.size(); ++side) {
    const TileCross pair = withOneSide(cross, side);
    chance *= (timesSeen(pair) + kUnseenPairCount) / (timesSeen(withoutTile(pair)) + 1);
  }
  return kUnseenCrossSurprise - portableLog(chance) / kDirections.size();
}

}  // namespace tw
