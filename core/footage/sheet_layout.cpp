#include "footage/sheet_layout.hpp"

#include "base/error.hpp"
#include "base/tiles.hpp"
#include "footage/sheet_sprites.hpp"

namespace tw {
namespace {

constexpr int kSmallestSprite = 4;
/// In pixels: the widest margin or spacing that is looked for, and the widest that need be neither blank nor a fit.
constexpr int kWidestGap = 32;
constexpr int kWidestLooseGap = 4;
/// The contrast that compression may leave in a blank line.
constexpr int kBlankNoise = 24;
constexpr std::size_t kMostTilesCompared = 48;
/// A tile this far from its sprite counts as half a match.
constexpr double kHalfMatch = 12 * 12;
/// To beat the tidy layouts, another must match this many times more, and at least this many tiles more.
constexpr double kUntidyRatio = 1.25;
constexpr double kUntidyLead = 0.5;
/// A layout with this share of the best one's matches might be the true one.
constexpr double kRivalShare = 0.9;

/// For each column (or row), whether it is all of one colour.
std::vector<bool> blankLines(const Image& image, bool ofColumns) {
  const auto isClear = [](Colour colour) { return channelOf(colour, 3) == 0; };
  std::vector<bool> isBlank(ofColumns ? image.width : image.height, true);
  for (int i = 0; i < image.area(); ++i) {
    const Point p = image.pointAt(i);
    const Colour first = ofColumns ? image(p.x, 0) : image(0, p.y);
    if (isClear(first) != isClear(image[p]) || (!isClear(first) && contrast(first, image[p]) > kBlankNoise))
      isBlank[ofColumns ? p.x : p.y] = false;
  }
  return isBlank;
}

bool leavesOnlyBlanks(const std::vector<bool>& isBlank, int sprites, int size, SheetLayout layout) {
  const int step = size + layout.spacing;
  for (int line = 0; line < static_cast<int>(isBlank.size()); ++line) {
    const int within = line - layout.margin;
    const bool isOnSprite = within >= 0 && within / step < sprites && within % step < size;
    if (!isOnSprite && !isBlank[line]) return false;
  }
  return true;
}

/// After the last sprite may come a spacing, a margin, both or neither.
bool endsAtEdge(int length, int sprites, int size, SheetLayout layout) {
  const int rest = length - layout.margin - sprites * (size + layout.spacing) + layout.spacing;
  return rest == 0 || rest == layout.margin || rest == layout.spacing || rest == layout.margin + layout.spacing;
}

struct Candidate {
  SheetLayout layout;
  bool isTidy = false;
  /// About how many of the footage's different tiles have a sprite just like them.
  double matches = 0;
  /// The symbol that each of those tiles would get.
  std::string symbols;
};

/// The layouts that agree with what is stated and hold every sprite, narrowest first.
std::vector<Candidate> possibleLayouts(const SpriteSheet& sheet) {
  const std::vector<bool> blankColumns = blankLines(sheet.image, true);
  const std::vector<bool> blankRows = blankLines(sheet.image, false);
  std::vector<Candidate> candidates;
  for (int margin = sheet.margin.value_or(0); margin <= sheet.margin.value_or(kWidestGap); ++margin) {
    for (int spacing = sheet.spacing.value_or(0); spacing <= sheet.spacing.value_or(kWidestGap); ++spacing) {
      const SheetLayout layout{margin, spacing};
      const Point count = spritesIn(sheet, layout);
      if (count.x * count.y < static_cast<int>(sheet.symbols.size())) continue;
      const bool isTidy = leavesOnlyBlanks(blankColumns, count.x, sheet.tileSize, layout) &&
                          leavesOnlyBlanks(blankRows, count.y, sheet.tileSize, layout);
      const bool fitsExactly = endsAtEdge(sheet.image.width, count.x, sheet.tileSize, layout) &&
                               endsAtEdge(sheet.image.height, count.y, sheet.tileSize, layout);
      const int widestGuess = std::max(sheet.margin ? 0 : margin, sheet.spacing ? 0 : spacing);
      if (isTidy || fitsExactly || widestGuess <= kWidestLooseGap) candidates.push_back({layout, isTidy});
    }
  }
  return candidates;
}

struct SeenTile {
  Swatch swatch;
  Swatch backdrop;
  int count = 0;
};

/// The footage's commonest tiles that are not plain sky.
std::vector<SeenTile> commonestTiles(const GridOf<Swatch>& tiles, const std::vector<Swatch>& backdrops) {
  constexpr std::size_t kMostCounted = 10 * kMostTilesCompared;
  std::vector<SeenTile> seen;
  for (int i = 0; i < tiles.area(); ++i) {
    const Swatch& backdrop = backdrops[i / tiles.width];
    const auto isLike = [&](const Swatch& other) { return distanceBetween(tiles.cells[i], other) < kSameLook; };
    if (isLike(backdrop)) continue;
    const auto same = std::find_if(seen.begin(), seen.end(), [&](const SeenTile& tile) { return isLike(tile.swatch); });
    if (same != seen.end()) {
      ++same->count;
    } else if (seen.size() < kMostCounted) {
      seen.push_back({tiles.cells[i], backdrop, 1});
    }
  }
  std::stable_sort(seen.begin(), seen.end(), [](const SeenTile& a, const SeenTile& b) { return a.count > b.count; });
  seen.resize(std::min(seen.size(), kMostTilesCompared));
  return seen;
}

/// Each sprite counts once, so that the many looks of one blurred tile do not outvote the rest.
void compareWithFootage(Candidate& candidate, const SpriteSheet& sheet, const std::vector<SeenTile>& seen) {
  const std::vector<Swatch> sprites = cutSheet(sheet, candidate.layout);
  std::vector<double> closeness(sprites.size());
  for (const SeenTile& tile : seen) {
    const auto [sprite, distance] = bestSprite(tile.swatch, tile.backdrop, sprites);
    const bool isSprite = sprite < static_cast<int>(sprites.size());
    candidate.symbols += isSprite ? sheet.symbols[sprite] : kSky;
    if (isSprite) closeness[sprite] = std::max(closeness[sprite], kHalfMatch / (kHalfMatch + distance));
  }
  for (const double each : closeness) candidate.matches += each;
}

/// `candidates` has the most matches first.
SheetLayout chooseLayout(std::vector<Candidate> candidates) {
  const auto tidy = std::find_if(candidates.begin(), candidates.end(), [](const Candidate& c) { return c.isTidy; });
  if (tidy != candidates.end() && candidates[0].matches < tidy->matches * kUntidyRatio + kUntidyLead)
    std::erase_if(candidates, [](const Candidate& c) { return !c.isTidy; });
  const Candidate& best = candidates[0];
  const bool hasRival = std::any_of(candidates.begin(), candidates.end(), [&](const Candidate& other) {
    return other.matches >= best.matches * kRivalShare && other.symbols != best.symbols;
  });
  if (hasRival || (!best.isTidy && best.matches < kUntidyLead)) {
    refuse(
        {.param = "sheet"},
        "the sheet's margin and spacing cannot be told from its picture; give both in pixels (0 for none), and check "
        "the sprites' size");
  }
  return best.layout;
}

void requireRoom(const SpriteSheet& sheet, SheetLayout layout) {
  const int longestSide = std::max(sheet.image.width, sheet.image.height);
  if (std::min(layout.margin, layout.spacing) < 0 || std::max(layout.margin, layout.spacing) > longestSide)
    refuse({ErrorCode::BadValue, "sheet"}, "a sheet's margin and spacing must be from 0 to its own size, ",
           longestSide);
  const Point room =
      sheet.tileSize < kSmallestSprite || sheet.tileSize > longestSide ? Point{} : spritesIn(sheet, layout);
  const auto count = static_cast<int>(sheet.symbols.size());
  if (count > 0 && count <= room.x * room.y) return;
  refuse("a sheet of ", sheet.image.width, "×", sheet.image.height, " pixels does not hold ", count, " sprites of ",
         sheet.tileSize,
         layout == SheetLayout{} ? "" : cat(" with margin ", layout.margin, " and spacing ", layout.spacing),
         "; give a symbol for each sprite, and their size");
}

}  // namespace

SheetLayout findLayout(const SpriteSheet& sheet, const GridOf<Swatch>& tiles) {
  const SheetLayout narrowest{sheet.margin.value_or(0), sheet.spacing.value_or(0)};
  requireRoom(sheet, narrowest);
  if (sheet.margin && sheet.spacing) return narrowest;

  std::vector<Candidate> candidates = possibleLayouts(sheet);
  const std::vector<SeenTile> seen = commonestTiles(tiles, findBackdrops(tiles, {}));
  for (Candidate& candidate : candidates) compareWithFootage(candidate, sheet, seen);
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.matches > b.matches; });
  return chooseLayout(std::move(candidates));
}

}  // namespace tw
