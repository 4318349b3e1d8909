// What a Markov random field learns: how likely each tile is between its four neighbours.
#pragma once

#include <unordered_map>

#include "base/palette.hpp"

namespace tw {

/// A tile and its neighbours, in the order of kDirections. Outside the map is kOutside.
struct TileCross {
  Code tile;
  std::array<Code, 4> around;
  /// 0, unless each row has a table of its own.
  int row;

  std::uint64_t hash() const;
};

class RandomField {
 public:
  struct Options {
    /// The levels are then of one height, as is what is made from them.
    bool tablePerRow = false;
    /// Counts each cross in all its turns and mirror images too.
    bool turns = false;
  };

  RandomField(const std::vector<CodeGrid>& levels, Options options);

  TileCross crossAt(const CodeGrid& tiles, Point cell) const;
  /// −log of the tile's chance, given its neighbours. It is never negative.
  double surprise(const TileCross& cross) const;
  bool hasSeen(const TileCross& cross) const { return timesSeen(cross) > 0; }
  /// Every tile of the examples, or of this row of them.
  const std::u16string& tilesFor(int y) const { return tiles_[keepsRows() ? y : 0]; }
  bool keepsRows() const { return options_.tablePerRow; }
  /// Of the first example.
  int height() const { return height_; }

 private:
  void count(const TileCross& cross);
  int timesSeen(const TileCross& cross) const;

  Options options_;
  int height_;
  /// By the hash of a cross. One with some of its tiles left as 0 stands for all that have the rest.
  std::unordered_map<std::uint64_t, int> counts_;
  std::vector<std::u16string> tiles_;
};

}  // namespace tw
