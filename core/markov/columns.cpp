#include "markov/columns.hpp"

namespace tw {
namespace {

void countFollower(NgramModel::Followers& followers, int word) {
  const auto place = std::lower_bound(followers.words.begin(), followers.words.end(), word);
  const auto at = place - followers.words.begin();
  if (place == followers.words.end() || *place != word) {
    followers.words.insert(place, word);
    followers.counts.insert(followers.counts.begin() + at, 0);
  }
  ++followers.counts[at];
}

}  // namespace

void ColumnHistory::add(int word) {
  repeats = word == words.front() ? repeats + 1 : 1;
  std::copy_backward(words.begin(), words.end() - 1, words.end());
  words.front() = word;
}

ColumnHistory::Words ColumnHistory::context(int length) const {
  Words newest = words;
  std::fill(newest.begin() + length, newest.end(), -1);
  return newest;
}

NgramModel::NgramModel(const Corpus& corpus) {
  std::map<std::u16string, int> wordOf;
  for (const CodeGrid& level : corpus.alignedCodes()) {
    ColumnHistory history;
    for (int x = 0; x < level.width; ++x) {
      std::u16string column;
      for (int y = 0; y < level.height; ++y) column += level(x, y);
      const auto [known, isNew] = wordOf.emplace(column, static_cast<int>(columns.size()));
      if (isNew) {
        columns.push_back(column);
        symbols.push_back(columnOf(symbolsOf(level.window({x, 0, 1, level.height}), corpus.palette.get()), 0));
      }
      for (int length = 0; length < kLongestNgram; ++length)
        countFollower(followers[history.context(length)], known->second);
      history.add(known->second);
    }
  }
}

void NgramModel::write(int word, CodeGrid& tiles, int x) const {
  for (int y = 0; y < tiles.height; ++y) tiles(x, y) = columns[word][y];
}

std::vector<double> ColumnDraw::counts() const {
  std::vector<double> allowed = followers->counts;
  for (std::size_t i = 0; i < allowed.size(); ++i) allowed[i] = followers->words[i] == banned ? 0 : allowed[i];
  return allowed;
}

ColumnChain::ColumnChain(const NgramModel& learned, const RepeatLimits& limits, int n) : model(learned), length(n - 1) {
  for (const std::string& column : model.symbols) mostRepeats.push_back(limits.of(column));
}

ColumnDraw ColumnChain::draw(const ColumnHistory& history, Rng& rng) const {
  const int last = history.words.front();
  const bool isRut = history.repeats >= mostRepeats[last] && model.columns.size() > 2;
  for (ColumnDraw draw{.length = length, .banned = isRut ? last : kStartWord};; --draw.length) {
    const auto found = model.followers.find(history.context(draw.length));
    if (found == model.followers.end()) continue;
    const auto& [words, counts] = found->second;
    if (words.size() == 1 && words.front() == draw.banned) continue;
    draw.followers = &found->second;
    draw.word = words[isRut ? rng.weighted(draw.counts()) : rng.weighted(counts)];
    return draw;
  }
}

}  // namespace tw
