// A multi-dimensional Markov chain (Snodgrass and Ontañón 2017). Each tile is drawn given its left and lower
// neighbours, looking ahead to avoid contexts that the examples lack. Pins are evidence, after Amirjan and Dorrigiv
// 2021.
#include <numeric>
#include <utility>

#include "base/error.hpp"
#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "markov/context.hpp"
#include "markov/evidence.hpp"
#include "markov/implied.hpp"
#include "markov/inference.hpp"
#include "markov/likeliest.hpp"
#include "markov/sampler.hpp"
#include "recipe/codes.hpp"
#include "recipe/repeats.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr int kMostPinsNamed = 3;
constexpr int kMostRounds = 10;
constexpr int kColumnsAroundPin = 4;
/// The work around a pin grows with the square of this.
constexpr std::size_t kMostTilesWithPins = 512;

void mentionPins(Job& job, const CodeChain& chain, const CodeGrid& tiles, const std::vector<Edit>& pins,
                 const std::vector<Edit>& implied) {
  if (!implied.empty())
    job.notice("No example has a pinned tile at that height, so what goes with it comes from the other rows.");
  const auto isCompleted = [&](const Edit& pin) {
    return std::any_of(implied.begin(), implied.end(), [&](const Edit& part) {
      return part.cell == pin.cell + Point{0, 1};
    });
  };
  int named = 0;
  for (const Edit& pin : pins) {
    if (!tiles.contains(pin.cell) || chain.odds(chain.contextAt(tiles, pin.cell)).of(pin.code()) > 0 ||
        isCompleted(pin) || named++ >= kMostPinsNamed)
      continue;
    job.notice(cat("The pin ", quote(pin.ownCode != 0 ? nameOfCode(pin.ownCode, job.level) : cat(pin.tile)), " at ",
                   pin.cell.x, ", ", pin.cell.y,
                   " is impossible for the chain beside these neighbours, and was forced in."));
  }
  if (named > kMostPinsNamed) job.notice(cat("So were ", named - kMostPinsNamed, " more."));
  if (!pins.empty() && !job.flag("likeliest"))
    job.notice("Sampling a whole level around pins is approximate. Use Infer for exact odds in a window.");
}

/// Chance belongs to the cell, so a pin, or another try at some columns, disturbs only its surroundings.
TileSampler sample(Job& job, const CodeChain& chain, const std::u16string& alphabet, const std::vector<Edit>& pins,
                   const std::vector<int>& triesOfColumn) {
  TileSampler sampler{job, chain, CodeGrid(job.integer("width"), chain.height(), kUndecided)};
  CodeGrid& tiles = sampler.tiles;
  EvidenceOf<Code> evidence(chain, alphabet, {tiles.width, tiles.height}, pins);
  const std::uint64_t key = sampler.rng.next();
  for (int y = tiles.height - 1; y >= 0; --y) {
    evidence.prepareRow(tiles, y);
    for (int x = 0; x < tiles.width; ++x) {
      sampler.rng = Rng(hashAt(key + triesOfColumn[x], x, y));
      if (evidence.isNear(x)) {
        tiles(x, y) = alphabet[sampler.rng.weighted(evidence.weightsAt(tiles, {x, y}))];
      } else {
        sampler.drawTile({x, y});
      }
    }
  }
  return sampler;
}

/// The columns around each pin that the tiles under it did not lead up to, though its row has it in the examples.
std::vector<Rect> missedPins(const CodeChain& chain, const CodeGrid& tiles, const std::vector<Edit>& pins) {
  std::vector<Rect> misses;
  for (const Edit& pin : pins) {
    const auto isMissed = [&](Point cell) {
      if (!tiles.contains(cell)) return false;
      const auto context = chain.contextAt(tiles, cell);
      const auto* odds = chain.find(context, 0);
      return chain.find(context, chain.orders() - 1)->of(tiles[cell]) > 0 &&
             (odds == nullptr || odds->of(tiles[cell]) == 0);
    };
    const int first = std::max(0, pin.cell.x - kColumnsAroundPin);
    if (isMissed(pin.cell) || isMissed(pin.cell + Point{1, 0}))
      misses.push_back({first, 0, std::min(tiles.width, pin.cell.x + kColumnsAroundPin) - first, tiles.height});
  }
  return misses;
}

/// A chain that goes row by row cannot see a rut coming, nor always a pin. So it samples again, with new luck in those
/// columns.
TileSampler sampleWithoutRuts(Job& job, const CodeChain& chain, const std::u16string& alphabet,
                              const std::vector<Edit>& pins) {
  const auto limits = repeatLimitsFor(job);
  std::vector<int> tries(job.integer("width"));
  Trace* const trace = std::exchange(job.trace, nullptr);
  for (int round = 1;; ++round) {
    TileSampler sampler = sample(job, chain, alphabet, pins, tries);
    auto ruts = limits->rutsIn(symbolsOf(sampler.tiles, job.level.palette.get()));
    for (const Rect miss : missedPins(chain, sampler.tiles, job.flag("imply") ? pins : std::vector<Edit>()))
      ruts.push_back(miss);
    if (ruts.empty() || round == kMostRounds) {
      job.trace = trace;
      return trace == nullptr ? sampler : sample(job, chain, alphabet, pins, tries);  // the steps are the last round's
    }
    for (const Rect rut : ruts) std::fill_n(tries.begin() + rut.x, rut.width, round);
  }
}

