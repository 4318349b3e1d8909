#include "markov/evidence.hpp"

#include "base/error.hpp"
#include "base/tiles.hpp"

namespace tw {
namespace {

/// What the corpus never shows is not ruled out, only very unlikely, so that every pin can be honoured.
constexpr double kUnseen = 1e-6;
constexpr int kReach = 8;
constexpr double kEmptyListBytes = 12;

/// The rows that need weights: none without pins. Every cell has a list, and it is filled under each pin.
int rowsToWeigh(Point size, const std::vector<Edit>& pins, std::size_t symbols) {
  if (pins.empty()) return 0;
  std::vector<char> isPinned(size.x);
  for (const Edit& pin : pins) {
    if (Rect{0, 0, size.x, size.y}.contains(pin.cell)) isPinned[pin.cell.x] = 1;
  }
  const auto pinnedColumns = static_cast<double>(std::count(isPinned.begin(), isPinned.end(), 1));
  requireMemory(size.y * (size.x * kEmptyListBytes + pinnedColumns * static_cast<double>(symbols * sizeof(double))),
                "sampling around pins at this size");
  return size.y;
}

/// For a message. The user's own tiles have no symbols to list.
template <class Tile>
std::string listed(const std::basic_string<Tile>& alphabet) {
  return alphabet.back() > '~' ? "" : ", only " + std::string(alphabet.begin(), alphabet.end());
}

void normalise(std::vector<double>& weights) {
  const double largest = *std::max_element(weights.begin(), weights.end());
  for (double& weight : weights) weight /= largest;
}

}  // namespace

template <class Tile>
EvidenceOf<Tile>::EvidenceOf(const ChainOf<Tile>& chain, Tiles alphabet, Point size, const std::vector<Edit>& pins)
    : chain_(chain),
      alphabet_(std::move(alphabet)),
      fromAbove_(size.x, rowsToWeigh(size, pins, alphabet_.size())),
      near_(size.x) {
  for (const Edit& pin : pins) {
    if (!fromAbove_.contains(pin.cell)) continue;
    if (alphabet_.find(static_cast<Tile>(pin.code())) == std::string::npos)
      refuse({.code = ErrorCode::ImpossiblePin, .param = "pins", .cell = pin.cell}, "the pin at ", pin.cell.x, ", ",
             pin.cell.y, " is impossible: the corpus has no ", quote(cat(pin.tile)), listed(alphabet_));
    require(pin.cell, static_cast<Tile>(pin.code()));
  }
  for (const Edit& pin : pins) requireCertainNeighbours(pin);
  for (int i = size.x; i < fromAbove_.area(); ++i) {
    const std::vector<double>& upper = fromAbove_.cells[i - size.x];
    std::vector<double>& weights = fromAbove_.cells[i];
    if (upper.empty() || !weights.empty()) continue;
    for (const Tile lower : alphabet_) {
      const auto* odds = chain_.above(lower, size.y - i / size.x);
      double total = kUnseen;
      for (std::size_t k = 0; odds != nullptr && k < odds->tiles.size(); ++k)
        total += odds->shares[k] * upper[alphabet_.find(odds->tiles[k])];
      weights.push_back(total);
    }
    normalise(weights);
  }
}

template <class Tile>
void EvidenceOf<Tile>::require(Point cell, Tile tile) {
  fromAbove_[cell].assign(alphabet_.size(), 0);
  fromAbove_[cell][alphabet_.find(tile)] = 1;
}

template <class Tile>
void EvidenceOf<Tile>::requireCertainNeighbours(const Edit& pin) {
  if (!fromAbove_.contains(pin.cell)) return;
  const int row = fromAbove_.height - 1 - pin.cell.y;
  const auto requireIfOnly = [&](int side, const Tiles& tiles) {
    const Point cell = pin.cell + Point{side, 0};
    if (tiles.size() == 1 && fromAbove_.contains(cell) && fromAbove_[cell].empty()) require(cell, tiles[0]);
  };
  Tiles before;
  for (const Tile left : alphabet_) {
    const auto* odds = chain_.after(left, row);
    if (odds == nullptr) continue;
    if (odds->of(static_cast<Tile>(pin.code())) > 0) before += left;
    if (left == static_cast<Tile>(pin.code())) requireIfOnly(1, odds->tiles);
  }
  requireIfOnly(-1, before);
}

template <class Tile>
std::vector<double> EvidenceOf<Tile>::weigh(ContextOf<Tile> context, int x) const {
  const auto& odds = chain_.odds(context);
  // Working back from the right, the tile two to the left is not known yet. It is the first that falling back gives up.
  const int fullest = chain_.seesTwoLeft() && context.twoLeft() == kUndecided ? 1 : 0;
  const double trust = chain_.find(context, fullest) != nullptr ? 1 : kUnseen * 1000;
  std::vector<double> weights = fromRight_[x];
  for (std::size_t s = 0; s < weights.size(); ++s) weights[s] *= (odds.of(alphabet_[s]) + kUnseen * kUnseen) * trust;
  return weights;
}

template <class Tile>
void EvidenceOf<Tile>::prepareRow(const GridOf<Tile>& tiles, int y) {
  if (fromAbove_.cells.empty()) return;
  fromRight_.assign(tiles.width, std::vector<double>(alphabet_.size(), 1));
  for (int x = tiles.width - 1, reach = 0; x >= 0; --x) {
    const std::vector<double>& above = fromAbove_(x, y);
    if (reach > 0) {
      auto next = chain_.contextAt(tiles, {x + 1, y});
      for (std::size_t s = 0; s < alphabet_.size(); ++s) {
        next.left = alphabet_[s];
        fromRight_[x][s] = 0;
        for (const double weight : weigh(next, x + 1)) fromRight_[x][s] += weight;
      }
    }
    for (std::size_t s = 0; s < above.size(); ++s) fromRight_[x][s] *= above[s];
    normalise(fromRight_[x]);
    reach = above.empty() ? std::max(reach - 1, 0) : kReach;
    near_[x] = reach > 0 ? 1 : 0;
  }
}

template <class Tile>
std::vector<double> EvidenceOf<Tile>::weightsAt(const GridOf<Tile>& tiles, Point cell) const {
  return weigh(chain_.contextAt(tiles, cell), cell.x);
}

template class EvidenceOf<char>;
template class EvidenceOf<char16_t>;

}  // namespace tw
