// A long short-term memory (Hochreiter and Schmidhuber 1997) that reads a level as a text, after Summerville and Mateas
// 2016. At each tile, gates decide what its memory forgets, takes in and shows.
#pragma once

#include <map>
#include <memory>

#include "nn/network.hpp"
#include "nn/safetensors.hpp"

namespace tw {

/// One LSTM layer between an embedding and a dense head.
class Lstm {
 public:
  static constexpr int kRows = 14;
  static constexpr int kColumnsPerDepth = 5;
  static constexpr int kDeepest = 30;

  /// Rows of the embedding, which are added up.
  using Cues = std::array<int, 4>;

  /// How a level becomes a text, and what the network is told at each tile. Training and generation share it.
  struct Reading {
    int tiles = 0;
    int styles = 0;
    int rows = kRows;
    /// Up one column and down the next, so that the tile before is always a neighbour. Otherwise always up.
    bool snakes = true;
    bool countsDepth = true;

    Point placeOf(int position) const;
    int cueCount() const;
    /// `previous` and `left` index the alphabet, or are -1 at a column mark and in the first column.
    /// Each style has its own cues for the rows.
    Cues cuesFor(int previous, int left, int position, int style) const;
  };

  Lstm();
  Lstm(const SafeTensors& file, Reading reading);
  Lstm(const SafeTensors& file, int alphabetSize, int styles = 0) : Lstm(file, Reading{alphabetSize, styles}) {}

  struct Memory {
    Tensor hidden;
    std::vector<float> cell;
  };

  /// What cues add to the gates, whatever the memory holds. Most come up again, so this spares a quarter of the sums.
  using KnownCues = std::map<Cues, std::shared_ptr<const std::vector<float>>>;

  const Reading& reading() const { return reading_; }
  Memory blankMemory() const;
  Cues cuesFor(int previous, int left, int position, int style = 0) const {
    return reading_.cuesFor(previous, left, position, style);
  }
  /// Updates the memory, and returns a score for each tile.
  std::vector<float> step(const Cues& cues, Memory& memory, KnownCues* known = nullptr) const;

 private:
  std::vector<float> gatesFrom(const Cues& cues, KnownCues* known) const;

  Weights embedding_;
  Layer fromInput_;
  Layer fromHidden_;
  Layer head_;
  Reading reading_;
};

}  // namespace tw
