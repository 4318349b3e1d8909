#include "finish/dress.hpp"

#include <map>

#include "art/decor.hpp"
#include "play/physics.hpp"
#include "recipe/codes.hpp"
#include "recipe/library.hpp"

namespace tw {
namespace {

/// The sides first, so that dropping the corners is a mask.
constexpr std::array<Point, 8> kNeighbours{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};
/// The neighbours that must match, from all to none.
constexpr std::array kMatched{0xFF, 0x0F, 0};

/// A bit for each neighbour that blocks.
int wallBits(const Grid& tiles, Point cell, Kind kind) {
  int walls = 0;
  for (std::size_t i = 0; i < kNeighbours.size(); ++i)
    walls |= static_cast<int>(blocksTheWay(tiles[tiles.bounds().nearest(cell + kNeighbours[i])], kind)) << i;
  return walls;
}

/// How often each entry stands for a role among some walls.
class Wardrobe {
 public:
  explicit Wardrobe(const Corpus& examples) {
    for (std::size_t k = 0; k < examples.levels.size(); ++k) {
      const Grid& tiles = examples.levels[k];
      for (int i = 0; i < tiles.area(); ++i) {
        const int walls = wallBits(tiles, tiles.pointAt(i), examples.kind);
        for (const int matched : kMatched)
          ++counts_[{tiles.cells[i], matched, walls & matched}][examples.entries[k].cells[i]];
      }
    }
  }

  /// `worn` stays if it fits as well as any. -1 if no entry has this role.
  int choose(char role, int walls, int worn) const {
    for (const int matched : kMatched) {
      const auto found = counts_.find({role, matched, walls & matched});
      if (found == counts_.end()) continue;
      const auto& counts = found->second;
      if (counts.contains(worn)) return worn;
      return std::max_element(counts.begin(), counts.end(), [](auto a, auto b) { return a.second < b.second; })->first;
    }
    return -1;
  }

  bool standsInTheOpen(char role, int entry) const {
    const auto found = counts_.find({role, kMatched[0], 0});
    return found != counts_.end() && found->second.contains(entry);
  }

 private:
  std::map<std::array<int, 3>, std::map<int, int>> counts_;
};

/// What lies under an entrance or a coin that the user has no tile for, or stands in for a pipe.
char plainRole(char tile, Kind kind) {
  if (isTopDown(kind)) return tile == kWall ? kWall : kFloor;
  return isSolid(tile) ? kGround : kSky;
}

/// A learner scatters the tiles that mark a platformer's start and finish, as it does any others. They belong at its
/// ends.
void markEnds(const Grid& tiles, const std::vector<Edit>& drawn, Level& level) {
  const auto& entries = level.palette->entries;
  const auto entryOf = [&](std::string_view role) {
    const auto found =
        std::find_if(entries.begin(), entries.end(), [&](const auto& entry) { return entry.role == role; });
    return found == entries.end() ? -1 : static_cast<int>(found - entries.begin());
  };
  const int sky = entryOf("sky");
  const Rect pole = flagPoleAt(tiles, tiles.width - 1);
  const auto mark = [&](std::string_view role, Point usual, std::optional<Point>& marked) {
    int entry = entryOf(role);
    if (entry < 0 || sky < 0) return;
    for (std::uint16_t& cell : level.entries.cells) cell = entries[cell].role == role ? sky : cell;
    for (const Edit& edit : drawn) {
      if (edit.ownCode == 0 || !tiles.contains(edit.cell) || entries[edit.ownCode - kFirstOwnCode].role != role)
        continue;
      marked = usual = edit.cell;
      entry = edit.ownCode - kFirstOwnCode;
    }
    if (tiles.valueOr(usual, kGround) == kSky) level.entries[usual] = entry;
  };
  mark("start", Course(tiles).start().value_or(Point{-1, -1}), level.ends.start);
  mark("exit", {pole.x, pole.bottom() - 1}, level.ends.finish);
}

}  // namespace

void dress(const Grid& tiles, const std::vector<Edit>& edits, Job& job) {
  Level& level = job.level;
  const bool isBare = level.entries.cells.empty();
  if (isBare) level.entries = Entries(tiles.width, tiles.height);
  const Grid before = isBare ? Grid(tiles.width, tiles.height) : level.palette->symbolsOf(level.entries);
  const std::string corpus = corpusNameOf(job);
  const auto wardrobe =
      level.kind == Kind::Any || before == tiles
          ? nullptr
          : job.library.remember("wardrobe " + corpus, [&] { return Wardrobe(*job.library.corpus(corpus)); });
  for (int i = 0; wardrobe && i < tiles.area(); ++i) {
    const int walls = wallBits(tiles, tiles.pointAt(i), level.kind);
    if (tiles.cells[i] == before.cells[i] && walls == wallBits(before, tiles.pointAt(i), level.kind)) continue;
    const int worn = isBare ? -1 : level.entries.cells[i];
    // Sand beside a new wall stays sand, though the examples may only ever have paving there.
    if (tiles.cells[i] == before.cells[i] && !blocksTheWay(tiles.cells[i], level.kind) &&
        wardrobe->standsInTheOpen(tiles.cells[i], worn))
      continue;
    int entry = wardrobe->choose(tiles.cells[i], walls, worn);
    if (entry < 0) entry = wardrobe->choose(plainRole(tiles.cells[i], level.kind), walls, worn);
    if (entry >= 0) level.entries.cells[i] = entry;
  }
  std::vector<Edit> drawn = drawnTiles(job, "pins");
  drawn.insert(drawn.end(), edits.begin(), edits.end());
  for (const Edit& edit : drawn) {
    if (edit.ownCode != 0 && tiles.valueOr(edit.cell, 0) == edit.tile)
      level.entries[edit.cell] = edit.ownCode - kFirstOwnCode;
  }
  if (isPlatformer(level.kind)) markEnds(tiles, drawn, level);
}

}  // namespace tw
