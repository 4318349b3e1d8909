#include "shapes/shape_model.hpp"

#include "analysis/regions.hpp"
#include "base/error.hpp"
#include "base/tiles.hpp"
#include "shapes/kmeans.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostSections = 500;
constexpr std::size_t kMostPiecesInSection = 40;
constexpr int kMostClusters = 6;
constexpr int kMostStyles = 8;

char spriteOf(char tile) { return isPipe(tile) ? '<' : tile == kCannonBase ? kCannon : tile; }
std::uint64_t hashOf(const Grid& tiles) { return hashText({tiles.cells.data(), tiles.cells.size()}); }

Grid withoutCutPipes(Grid section) {
  for (int y = 0; y < section.height; ++y) {
    const char empty = y + 1 == section.height ? kGround : kSky;
    if (char& first = section(0, y); first == '>' || first == ']') first = empty;
    if (char& last = section(section.width - 1, y); last == '<' || last == '[') last = empty;
  }
  return section;
}

Piece pieceOf(const Grid& tiles, const Regions& regions, int region) {
  Point first{tiles.width, tiles.height};
  Point last;
  Piece piece{.tiles = Grid(tiles.width, tiles.height), .size = regions.sizes[region]};
  for (const Run& run : regions.runs) {
    if (run.region != region) continue;
    piece.tiles.paste(tiles.window(run.area()), run.area().corner());
    first = {std::min(first.x, run.left), std::min(first.y, run.y)};
    last = {std::max(last.x, run.right - 1), std::max(last.y, run.y)};
  }
  piece.tiles = piece.tiles.window(spanning(first, last));
  piece.anchor = {first.x, last.y};
  piece.isSupported = isSolid(tiles.valueOr(piece.anchor + Point{0, 1}, kSky));
  return piece;
}

}  // namespace

std::uint64_t ShapeModel::relationKey(int style, int otherStyle, Point offset) {
  return hashAt(hashAt(0, style, otherStyle), offset.x, offset.y);
}

void ShapeModel::addSection(const Grid& tiles) {
  Section section{tiles, std::vector<int>(sprites.size())};
  for (int sprite = 0; sprite < static_cast<int>(sprites.size()); ++sprite) {
    Grid mask = tiles;
    for (char& tile : mask.cells) tile = spriteOf(tile) == sprites[sprite] ? kFloor : kWall;
    const Regions regions = findRegions(mask);
    for (int region = 0; region < regions.count() && section.pieces.size() < kMostPiecesInSection; ++region) {
      section.pieces.push_back(static_cast<int>(pieces.size()));
      Piece& piece = pieces.emplace_back(pieceOf(tiles, regions, region));
      piece.sprite = sprite;
      piece.section = static_cast<int>(sections.size());
      section.counts[sprite] += piece.size;
    }
  }
  if (!section.pieces.empty()) sections.push_back(std::move(section));
}

void ShapeModel::findStyles() {
  for (int sprite = 0; sprite < static_cast<int>(sprites.size()); ++sprite) {
    std::vector<Piece*> members;
    std::vector<Features> points;
    for (Piece& piece : pieces) {
      if (piece.sprite != sprite) continue;
      const auto& others = sections[piece.section].pieces;
      Point offsets;
      for (const int other : others) offsets = offsets + pieces[other].anchor - piece.anchor;
      const auto count = static_cast<double>(others.size());
      members.push_back(&piece);
      points.push_back({1.0 * piece.tiles.width, 1.0 * piece.tiles.height, 2.0 * piece.anchor.y, offsets.x / count / 4,
                        offsets.y / count / 2});
    }
    if (members.empty()) continue;
    const auto styles = clusterPoints(points, kMostStyles, Rng(sprite));
    for (std::size_t i = 0; i < members.size(); ++i) members[i]->style = sprite * kMostStyles + styles[i];
  }
}

ShapeModel::ShapeModel(const std::vector<Grid>& levels, bool wholeShapes) : sprites(1, kGround) {
  std::vector<std::pair<const Grid*, int>> places;
  for (const Grid& level : levels) {
    for (const char tile : level.cells)
      sprites.append(tile == kSky || sprites.find(spriteOf(tile)) != std::string::npos ? 0 : 1, spriteOf(tile));
    for (int x = 0; x + kSectionWidth <= std::max(level.width, kSectionWidth); ++x) {
      windows_.insert(hashOf(level.window({x, 0, kSectionWidth, level.height}, kSky)));
      if (x % (kSectionWidth / 2) == 0) places.emplace_back(&level, x);
    }
  }
  const std::size_t taken = std::min(places.size(), kMostSections);
  double bytes = 0;
  for (std::size_t i = 0; i < taken; ++i) {
    const auto [level, x] = places[i * places.size() / taken];
    const std::size_t known = pieces.size();
    const Grid section = level->window({x, 0, kSectionWidth, level->height}, kSky);
    addSection(wholeShapes ? withoutCutPipes(section) : section);
    for (std::size_t piece = known; piece < pieces.size(); ++piece) bytes += pieces[piece].tiles.area();
    requireMemory(bytes, "the shapes of these examples");
  }
  if (sections.empty()) refuse("the example levels hold nothing but sky, so there are no shapes to learn");

  std::vector<Features> points;
  for (const Section& section : sections) points.emplace_back(section.counts.begin(), section.counts.end());
  const auto clusters = clusterPoints(points, kMostClusters, Rng(0));
  findStyles();
  piecesOf.assign(kMostClusters, std::vector<std::vector<int>>(sprites.size() * kMostStyles));
  for (std::size_t i = 0; i < sections.size(); ++i) {
    sections[i].cluster = clusters[i];
    for (const int a : sections[i].pieces) {
      piecesOf[clusters[i]][pieces[a].style].push_back(a);
      for (const int b : sections[i].pieces)
        relations.push_back(relationKey(pieces[a].style, pieces[b].style, pieces[b].anchor - pieces[a].anchor));
    }
  }
  std::sort(relations.begin(), relations.end());
}

bool ShapeModel::isCopy(const Grid& section) const { return windows_.contains(hashOf(section)); }

double ShapeModel::displacement(const Grid& section, int cluster) const {
  std::vector<std::pair<Point, int>> drawn;
  for (int i = 0; i < section.area(); ++i) {
    if (section.cells[i] != kSky)
      drawn.emplace_back(section.pointAt(i), static_cast<int>(sprites.find(spriteOf(section.cells[i]))));
  }
  std::int64_t least = kSectionWidth * static_cast<std::int64_t>(drawn.size());
  for (const Section& source : sections) {
    std::int64_t total = source.cluster == cluster ? 0 : least;
    for (auto tile = drawn.begin(); tile != drawn.end() && total < least; ++tile) {
      const auto [cell, sprite] = *tile;
      int nearest = source.tiles[cell] == section[cell] ? 0 : kSectionWidth;
      for (auto index = source.pieces.begin(); index != source.pieces.end() && nearest > 0; ++index) {
        const Piece& piece = pieces[*index];
        const Rect box{piece.anchor.x, piece.anchor.y - piece.tiles.height + 1, piece.tiles.width, piece.tiles.height};
        if (piece.sprite == sprite) nearest = std::clamp(manhattan(box.nearest(cell), cell), 1, nearest);
      }
      total += nearest;
    }
    least = std::min(least, total);
  }
  return drawn.empty() ? 0 : static_cast<double>(least) / static_cast<double>(drawn.size());
}

}  // namespace tw