/// Among the user's own tiles, a pinned symbol means the usual tile of that role.
std::vector<Edit> pinsInCodes(const Job& job) {
  std::vector<Edit> pins = drawnTiles(job, "pins");
  for (Edit& pin : pins) {
    const int usual = job.level.palette && pin.ownCode == 0 ? job.level.palette->usualEntry(pin.tile) : -1;
    if (usual >= 0) pin.ownCode = kFirstOwnCode + usual;
  }
  return pins;
}

std::u16string alphabetOf(const Corpus& corpus) {
  if (!corpus.palette) {
    const std::string symbols = corpus.alphabet() + (corpus.alphabet().find(kSky) == std::string::npos ? "-" : "");
    return {symbols.begin(), symbols.end()};
  }
  std::u16string codes(corpus.palette->entries.size(), 0);
  if (codes.size() > kMostTilesWithPins)
    refuse({ErrorCode::TooLarge, "pins"}, "a chain takes pins among at most ", kMostTilesWithPins, " different tiles");
  std::iota(codes.begin(), codes.end(), kFirstOwnCode);
  return codes;
}

Grid generateMarkov(Job& job) {
  const auto corpus = examplesOfSetting(job);
  const auto chain = chainOfCodesFor(job, job.library);
  job.level.kind = corpus->kind;
  const auto pins = pinsInCodes(job);
  const std::u16string alphabet = pins.empty() ? u"" : alphabetOf(*corpus);
  const bool implies = !pins.empty() && !corpus->palette && job.flag("imply") && job.flag("per_row");
  std::vector<Edit> evidence =
      implies ? impliedPins(corpus->aligned(), pins, job.integer("width")) : std::vector<Edit>();
  const std::vector<Edit> implied = evidence;
  evidence.insert(evidence.end(), pins.begin(), pins.end());
  if (job.flag("likeliest")) {
    const CodeGrid tiles = likeliestLevel(job, *chain, alphabet, evidence);
    mentionPins(job, *chain, tiles, pins, implied);
    return keepCodes(job, tiles);
  }
  TileSampler sampler = sampleWithoutRuts(job, *chain, alphabet, evidence);
  CodeGrid& tiles = sampler.tiles;
  mentionPins(job, *chain, tiles, pins, implied);
  job.level.stats = {{"unseen", "Unseen", static_cast<double>(sampler.unseen), false,
                      "How often the chain met neighbours that no example has.", Better::Lower},
                     {"fallbacks", "Fall-backs", static_cast<double>(sampler.fallbacks), false,
                      "How many tiles had to be drawn from fewer neighbours than usual.", Better::Lower}};
  return keepCodes(job, tiles);
}

}  // namespace

Generator markovGenerator() {
  return asPlatformer({
      .id = "markov",
      .version = 2,
      .name = "Markov chain",
      .kind = Kind::Platformer,
      .summary = "Predict each tile from its neighbours. Pin tiles, and ask it what belongs between.",
      .credit = "Snodgrass and Ontañón 2017; inference after Amirjan and Dorrigiv 2021",
      .params =
          {
              floatParam("temperature", "Temperature", 1, 0.5, 2,
                         "Higher gives rare tiles more chance. At 1 the odds are the plain counts."),
              intParam("look_ahead", "Look-ahead", 3, 0, 8, "Tiles checked ahead. At 0, more pipes break."),
              boolParam("deep", "See two tiles down", true, "The paper sees only left, below and below-left."),
              boolParam("per_row", "A table for each row", true, "Without it, ground and sky share their odds."),
              platformerWidth(),
              corpusParam(),
              pinsParam(),
              boolParam("imply", "Complete pins", true,
                        "Tries again to lead up to a pin, and borrows from other rows for a high one.")
                  .advanced(),
              limitRepeatsParam(),
              contextParam(),
              boolParam("likeliest", "Most probable", false,
                        "Takes the likeliest row each time, with no luck. Without pins it is very dull.")
                  .advanced(),
          },
      .presets = {{"Row by row", ""},
                  {"As published", "per_row=false&deep=false"},
                  {"No look-ahead", "look_ahead=0"},
                  {"Pinned pipe", "pins=20.10.1.60"},
                  {"Wide context", "context=xxo../.xxx./..x.."},
                  {"Most probable",
                   "likeliest=true&width=48&pins=8.11.1.60_15.9.1.63_21.13.2.45_28.12.1.69_33.9.1.81_39.10.1.60"}},
      .pseudocode = {{"draw", "Sample",
                      "for each cell, bottom row first: draw a tile, given left, below and below-left"},
                     {"strike", "Sample", "  if no next tiles fit: strike it out, draw again"},
                     {"fall-back", "Sample", "  if none is left: use a simpler context"},
                     {"best-ways", "Most probable",
                      "or, for each row: keep the likeliest way to each tile of each cell"},
                     {"best-row", "Most probable", "  follow the likeliest way back from the right end"}},
      .generate = generateMarkov,
      .assets = {.corpus = "corpus-2"},
      .capabilities = {Can::SetLength, Can::LearnFromCorpus, Can::TakePins, Can::Infer},
      .module = "chains",
      .idea = Idea::Learn,
      .use = "To fill in around tiles that you pin, from few examples.",
  });
}

}  // namespace tw
