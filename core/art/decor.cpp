#include "art/decor.hpp"

namespace tw {
namespace {

constexpr int kPoleRows = 6;
/// How far along a platform to look for its ends. A longer one has a trunk near each end.
constexpr int kLongestBough = 8;
constexpr int kTallestTree = 32;

bool hasTrunkUnder(const Grid& tiles, Point cell) {
  const auto isBough = [&](int dx) {
    return tiles.valueOr(cell + Point{dx, 0}, kSky) == kGround && !isSolid(tiles.valueOr(cell + Point{dx, 1}, kGround));
  };
  if (!isBough(0)) return false;
  int left = 0;
  int right = 0;
  while (left < kLongestBough && isBough(-left - 1)) ++left;
  while (right < kLongestBough && isBough(right + 1)) ++right;
  return left + right < kLongestBough ? left == (left + right) / 2 : left == 2 || right == 2;
}

}  // namespace

Rect flagPoleAt(const Grid& tiles, int x) {
  const auto isOpen = [&](int y) { return tiles(x, y) != kUndecided && !isSolid(tiles(x, y)); };
  if (x < 0 || x >= tiles.width) return {};
  int foot = tiles.height - 2;
  while (foot >= 0 && !(isOpen(foot) && isSolid(tiles(x, foot + 1)))) --foot;
  if (foot < 0) foot = tiles.height - 1;  // a raw level may end over a pit
  int rows = 0;
  while (rows < kPoleRows && rows <= foot && isOpen(foot - rows)) ++rows;
  return {x, foot - rows + 1, 1, rows};
}

Field decorIn(const Grid& tiles, Rect area, Scene scene, int goal) {
  Field decor(std::max(area.width, 0), std::max(area.height, 0));
  const auto put = [&](Rect cells, Decor what) {
    decor.fill({cells.x - area.x, cells.y - area.y, cells.width, cells.height}, what);
  };
  for (int x = area.x; scene == Scene::Treetops && x < area.right(); ++x) {
    for (int y = std::max(0, tiles.height - kTallestTree); y < area.bottom(); ++y) {
      if (!hasTrunkUnder(tiles, {x, y})) continue;
      put({x, y + 1, 1, tiles.height - y}, kTrunk);
      put({x, y + 1, 1, 1}, kFork);
    }
  }
  if (const Rect pole = flagPoleAt(tiles, goal); pole.height > 0) {
    put(pole, kPole);
    put({pole.x, pole.y, 1, 1}, kPoleTop);
    put({pole.x - 1, pole.y, 1, 1}, kPennant);
  }
  return decor;
}

void drawDecor(Image& image, Decor decor, bool dark) {
  // Trunks are pale, so that no one takes them for something to stand on.
  const Colour bark = blend(image(8, 8), rgb(dark ? 0x8A6A55 : 0x6F4A32), dark ? 35 : 42);
  if (decor == kTrunk || decor == kFork) {
    image.fill({5, 0, 6, kSpriteSize}, bark);
    image.fill({9, 0, 2, kSpriteSize}, blend(bark, rgb(0x1E1B2E), 14));
    for (int y = 0; decor == kFork && y < 5; ++y) image.fill({y, y, kSpriteSize - 2 * y, 1}, bark);
  } else if (decor == kPennant) {
    for (int x = 2; x < kSpriteSize; ++x) image.fill({x, 9 - x / 3, 1, 2 + x / 3 * 2}, kFlagColour);
  } else if (decor != kNoDecor) {
    image.fill({6, 0, 4, kSpriteSize}, rgb(0x3A3F58));
    image.fill({7, 0, 2, kSpriteSize}, rgb(0xF4F1E8));
    if (decor != kPoleTop) return;
    image.fill({0, 4, 6, 12}, kFlagColour);
    image.fill({5, 0, 6, 4}, rgb(0xFFC933));
  }
}

}  // namespace tw
