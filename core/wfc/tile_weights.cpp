#include "wfc/tile_weights.hpp"

#include <cmath>
#include <numeric>
#include <set>

#include "base/error.hpp"
#include "base/math.hpp"
#include "recipe/codes.hpp"

namespace tw {
namespace {

constexpr double kHeaviest = 100;
/// The wave adds weights as whole numbers, so they are scaled to about this total.
constexpr double kTotalWeight = 1 << 30;

struct TileWeight {
  std::string_view tile;
  double weight;
};

std::vector<TileWeight> parseWeights(std::string_view text) {
  std::vector<TileWeight> weights;
  for (const auto& [tile, value] : assignmentsIn(text)) {
    const double weight = parseNumber(value).value_or(-1);
    if (weight < 0 || weight > kHeaviest)
      refuse("the weight of ", quote(tile), " must be a number from 0 to ", kHeaviest, ", not ", quote(value));
    weights.push_back({tile, weight});
  }
  return weights;
}

/// A tile goes by its name in the palette, or a part of that: an id in a stack, or a colour without its "#".
bool isNamed(Code code, std::string_view tile, const Level& level) {
  const std::string name = nameOfCode(code, level);
  const auto parts = split(name, '+');
  return tile == name || (tile != "0" && std::find(parts.begin(), parts.end(), tile) != parts.end()) ||
         (name.size() > 1 && cat('#', tile) == name);
}

bool hasRole(Code code, std::string_view tile, const Level& level) {
  const char symbol = symbolOf(code, level.palette.get());
  return tile == cat(symbol) || tile == nameOfTile(symbol, level.kind);
}

std::vector<double> weightsOfCodes(const TilePatterns& patterns, Job& job) {
  std::vector<double> weights(kFirstOwnCode + kMostEntries, 1);
  std::set<Code> used;
  for (const CodeGrid& window : patterns.codes) used.insert(window.cells.begin(), window.cells.end());
  for (const auto& [tile, weight] : parseWeights(job.text("weights"))) {
    bool isFound = false;
    for (const auto matches : {isNamed, hasRole}) {
      for (const Code code : used) {
        if (!matches(code, tile, job.level)) continue;
        weights[code] = weight;
        isFound = true;
      }
      if (isFound) break;
    }
    if (!isFound) job.notice(cat("The sample has no tile ", quote(tile), ", so its weight changes nothing."));
  }
  return weights;
}

void scaleToWholeNumbers(std::vector<double>& weights) {
  const double total = std::accumulate(weights.begin(), weights.end(), 1e-300);
  for (double& weight : weights) weight = std::max(1.0, std::floor(weight / total * kTotalWeight));
}

}  // namespace

Param tileWeightsParam() {
  return textParam("weights", "Tile weights", "", "More or less of each tile, as in ~=0.2,T=5. At 0 there is none.")
      .editedWith("weights", 4000, [](std::string_view text) { parseWeights(text); })
      .advanced();
}

std::vector<char> weighTiles(TilePatterns& patterns, Job& job) {
  const std::vector<double> ofCode = weightsOfCodes(patterns, job);
  std::vector<char> isBanned(patterns.count());
  for (int pattern = 0; pattern < patterns.count(); ++pattern) {
    // A step sideways brings n new tiles, so a pattern that has a whole row more of a tile gets its weight once more.
    double product = 1;
    for (const Code code : patterns.codes[pattern].cells) product *= ofCode[code];
    const double factor = product == 0 ? 0 : portableExp(portableLog(product) / patterns.n);
    patterns.weights[pattern] *= factor;
    patterns.weightsAtBottom[pattern] *= factor;
    isBanned[pattern] = patterns.weights[pattern] == 0 ? 1 : 0;
  }
  scaleToWholeNumbers(patterns.weights);
  return isBanned;
}

}  // namespace tw
