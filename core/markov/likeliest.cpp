#include "markov/likeliest.hpp"

#include "markov/evidence.hpp"
#include "markov/row.hpp"

namespace tw {
namespace {

/// Enough for every pair of a platformer's symbols.
constexpr std::size_t kMostLikelyWays = 256;
/// With look-ahead, odds from a simpler context count for this much.
constexpr double kTrustInFallBack = 1e-3;
/// The chance of a tile that the examples never have here, so that every pin can be honoured.
constexpr double kForcedShare = 1e-12;
constexpr int kCellsBetweenSteps = 16;

/// The odds at a cell that has pins in or above it.
OddsOf<Code> oddsUnderPins(const OddsOf<Code>& odds, const std::u16string& alphabet, const std::vector<double>& suits) {
  OddsOf<Code> result;
  for (std::size_t s = 0; s < alphabet.size(); ++s) {
    if (suits[s] == 0) continue;
    result.tiles += alphabet[s];
    result.shares.push_back((odds.of(alphabet[s]) + kForcedShare) * suits[s]);
  }
  return result;
}

void showWays(Job& job, const CodeChain& chain, const RowChooser& row, CodeGrid& tiles, Point cell) {
  row.write(tiles, cell.y);
  showCodes(job, "best-ways", tiles, [&](Step& step) {
    step.say("Keep only the likeliest way along the row to each tile that could stand here: ",
             countOf(static_cast<int>(row.ways().size()), "way"), ". The best so far is shown, and may yet lose.");
    markContext(step, chain, cell);
    step.mark(Shape::Box, cellAt(cell));
    double total = 0;
    for (const RowWay& way : row.ways()) total += way.weight;
    for (const RowWay& way : row.ways())
      step.bars.push_back(
          {nameOfCode(way.tile, job.level), way.weight / total, step.bars.empty(), textOfCodes({&way.tile, 1})});
    keepLikeliest(step.bars);
  });
}

}  // namespace

CodeGrid likeliestLevel(Job& job, const CodeChain& chain, const std::u16string& alphabet,
                        const std::vector<Edit>& pins) {
  CodeGrid tiles(job.integer("width"), chain.height(), kUndecided);
  const EvidenceOf<Code> evidence(chain, alphabet, {tiles.width, tiles.height}, pins);
  const double trustInFallBack = job.integer("look_ahead") > 0 ? kTrustInFallBack : 1;
  bool isExact = true;
  for (int y = tiles.height - 1; y >= 0; --y) {
    RowChooser row(chain, kMostLikelyWays);
    for (int x = 0; x < tiles.width; ++x) {
      const std::vector<double> suits = evidence.fromAbove({x, y});
      OddsOf<Code> pinned;
      row.extend(tiles, {x, y}, [&](const ContextOf<Code>& context) {
        const OddsOf<Code>* odds = &chain.odds(context);
        if (!suits.empty()) odds = &(pinned = oddsUnderPins(*odds, alphabet, suits));
        return std::pair(odds, chain.find(context, 0) != nullptr ? 1 : trustInFallBack);
      });
      const bool isTelling = row.ways().size() > 1 && (!suits.empty() || x % kCellsBetweenSteps == 0);
      if (job.trace != nullptr && isTelling) showWays(job, chain, row, tiles, {x, y});
    }
    row.write(tiles, y);
    isExact = isExact && !row.hasDroppedWays();
    showCodes(job, "best-row", tiles, [&](Step& step) {
      step.say("Follow the best way back from the right end. No row is likelier, given those below",
               pins.empty() ? "." : " and the pins.");
      step.mark(Shape::Box, {0, y, tiles.width, 1});
    });
  }
  job.notice(cat("Each row is the most probable one, given those below, so the seed changes nothing.",
                 pins.empty() ? " Pin some tiles to see what it puts around them." : ""));
  if (!isExact)
    job.notice("These examples have too many different tiles to try every row, so a likelier one may exist.");
  return tiles;
}

}  // namespace tw
