#pragma once

#include "nn/network.hpp"
#include "nn/safetensors.hpp"

namespace tw {

/// One LSTM layer between an embedding and a dense head. training/lstm.py is its other half.
class Lstm {
 public:
  static constexpr int kRows = 14;
  static constexpr int kColumnsPerDepth = 5;
  static constexpr int kDeepest = 30;

  Lstm() = default;
  Lstm(const SafeTensors& file, int alphabetSize, int styles = 0);

  struct Memory {
    Tensor hidden;
    std::vector<float> cell;
  };
  /// Rows of the embedding, which are added up.
  using Cues = std::array<int, 4>;

  Memory blankMemory() const;
  /// `previous` and `left` index the alphabet, or are -1 at a column mark and in the first column.
  /// Each style has its own cues for the rows.
  Cues cuesFor(int previous, int left, int position, int style = 0) const;
  /// Updates the memory, and returns a score for each tile.
  std::vector<float> step(const Cues& cues, Memory& memory) const;

 private:
  Weights embedding_;
  Layer fromInput_;
  Layer fromHidden_;
  Layer head_;
};

}  // namespace tw
