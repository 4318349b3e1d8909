// A column n-gram (Dahlskog, Togelius and Nelson 2014). Columns are words, and each is drawn by how often it followed
// the n − 1 before it. Unlike the paper's, it strikes out a column that has repeated too long, so it never gets stuck.
#include <map>

#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "recipe/codes.hpp"
#include "recipe/library.hpp"
#include "recipe/repeats.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr int kMostOrder = 4;
constexpr int kStart = 0;
constexpr int kColumnsAround = 6;

/// Columns are words. Word 0 stands before the start of a level.
struct NgramModel {
  std::vector<std::u16string> columns{u""};
  /// The same columns, in our symbols.
  std::vector<std::string> symbols{""};
  /// For each context of up to three words: how often each word came next.
  std::map<std::vector<int>, std::map<int, double>> counts;
};

NgramModel train(const Corpus& corpus) {
  NgramModel model;
  std::map<std::u16string, int> wordOf;
  for (const CodeGrid& level : corpus.alignedCodes()) {
    std::vector<int> history(kMostOrder - 1, kStart);
    for (int x = 0; x < level.width; ++x) {
      std::u16string column;
      for (int y = 0; y < level.height; ++y) column += level(x, y);
      const auto [known, isNew] = wordOf.emplace(column, static_cast<int>(model.columns.size()));
      if (isNew) {
        model.columns.push_back(column);
        model.symbols.push_back(columnOf(symbolsOf(level.window({x, 0, 1, level.height}), corpus.palette.get()), 0));
      }
      for (int length = 0; length < kMostOrder; ++length)
        ++model.counts[{history.end() - length, history.end()}][known->second];
      history.push_back(known->second);
    }
  }
  return model;
}

/// How often each word but `banned` followed the last `length` words.
std::map<int, double> successors(const NgramModel& model, const std::vector<int>& history, int length, int banned) {
  const auto found = model.counts.find({history.end() - length, history.end()});
  std::map<int, double> counts = found == model.counts.end() ? std::map<int, double>() : found->second;
  counts.erase(banned);
  return counts;
}

void showOdds(Step& step, const NgramModel& model, const std::map<int, double>& counts, int chosen) {
  double total = 0;
  for (const auto& [word, count] : counts) total += count;
  for (const auto& [word, count] : counts) {
    std::string label(model.symbols[word].rbegin(), model.symbols[word].rend());
    step.bars.push_back({label.erase(label.find_last_not_of(kSky) + 1).empty() ? "(pit)" : label, count / total,
                         word == chosen, textOfCodes(model.columns[word])});
  }
  keepLikeliest(step.bars);
}

Grid generateNgram(Job& job) {
  const auto corpus = examplesOfSetting(job);
  const auto model = job.library.remember(job, "counts", [&] { return train(*corpus); });
  const auto limits = repeatLimitsFor(job);
  job.level.kind = corpus->kind;
  CodeGrid tiles(job.integer("width"), static_cast<int>(model->columns[1].size()), kUndecided);
  const int wanted = job.integer("n") - 1;
  Rng rng = job.stream("columns");
  std::vector<int> history(kMostOrder - 1, kStart);
  int backOffs = 0;
  int repeats = 0;

  for (int x = 0; x < tiles.width; ++x) {
    const bool isRut = repeats >= limits->of(model->symbols[history.back()]);
    const int banned = isRut && model->columns.size() > 2 ? history.back() : kStart;
    int length = wanted;
    std::map<int, double> counts;
    while ((counts = successors(*model, history, length, banned)).empty()) --length;
    backOffs += length < wanted ? 1 : 0;
    std::vector<double> weights;
    weights.reserve(counts.size());
    for (const auto& [word, count] : counts) weights.push_back(count);
    const int word = std::next(counts.begin(), rng.weighted(weights))->first;
    repeats = word == history.back() ? repeats + 1 : 1;
    history.push_back(word);
    for (int y = 0; y < tiles.height; ++y) tiles(x, y) = model->columns[word][y];
    showCodes(job, length < wanted ? "back-off" : "draw", tiles, [&](Step& step) {
      step.say(length < wanted ? "Nothing that it may use ever followed these columns, so it looks at fewer. " : "",
               banned != kStart ? "The last column has repeated enough, and is struck out. " : "", "After ",
               length == 0 ? "anything at all" : "the green columns", ", the examples have ",
               countOf(static_cast<int>(counts.size()), "different column"), ".");
      step.focus = {x - kColumnsAround, 0, 2 * kColumnsAround + 1, tiles.height};
      step.mark(Shape::Fill, {x - length, 0, length, tiles.height}, Tone::Good);
      step.mark(Shape::Box, {x, 0, 1, tiles.height});
      showOdds(step, *model, counts, word);
    });
  }
  job.level.stats.push_back({"fallbacks", "Back-offs", static_cast<double>(backOffs), false,
                             "How many columns had to be drawn from fewer earlier ones than usual.", Better::Lower});
  return keepCodes(job, tiles);
}

}  // namespace

Generator ngramGenerator() {
  return asPlatformer({
      .id = "ngram",
      .version = 2,
      .name = "Column n-gram",
      .kind = Kind::Platformer,
      .summary = "Treat columns as words, and predict each from the few before it, like a phone keyboard.",
      .credit = "Dahlskog, Togelius and Nelson 2014",
      .params = {intParam("n", "n", 3, 1, kMostOrder, "Each column is drawn given the n − 1 before it."),
                 platformerWidth(), corpusParam(), limitRepeatsParam()},
      .presets = {{"Trigram", ""}, {"Unigram", "n=1"}, {"Bigram", "n=2"}, {"4-gram", "n=4"}},
      .pseudocode = {{"back-off", "Sample", "context ← the last n − 1 columns; shorten it while it is unseen"},
                     {"draw", "Sample", "draw a column by how often it followed that context"}},
      .generate = generateNgram,
      .assets = {.corpus = "corpus-2"},
      .capabilities = {Can::SetLength, Can::LearnFromCorpus},
      .module = "chains",
      .idea = Idea::Learn,
      .use = "For the simplest way to more levels like your own.",
  });
}

}  // namespace tw
