// Hierarchical chains (Snodgrass and Ontañón 2014, 2015). One chain draws a coarse map of clusters of blocks, and each
// cluster's own chain draws the tiles inside. Ours also know a tile's place in its block, and draw a whole row at once
// in place of looking ahead.
#include <utility>

#include "finish/any_kind.hpp"
#include "finish/footing.hpp"
#include "finish/learned_stairs.hpp"
#include "finish/platformer.hpp"
#include "markov/blocks.hpp"
#include "markov/examples.hpp"
#include "markov/row.hpp"
#include "recipe/codes.hpp"
#include "recipe/repeats.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

/// Each fall-back makes a row this much less likely to be drawn.
constexpr double kFallBackTrust = 1e-3;
constexpr std::size_t kMostBlockWays = 32;
constexpr int kMostBlockRounds = 12;
constexpr int kBlocksAround = 3;
constexpr int kMostBlockLabels = 600;

using TrustedOdds = std::pair<const OddsOf<Code>*, double>;

TrustedOdds trustedOdds(const ChainOf<Code>& chain, const ContextOf<Code>& context, double trust) {
  const auto* odds = chain.find(context, 0);
  return odds != nullptr ? TrustedOdds(odds, trust) : TrustedOdds(&chain.odds(context), trust * kFallBackTrust);
}

struct Hierarchy {
  Job& job;
  const BlockModel& model;
  /// One chain of all the tiles, for a context that a cluster has never seen.
  const ChainOf<Code>& plain;
  /// For each column of blocks, the round whose luck it has. So another try disturbs only its surroundings.
  const std::vector<int>& tries;
  BlockGrid grid = model.grid;
  CodeGrid tiles{job.integer("width"), grid.levelHeight, kUndecided};
  CodeGrid coarse{static_cast<int>(tries.size()), grid.rows(), 0};
  /// For the steps: each block's cluster, as a tint.
  Field tint = job.trace != nullptr ? Field(tiles.width, tiles.height) : Field();

  static std::string nameOfCluster(Code cluster) { return cat(cluster - kFirstCluster + 1); }

  template <class Weigh>
  void drawRow(const ChainOf<Code>& chain, CodeGrid& map, int y, std::uint64_t key, int cellsPerBlock, Weigh weigh) {
    RowChooser row(chain, kMostBlockWays);
    Rng luck(key);
    for (int x = 0; x < map.width; ++x) {
      luck = Rng(hashAt(key + tries[x / cellsPerBlock], x, y));
      const Point cell{x, y};
      row.extend(
          map, cell, [&](const ContextOf<Code>& context) { return weigh(cell, context); }, &luck);
    }
    row.write(map, y, &luck);
  }

  /// Until its tiles are drawn, a block is shown as its cluster's most typical one.
  void showBlock(Point block) {
    const Code cluster = coarse[block];
    const Rect area = grid.areaOf(block);
    const auto shown = [](Code code) { return code == kOutside ? Code(kUndecided) : code; };
    tiles.paste(mapped<Code>(model.medoids[cluster - kFirstCluster], shown), area.corner());
    tint.fill(area, static_cast<std::uint8_t>(cluster - kFirstCluster + 1));
    showCodes(job, "coarse", tiles, [&](Step& step) {
      const auto& odds = model.coarse.odds(contextAt(coarse, block));
      step.say("After the green blocks, cluster ", nameOfCluster(cluster), " had a chance of ",
               percent(odds.of(cluster)), ". Its most typical block stands in for now.");
      step.tint(FieldStyle::Groups, tint);
      step.focus = {area.x - kBlocksAround * grid.side, 0, (2 * kBlocksAround + 1) * grid.side, tiles.height};
      for (std::size_t i = 0; i < kNearCells; ++i) {
        if (model.coarse.sees(i) && coarse.contains(block + kContextCells[i]))
          step.mark(Shape::Box, grid.areaOf(block + kContextCells[i]), Tone::Good);
      }
      step.mark(Shape::Box, area.clippedTo(tiles.bounds()));
      for (std::size_t k = 0; k < odds.tiles.size(); ++k)
        step.bars.push_back({"cluster " + nameOfCluster(odds.tiles[k]), odds.shares[k], odds.tiles[k] == cluster});
      keepLikeliest(step.bars);
    });
  }

  void drawCoarseMap() {
    const std::uint64_t key = job.stream("coarse").next();
    for (int y = coarse.height - 1; y >= 0; --y) {
      drawRow(model.coarse, coarse, y, key, 1,
              [&](Point, const ContextOf<Code>& context) { return trustedOdds(model.coarse, context, 1); });
      for (int x = 0; job.trace != nullptr && x < coarse.width; ++x) showBlock({x, y});
    }
    showCodes(job, "map", tiles, [&](Step& step) {
      step.say("The coarse map: ", coarse.width, "×", coarse.height, " blocks, each in one of ",
               countOf(static_cast<int>(model.medoids.size()), "cluster"), ". The seams do not fit yet.");
      step.tint(FieldStyle::Groups, tint);
      for (int i = 0; coarse.area() <= kMostBlockLabels && i < coarse.area(); ++i)
        step.mark(Shape::Label, grid.areaOf(coarse.pointAt(i)).clippedTo(tiles.bounds()), Tone::Plain,
                  nameOfCluster(coarse.cells[i]));
    });
  }

