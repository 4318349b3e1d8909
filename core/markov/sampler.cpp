#include "markov/sampler.hpp"

#include <set>
#include <tuple>

namespace tw {
namespace {

constexpr int kTilesAround = 4;

/// A search to the right along a row, for tiles that meet no unseen context.
struct LookAhead {
  const TileSampler& sampler;
  int lastColumn;
  std::set<std::tuple<int, Code, Code>> deadEnds = {};

  /// Whether the row can go on from `tile` at `cell`, with `left` before it.
  bool canContinue(Point cell, Code left, Code tile) {
    if (cell.x >= lastColumn) return true;
    const std::tuple state(cell.x, sampler.chain.seesTwoLeft() ? left : Code(), tile);
    if (deadEnds.contains(state)) return false;
    const Point next = cell + Point{1, 0};
    auto context = sampler.chain.contextAt(sampler.tiles, next);
    context.left = tile;
    context.twoLeft() = left;
    if (const auto* odds = sampler.chain.find(context, 0)) {
      for (const Code following : odds->tiles) {
        if (canContinue(next, tile, following)) return true;
      }
    }
    deadEnds.insert(state);
    return false;
  }
};

template <class... Words>
void showDraw(const TileSampler& sampler, const char* line, Point cell, const OddsOf<Code>* odds,
              const Words&... words) {
  showCodes(sampler.job, line, sampler.tiles, [&](Step& step) {
    step.say(words...);
    markContext(step, sampler.chain, cell);
    step.mark(Shape::Box, cellAt(cell), line[0] == 'd' ? Tone::Focus : Tone::Bad);
    for (std::size_t k = 0; odds != nullptr && k < odds->tiles.size(); ++k)
      step.bars.push_back({nameOfCode(odds->tiles[k], sampler.job.level), odds->shares[k],
                           odds->tiles[k] == sampler.tiles[cell], textOfCodes({&odds->tiles[k], 1})});
    keepLikeliest(step.bars);
  });
}

}  // namespace

void markContext(Step& step, const CodeChain& chain, Point cell) {
  step.focus = cellAt(cell).grown(kTilesAround);
  for (std::size_t i = 0; i < kContextCells.size(); ++i) {
    if (chain.sees(i)) step.mark(Shape::Fill, cellAt(cell + kContextCells[i]), Tone::Good);
  }
}

void TileSampler::drawTile(Point cell) {
  const auto context = chain.contextAt(tiles, cell);
  LookAhead ahead{*this, std::min(cell.x + lookAhead, tiles.width - 1)};
  for (int order = 0; order < chain.orders(); ++order) {
    if (order > 0)
      showDraw(*this, "fall-back", cell, nullptr,
               "This context is unseen, or all its tiles are struck out. Fall back to a simpler one.");
    fallbacks += order == 1 ? 1 : 0;
    const auto* odds = chain.find(context, order);
    unseen += order == 0 && odds == nullptr ? 1 : 0;
    if (odds == nullptr) continue;
    weights = odds->shares;
    for (int drawn = rng.weighted(weights); drawn >= 0; drawn = rng.weighted(weights)) {
      tiles[cell] = odds->tiles[drawn];
      if (ahead.canContinue(cell, context.left, tiles[cell])) {
        // Sure things would drown the timeline, so it skips most of them.
        if (odds->shares[drawn] < 0.5 || cell.x % 32 == 0)
          showDraw(*this, "draw", cell, odds, "Given the green neighbours, this tile's chance was ",
                   percent(odds->shares[drawn]), ".");
        return;
      }
      showDraw(*this, "strike", cell, odds,
               "Looking ahead, every way on from this tile meets an unseen context. Strike it out and draw again.");
      weights[drawn] = 0;
    }
  }
  const auto& odds = chain.odds(context);
  tiles[cell] = odds.tiles[rng.weighted(odds.shares)];
}

}  // namespace tw
