#include "footage/footage.hpp"

#include <limits>
#include <numeric>

#include "art/look.hpp"
#include "base/error.hpp"
#include "footage/find_lattice.hpp"
#include "footage/sheet_layout.hpp"
#include "footage/sheet_sprites.hpp"

namespace tw {
namespace {

constexpr int kSectionColumns = 24;
constexpr int kWidestLevel = 8000;
constexpr std::size_t kMostTiles = 1500;
constexpr int kDriftColumns = 6;
constexpr int kDriftSteps = 6;
constexpr float kDriftCost = 0.06F;

/// Stitching slips by a few pixels where only enemies move, so each stretch is cut again where its sprites fit best.
void followDrift(const Image& picture, Lattice lattice, const std::vector<Swatch>& backdrops,
                 const std::vector<Swatch>& sprites, GridOf<Swatch>& swatches) {
  for (int first = 0; first < swatches.width; first += kDriftColumns) {
    const double before = lattice.left;
    GridOf<Swatch> stretch(std::min(kDriftColumns, swatches.width - first), swatches.height);
    float least = std::numeric_limits<float>::max();
    for (int step = -kDriftSteps; step <= kDriftSteps; ++step) {
      Lattice moved = lattice;
      moved.left = before + step * lattice.pitch / kSpriteSize;
      float misfit = 0;
      for (int i = 0; i < stretch.area(); ++i) {
        const Point cell = stretch.pointAt(i) + Point{first, 0};
        stretch.cells[i] = swatchOf(picture, moved, cell);
        misfit += bestSprite(stretch.cells[i], backdrops[cell.y], sprites).distance;
      }
      misfit = (misfit + 1) * (1 + kDriftCost * static_cast<float>(std::abs(step)));
      if (misfit >= least) continue;
      least = misfit;
      lattice = moved;
      swatches.paste(stretch, {first, 0});
    }
  }
}

std::vector<FootageReading::Section> timeSections(const Panorama& panorama, const Lattice& lattice, int columns,
                                                  double framesPerSecond) {
  const int count = std::max(1, columns / kSectionColumns);
  std::vector<FootageReading::Section> sections(count);
  const auto centres = panorama.centres();
  for (const double centre : centres)
    sections[std::clamp(static_cast<int>((centre - lattice.left) / lattice.pitch * count / columns), 0, count - 1)]
        .seconds += 1 / framesPerSecond;
  for (int i = 0; i < count; ++i) {
    sections[i].x = columns * i / count;
    sections[i].width = columns * (i + 1) / count - sections[i].x;
    sections[i].isBusy = centres.size() == 1 ||
                         sections[i].seconds * count * framesPerSecond > static_cast<double>(centres.size()) - 0.01;
  }
  return sections;
}

void sortByCount(FootageReading& reading) {
  std::vector<int> order(reading.tiles.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return reading.tiles[a].count > reading.tiles[b].count; });
  std::vector<int> rank(order.size());
  std::vector<FootageReading::Tile> sorted;
  for (const int index : order) {
    rank[index] = static_cast<int>(sorted.size());
    if (reading.tiles[index].count > 0) sorted.push_back(std::move(reading.tiles[index]));
  }
  for (int& cell : reading.cells.cells) cell = rank[cell];
  reading.tiles = std::move(sorted);
}

}  // namespace

Grid FootageReading::level(std::string_view symbols) const {
  Grid grid(cells.width, cells.height);
  for (int i = 0; i < grid.area(); ++i) {
    const auto tile = static_cast<std::size_t>(cells.cells[i]);
    grid.cells[i] = tile < symbols.size() ? symbols[tile] : tiles[tile].symbol;
    if (grid.cells[i] <= ' ' || grid.cells[i] > '~') refuse("a tile's symbol must be visible ASCII");
  }
  return grid;
}

FootageReading readFootage(const Panorama& panorama, double framesPerSecond, const std::optional<SpriteSheet>& sheet,
                           std::optional<double> grid) {
  const Image picture = panorama.stitch();
  const Lattice lattice = grid ? latticeOfPitch(picture, *grid) : findLattice(picture);
  const Point size = lattice.sizeIn(picture);
  if (size.x > kWidestLevel || size.x * size.y > 20 * kWidestLevel)
    refuse({ErrorCode::TooLarge}, "the footage shows ", size.x, "×", size.y, " tiles; the limit is ",
           20 * kWidestLevel);
  GridOf<Swatch> swatches(size.x, size.y);
  for (int i = 0; i < swatches.area(); ++i) swatches.cells[i] = swatchOf(picture, lattice, swatches.pointAt(i));
  const SheetLayout layout = sheet ? findLayout(*sheet, swatches) : SheetLayout{};
  const std::vector<Swatch> sprites = sheet ? cutSheet(*sheet, layout) : std::vector<Swatch>();
  const std::vector<Swatch> backdrops = findBackdrops(swatches, sprites);
  if (sheet && panorama.centres().size() > 1) followDrift(picture, lattice, backdrops, sprites, swatches);

  FootageReading reading{
      .cells = sheet ? GridOf<int>(size.x, size.y) : groupTiles(picture, lattice, size.x, kMostTiles).groupOf,
      .tileSize = lattice.pitch};
  if (sheet && !(sheet->margin && sheet->spacing)) reading.guessedLayout = layout;
  if (reading.cells.cells.empty())
    refuse({ErrorCode::TooLarge}, "the footage has more than ", kMostTiles, " different tiles; give a sprite sheet");
  reading.tiles.resize(std::max(kMostTiles, sprites.size()) + 1);
  for (int i = 0; i < swatches.area(); ++i) {
    const Swatch& backdrop = backdrops[i / size.x];
    int& index = reading.cells.cells[i];
    if (sheet) index = bestSprite(swatches.cells[i], backdrop, sprites).sprite;
    const bool isSky = sheet ? index == static_cast<int>(sprites.size())
                             : distanceBetween(swatches.cells[i], backdrop) < kNearBackdrop;
    if (!sheet && distanceBetween(swatches.cells[i], backdrop) < kSameLook)
      index = kMostTiles;  // one tile for all plain sky
    FootageReading::Tile& tile = reading.tiles[index];
    if (tile.count++ > 0) continue;
    tile.picture = resized(picture.window(lattice.pixelsOf(swatches.pointAt(i)), rgb(0)), kSpriteSize, kSpriteSize);
    tile.symbol = isSky ? kSky : sheet ? sheet->symbols[index] : kGround;
  }
  sortByCount(reading);
  reading.sections = timeSections(panorama, lattice, size.x, framesPerSecond);
  return reading;
}

}  // namespace tw