  const OddsOf<Code>* oddsInCluster(Point cell, ContextOf<Code> context) const {
    context.row = grid.tableOf(coarse[grid.blockOf(cell)], cell, model.tablePerRow);
    return model.inside.find(context, 0);
  }

  /// Returns how many tiles the plain chain had to draw.
  int fillBlocks() {
    const std::uint64_t key = job.stream("tiles").next();
    int fallbacks = 0;
    for (int y = tiles.height - 1; y >= 0; --y) {
      drawRow(plain, tiles, y, key, grid.side, [&](Point cell, const ContextOf<Code>& context) {
        const auto* odds = oddsInCluster(cell, context);
        return odds != nullptr ? TrustedOdds(odds, 1) : trustedOdds(plain, context, kFallBackTrust);
      });
      std::vector<Point> strays;
      for (int x = 0; x < tiles.width; ++x) {
        if (oddsInCluster({x, y}, contextAt(tiles, {x, y})) == nullptr) strays.push_back({x, y});
      }
      fallbacks += static_cast<int>(strays.size());
      showCodes(job, strays.empty() ? "fill" : "stray", tiles, [&](Step& step) {
        step.say("Each tile of this row is drawn by its block's chain, given the tiles to its left and below.",
                 strays.empty() ? "" : " At a red one that chain had never seen them, so one of all blocks drew it.");
        tint.fill({0, y, tiles.width, tiles.height}, 0);
        step.tint(FieldStyle::Groups, tint);
        step.mark(Shape::Box, {0, y, tiles.width, 1});
        for (const Point cell : strays) step.mark(Shape::Box, cellAt(cell), Tone::Bad);
      });
    }
    return fallbacks;
  }
};

CodeGrid drawHierarchy(Job& job, const BlockModel& model, const ChainOf<Code>& plain, const std::vector<int>& tries) {
  Hierarchy hierarchy{job, model, plain, tries};
  hierarchy.drawCoarseMap();
  job.level.stats = {{"fallbacks", "Fall-backs", static_cast<double>(hierarchy.fillBlocks()), false,
                      "How many tiles had neighbours that their block's cluster never has.", Better::Lower}};
  return hierarchy.tiles;
}

Grid generateHierarchical(Job& job) {
  job.level.kind = examplesOfSetting(job)->kind;
  const BlockModel::Options options{job.integer("block"), job.integer("clusters"), job.flag("per_row")};
  const auto examples = [&] { return examplesForChain(job, job.library).alignedCodes(); };
  // First, since it refuses what is too tall.
  const auto plain = job.library.remember(job, cat("plain ", options.tablePerRow), [&] {
    return ChainOf<Code>(examples(), {.tablePerRow = options.tablePerRow, .deep = true});
  });
  const auto model =
      job.library.remember(job, cat("blocks ", options.side, ' ', options.clusters, ' ', options.tablePerRow),
                           [&] { return learnBlocks(examples(), options); });
  const auto limits = repeatLimitsFor(job);
  std::vector<int> tries((job.integer("width") + options.side - 1) / options.side);
  Trace* const trace = std::exchange(job.trace, nullptr);
  for (int round = 1;; ++round) {
    const CodeGrid tiles = drawHierarchy(job, *model, *plain, tries);
    const auto ruts = limits->rutsIn(symbolsOf(tiles, job.level.palette.get()));
    if (ruts.empty() || round == kMostBlockRounds) {
      job.trace = trace;  // the steps are the last round's
      return keepCodes(job, trace == nullptr ? tiles : drawHierarchy(job, *model, *plain, tries));
    }
    for (const Rect rut : ruts)
      std::fill(tries.begin() + rut.x / options.side, tries.begin() + (rut.right() - 1) / options.side + 1, round);
  }
}

}  // namespace

Generator hierarchicalGenerator() {
  Generator hierarchical = withSureFooting(withFinishByKind(withSetting({
      .id = "hierarchical",
      .name = "Hierarchical chains",
      .kind = Kind::Platformer,
      .summary = "Sketch a coarse map of blocks first, and then let each block's own chain fill in its tiles.",
      .credit = "Snodgrass and Ontañón 2014, 2015",
      .params = {intParam("block", "Block size", 4, 2, 8, "Tiles a side. Larger blocks keep wider structures."),
                 intParam("clusters", "Clusters", 32, 1, 64, "Kinds of block. More keep closer to the examples."),
                 platformerWidth(), corpusParam(),
                 boolParam("per_row", "A table for each row", true, "Without it, blocks do not know their height.")
                     .advanced(),
                 limitRepeatsParam()},
      .presets = {{"Blocks of 4", ""}, {"Large blocks", "block=7&clusters=64"}, {"Few clusters", "clusters=6"}},
      .pseudocode = {{"coarse", "Sketch", "for each block, bottom row first: draw a cluster, given left and below"},
                     {"map", "Sketch", "the clusters are the coarse map"},
                     {"fill", "Fill", "for each row of tiles: draw each by the chain of its block's cluster"},
                     {"stray", "Fill", "  if that chain never saw the context: use one chain of all blocks"}},
      .generate = generateHierarchical,
      .assets = {.corpus = "corpus-2"},
      .capabilities = {Can::SetLength, Can::LearnFromCorpus},
      .module = "blocks",
      .idea = Idea::Learn,
      .use = "To keep structures wider than a tile's neighbours.",
  })));
  hierarchical.addStage(clearStairsStage(), "method");
  return hierarchical;
}

}  // namespace tw
