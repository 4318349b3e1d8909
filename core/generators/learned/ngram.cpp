// A column n-gram (Dahlskog, Togelius and Nelson 2014). Columns are words, and each is drawn by how often it followed
// the n − 1 before it. Unlike the paper's, it strikes out a column that has repeated too long, so it never gets stuck.
#include <numeric>

#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "markov/column_search.hpp"
#include "recipe/codes.hpp"
#include "recipe/library.hpp"
#include "recipe/repeats.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr int kColumnsAround = 6;

void showOdds(Step& step, const NgramModel& model, const ColumnDraw& draw) {
  const std::vector<double> counts = draw.counts();
  const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const int word = draw.followers->words[i];
    if (word == draw.banned) continue;
    std::string label(model.symbols[word].rbegin(), model.symbols[word].rend());
    step.bars.push_back({label.erase(label.find_last_not_of(kSky) + 1).empty() ? "(pit)" : label, counts[i] / total,
                         word == draw.word, textOfCodes(model.columns[word])});
  }
}

CodeGrid sampleColumns(Job& job, const ColumnChain& chain) {
  CodeGrid tiles(job.integer("width"), chain.model.height(), kUndecided);
  Rng rng = job.stream("columns");
  ColumnHistory history;
  int backOffs = 0;
  for (int x = 0; x < tiles.width; ++x) {
    const ColumnDraw draw = chain.draw(history, rng);
    const bool backsOff = draw.length < chain.length;
    backOffs += backsOff ? 1 : 0;
    history.add(draw.word);
    chain.model.write(draw.word, tiles, x);
    showCodes(job, backsOff ? "back-off" : "draw", tiles, [&](Step& step) {
      showOdds(step, chain.model, draw);
      step.say(backsOff ? "Nothing that it may use ever followed these columns, so it looks at fewer. " : "",
               draw.banned != kStartWord ? "The last column has repeated enough, and is struck out. " : "", "After ",
               draw.length == 0 ? "anything at all" : "the green columns", ", the examples have ",
               countOf(static_cast<int>(step.bars.size()), "different column"), ".");
      keepLikeliest(step.bars);
      step.focus = {x - kColumnsAround, 0, 2 * kColumnsAround + 1, tiles.height};
      step.mark(Shape::Fill, {x - draw.length, 0, draw.length, tiles.height}, Tone::Good);
      step.mark(Shape::Box, {x, 0, 1, tiles.height});
    });
  }
  job.level.stats.push_back({"fallbacks", "Back-offs", static_cast<double>(backOffs), false,
                             "How many columns had to be drawn from fewer earlier ones than usual.", Better::Lower});
  return tiles;
}

Grid generateNgram(Job& job) {
  const auto corpus = examplesOfSetting(job);
  const auto model = job.library.remember(job, "counts", [&] { return NgramModel(*corpus); });
  const ColumnChain chain(*model, *repeatLimitsFor(job), job.integer("n"));
  job.level.kind = corpus->kind;
  if (job.flag("search") && isPlatformer(corpus->kind)) return keepCodes(job, searchColumns(job, chain));
  if (job.flag("search")) job.notice("These examples are not platformers, so there is nothing to search for.");
  return keepCodes(job, sampleColumns(job, chain));
}

}  // namespace

Generator ngramGenerator() {
  Generator ngram = asPlatformer({
      .id = "ngram",
      .version = 2,
      .name = "Column n-gram",
      .kind = Kind::Platformer,
      .summary = "Treat columns as words, and predict each from the few before it, like a phone keyboard.",
      .credit = "Dahlskog, Togelius and Nelson 2014; tree search after Summerville, Philip and Mateas 2015",
      .params = {intParam("n", "n", 3, 1, kLongestNgram, "Each column is drawn given the n − 1 before it."),
                 platformerWidth(), corpusParam(), limitRepeatsParam()},
      .presets =
          {{"Trigram", ""}, {"Unigram", "n=1"}, {"Bigram", "n=2"}, {"4-gram", "n=4"}, {"Tree search", "search=true"}},
      .pseudocode = {{"back-off", "Sample", "context ← the last n − 1 columns; shorten it while it is unseen"},
                     {"draw", "Sample", "draw a column by how often it followed that context"},
                     {"roll-out", "Search",
                      "or repeat: go down the tree, draw a new stretch, roll out to the end, score"},
                     {"settle", "Search", "  now and then: keep the next stretch of the best level so far"},
                     {"best", "Search", "take the best level"}},
      .generate = generateNgram,
      .assets = {.corpus = "corpus-2"},
      .capabilities = {Can::SetLength, Can::LearnFromCorpus},
      .module = "chains",
      .idea = Idea::Learn,
      .use = "For the simplest way to more levels like your own.",
  });
  for (const Param& param : columnSearchParams()) ngram.params.push_back(param);
  return ngram;
}

}  // namespace tw
