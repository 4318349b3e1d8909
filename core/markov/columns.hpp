// The chain of an n-gram, whose words are columns.
#pragma once

#include <map>

#include "analysis/ruts.hpp"
#include "base/palette.hpp"
#include "base/random.hpp"
#include "recipe/corpus.hpp"

namespace tw {

inline constexpr int kLongestNgram = 4;
/// The word that stands before the start of a level.
inline constexpr int kStartWord = 0;

struct ColumnHistory {
  using Words = std::array<int, kLongestNgram - 1>;

  /// The newest first.
  Words words{};
  /// How many times in a row the newest has stood.
  int repeats = 0;

  void add(int word);
  /// The newest `length` words, and -1 for the rest.
  Words context(int length) const;
};

struct NgramModel {
  /// The words that came after a context, in rising order, and how often.
  struct Followers {
    std::vector<int> words;
    std::vector<double> counts;
  };

  explicit NgramModel(const Corpus& corpus);
  int height() const { return static_cast<int>(columns.back().size()); }
  void write(int word, CodeGrid& tiles, int x) const;

  /// Each word, from the top down.
  std::vector<std::u16string> columns{u""};
  /// The same columns, in our symbols.
  std::vector<std::string> symbols{""};
  std::map<ColumnHistory::Words, Followers> followers;
};

struct ColumnDraw {
  const NgramModel::Followers* followers = nullptr;
  /// How many words the context had.
  int length = 0;
  /// The word that has repeated too long, or kStartWord.
  int banned = kStartWord;
  int word = kStartWord;

  /// The followers' counts, with 0 for the banned word.
  std::vector<double> counts() const;
};

struct ColumnChain {
  ColumnChain(const NgramModel& learned, const RepeatLimits& limits, int n);
  /// Draws the next word, from the longest context after which the examples have one that may be used.
  ColumnDraw draw(const ColumnHistory& history, Rng& rng) const;

  const NgramModel& model;
  /// Of a full context.
  int length;
  /// For each word, how many times in a row it may stand.
  std::vector<int> mostRepeats;
};

}  // namespace tw
