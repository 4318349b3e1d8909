#include "training/crops.hpp"

#include "analysis/ruts.hpp"

namespace tw {
namespace {

/// With fewer crops than this on the network's own grid, variety matters more than lining up.
constexpr int kEnoughPlaces = 200;

/// Repeats a column before each pipe on an odd one. Both its halves then come from one place in the network.
Grid withPipesOnEvenColumns(const Grid& level) {
  std::vector<std::string> columns;
  for (int x = 0; x < level.width; ++x) {
    std::string column = columnOf(level, x);
    if (columns.size() % 2 == 1 && column.find('<') != std::string::npos &&
        std::none_of(columns.back().begin(), columns.back().end(), isPipe)) {
      std::string spacer = columns.back();
      std::replace(spacer.begin(), spacer.end(), kEnemy, kSky);
      columns.push_back(std::move(spacer));
    }
    columns.push_back(std::move(column));
  }
  Grid spaced(static_cast<int>(columns.size()), level.height);
  for (int x = 0; x < spaced.width; ++x) {
    for (int y = 0; y < spaced.height; ++y) spaced(x, y) = columns[x][y];
  }
  return spaced;
}

char commonestTile(const std::vector<Grid>& levels) {
  std::array<int, 128> counts{};
  for (const Grid& level : levels) {
    for (const char tile : level.cells) ++counts[tile & 127];
  }
  return static_cast<char>(std::max_element(counts.begin(), counts.end()) - counts.begin());
}

}  // namespace

Cropper::Cropper(const Examples& examples, Framing framing, const std::vector<std::string>& styles, bool linesUp)
    : alphabet_(examples.alphabet()), filler_(commonestTile(examples.levels)), framing_(framing) {
  for (std::size_t i = 0; i < alphabet_.size(); ++i) channelOf_[static_cast<unsigned char>(alphabet_[i])] = i;
  const bool spacesPipes = linesUp && examples.kind == Kind::Platformer && alphabet_.find('<') != std::string::npos &&
                           alphabet_.find(kSky) != std::string::npos;
  for (const Grid& level : examples.levels) {
    if (level.width >= framing.crop.x && level.height >= framing.crop.y)
      sources_.push_back({spacesPipes ? withPipesOnEvenColumns(level) : level, styleOf(level, styles)});
  }
  if (spacesPipes) step_.x = 2;
  if (linesUp && !examples.isStrip) step_ = framing.cell;
  countPlaces();
  if (examples.isStrip || totals_.back() >= kEnoughPlaces) return;
  step_ = {1, 1};
  countPlaces();
}

void Cropper::countPlaces() {
  totals_.clear();
  int total = 0;
  for (auto& [tiles, style, places] : sources_) {
    places = {(tiles.width - framing_.crop.x) / step_.x + 1, (tiles.height - framing_.crop.y) / step_.y + 1};
    totals_.push_back(total += places.x * places.y);
  }
}

Crops Cropper::draw(int count, Rng& rng) const {
  Crops crops{.channels = Batch(count, framing_.canvas, static_cast<int>(alphabet_.size()))};
  for (int i = 0; i < count; ++i) {
    const int pick = rng.below(totals_.back());
    const auto end = std::upper_bound(totals_.begin(), totals_.end(), pick);
    const auto& [tiles, style, places] = sources_[end - totals_.begin()];
    const int place = *end - 1 - pick;
    const Grid crop =
        tiles.window({place % places.x * step_.x, place / places.x * step_.y, framing_.crop.x, framing_.crop.y});
    for (const char tile : crop.window({0, 0, framing_.canvas.x, framing_.canvas.y}, filler_).cells) {
      const std::uint8_t channel = channelOf_[static_cast<unsigned char>(tile)];
      crops.channels.cell(static_cast<int>(crops.tiles.size()))[channel] = 1;
      crops.tiles.push_back(channel);
    }
    crops.styles.push_back(style);
  }
  return crops;
}

Grid Cropper::gridOf(const Choices& tiles, int image) const {
  Grid canvas(framing_.canvas.x, framing_.canvas.y);
  for (int i = 0; i < canvas.area(); ++i) canvas.cells[i] = alphabet_[tiles[image * canvas.area() + i]];
  return canvas.window({0, 0, framing_.crop.x, framing_.crop.y});
}

}  // namespace tw
